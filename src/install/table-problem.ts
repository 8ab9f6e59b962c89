import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { lacksTable } from '../cache/index.js';
import { DEFAULT_REQUEST_FLAG, REQUEST_GUARD } from '../complete/request-flag.js';
import type { Program } from '../complete/script/script.js';
import type { Shell } from '../spec/types.js';
import { findOnPath } from '../system/executables.js';
import type { System } from '../system/folders.js';
import { launchOf } from '../system/shims.js';
import { withScratchFolders } from './shells/location.js';

const TABLE_TIME_LIMIT = 20_000;

/** If the program on PATH has no table, asks it for one as a loader would, and says so if none comes. */
export function tableProblem({ name, completion }: Program, shell: Shell, system: System): string | undefined {
  const executable = findOnPath(name, shell, system);
  if (!executable || !lacksTable(name, shell, executable, system)) return undefined;
  const flag = completion?.flag ?? DEFAULT_REQUEST_FLAG;
  // The table goes to a temporary folder, because `status` changes nothing.
  return withScratchFolders(['XDG_CACHE_HOME'], system, ({ env }) => {
    const folder = join(env.XDG_CACHE_HOME as string, name, shell);
    // As hexadecimal, a path passes through any shim.
    const paths = [executable, folder].map((path) => `x${Buffer.from(path).toString('hex')}`);
    const { command, args, ...launch } = launchOf(executable, [flag, `v1:table:${shell}`, ...paths, REQUEST_GUARD]);
    spawnSync(command, args, {
      ...launch,
      env: { ...env, ...launch.env },
      stdio: 'ignore',
      timeout: TABLE_TIME_LIMIT,
      killSignal: 'SIGKILL',
    });
    if (existsSync(join(folder, 'table'))) return undefined;
    return `No table can be made, so TAB does not work: ${executable} does not answer ${flag}. TABWRIGHT_DEBUG=<file> may log why.`;
  });
}
