// A build's variables and home hold its publishing tokens, and differ between machines. The program sees neither.
import { delimiter, dirname } from 'node:path';
import { launchOf } from '../../system/shims.js';
import { shebangOptions } from '../read/preload/node-command.js';
import { withTemporaryFolder } from '../read/process/folders.js';

/** What a program needs in order to start at all, on Unix or Windows. */
const NEEDED =
  /^(PATH|PATHEXT|HOME|USERPROFILE|TMPDIR|TEMP|TMP|SystemRoot|SystemDrive|windir|ComSpec|NODE_(OPTIONS|PATH)|(DY)?LD_LIBRARY_PATH|TABWRIGHT_DEBUG)$/i;
/** yargs, for one, translates its own rows. The zone's long name keeps it apart from an ordinary default of `UTC`. */
const PINNED = { LC_ALL: 'C.UTF-8', LANG: 'C.UTF-8', TZ: 'Etc/UTC' };

function replaceEnvironment(variables: NodeJS.ProcessEnv): void {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, variables);
}

/** Leaves this process with a bare environment, and calls `read`, which starts the program in `file`. */
export function withBareEnvironment<T>(file: string, read: () => Promise<T>): Promise<T> {
  const bare = { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => NEEDED.test(name))), ...PINNED };
  replaceEnvironment(bare);
  // Any other program may be installed in the home, or be started by a version manager that is.
  if (launchOf(file, []).command !== process.execPath && !shebangOptions(file)) return read();
  return withTemporaryFolder((home) => {
    const PATH = dirname(process.execPath) + delimiter + (process.env.PATH ?? '');
    Object.assign(process.env, { HOME: home, USERPROFILE: home, PATH });
    return read().finally(() => replaceEnvironment(bare));
  });
}
