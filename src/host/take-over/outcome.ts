import { debug } from '../../system/debug.js';
import { messageOf } from '../../system/errors.js';
import { writeWhole } from '../../terminal/write.js';

/** What Tabwright prints for a request or a `completion` command, and its exit status. */
export interface Outcome {
  readonly stdout?: string;
  readonly stderr?: string;
  readonly code?: number;
}

export function printAndExit({ stdout = '', stderr = '', code = 0 }: Outcome): never {
  writeWhole(1, stdout);
  writeWhole(2, stderr);
  return process.exit(code);
}

/** An error as a person should see it: its message, and no stack. */
export function failure(error: unknown): Outcome {
  debug('error', error);
  return { stderr: `error: ${messageOf(error)}\n`, code: 1 };
}

/** An error during a TAB prints nothing, because the text would appear in the user's prompt. */
export function silentFailure(error: unknown): Outcome {
  debug('error', error);
  return { code: 1 };
}
