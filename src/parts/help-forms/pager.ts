import { spawnSync } from 'node:child_process';
import { collectOutput, ignoringInterrupts } from '../../host/runtime/paging.js';
import { debug } from '../../system/debug.js';
import { findExecutables } from '../../system/executables.js';
import { cellWidth } from '../../terminal/text.js';

/** The status of a shell whose command has been ended by Ctrl-C. */
const INTERRUPTED = 130;

/** The user's pager, as a shell command. Undefined if the user wants none, or it is not installed. */
function pagerCommand(env: NodeJS.ProcessEnv): string | undefined {
  const command = (env.TABWRIGHT_PAGER ?? env.PAGER ?? 'less').trim();
  if (command === '' || env.TERM === 'dumb') return undefined;
  // A plain name is looked up here, so that the shell does not complain of a missing pager above the page.
  const [name] = /^[\w.-]+(?= |$)/.exec(command) ?? [];
  return name && findExecutables(name, { env }).length === 0 ? undefined : command;
}

/** Whether the first line of `text` would scroll off the screen, once the prompt stands below it. */
function isTooTall(text: string, { rows, columns }: NodeJS.WriteStream): boolean {
  if (!rows || !columns) return false;
  const lines = text.replace(/\n$/, '').split('\n', rows);
  return lines.reduce((used, line) => used + Math.max(1, Math.ceil(cellWidth(line) / columns)), 0) >= rows;
}

/** Shows `text` in the pager, if it is too tall for the terminal. Returns false if the caller has to print it. */
export function showInPager(text: string): boolean {
  const { env, stdout } = process;
  const command = stdout.isTTY && isTooTall(text, stdout) && pagerCommand(env);
  if (!command) return false;
  try {
    // The trap keeps the shell alive until the pager has ended, and hides the failure that `less -K` reports for Ctrl-C.
    const { status, signal } = ignoringInterrupts(() =>
      spawnSync(process.platform === 'win32' ? command : `trap 'exit 0' INT; ${command}`, {
        shell: true,
        input: text,
        stdio: ['pipe', 'inherit', 'inherit'],
        // With R, less passes colours and links on. With X, it leaves the page on the screen.
        env: { LV: '-c', MORE: 'FRX', ...env, LESS: env.LESS === undefined ? 'FRX' : `-R ${env.LESS}` },
      }),
    );
    // The result's `error` is not looked at: a user who quits early causes one, by closing the pipe.
    return status === 0 || status === INTERRUPTED || signal === 'SIGINT';
  } catch (error) {
    debug('the pager cannot be started', error);
    return false;
  }
}

/** Calls `print`, and pages all that it writes: a framework prints a page in parts, and the host's listeners add more. */
export function printPaged(print: () => void): void {
  collectOutput(print, (text) => showInPager(text) || process.stdout.write(text));
}
