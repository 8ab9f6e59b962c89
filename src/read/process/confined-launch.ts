import { join } from 'node:path';
import type { Launch } from '../../system/shims.js';
import type { NodeCommand } from '../preload/report.js';

const PERMISSION_FLAG = ['--permission', '--experimental-permission'].find((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);
export const CAN_CONFINE: boolean = PERMISSION_FLAG !== undefined && !process.versions.bun;

/** Node options with which a shim or NODE_OPTIONS could restore the permissions that we deny. */
const ALLOW_OPTION =
  /(?<=^|\s)--(?:allow[-_](?:fs|child|worker|addons|wasi|net|inspector|ffi)|localstorage[-_]file)\S*/g;

const withoutAllowOptions = (text: string): string => text.replace(ALLOW_OPTION, '');

/** Runs a script so that it can write only inside `folder`. We use our own Node, because we know its flags. */
export function confinedLaunch(node: NodeCommand, words: readonly string[], folder: string): Launch {
  const permissions = [PERMISSION_FLAG as string, '--allow-fs-read=*', `--allow-fs-write=${join(folder, '*')}`];
  const args = node.args.filter((arg) => withoutAllowOptions(arg) === arg);
  return {
    command: process.execPath,
    // preload/thaw-path.ts needs --expose-internals.
    args: ['--no-warnings', '--expose-internals', ...permissions, ...args, ...words],
    env: {
      ...node.env,
      XDG_CACHE_HOME: join(folder, 'cache'),
      NODE_OPTIONS: withoutAllowOptions(process.env.NODE_OPTIONS ?? ''),
    },
  };
}
