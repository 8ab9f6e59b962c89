import { debug } from '../system/debug.js';
import { causeOf, messageOf } from '../system/errors.js';
import { writeWhole } from './runtime/output.js';

/** What Tabwright prints for a request or a `completion` command, and its exit status. */
export interface Outcome {
  readonly stdout?: string;
  readonly stderr?: string;
  readonly code?: number;
}

/** Writes the outcome's standard output, and returns what is left to report: a failure, if the text was cut short. */
export function printOutput({ stdout = '', ...rest }: Outcome): Outcome {
  try {
    writeWhole(1, stdout);
    return rest;
  } catch (error) {
    return failure(`Cannot write the output: ${causeOf(error)}.`);
  }
}

export function printAndExit(outcome: Outcome): never {
  const { stderr = '', code = 0 } = printOutput(outcome);
  try {
    writeWhole(2, stderr);
  } catch (error) {
    debug('error', error);
  }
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
