import { generateScript } from '../../complete/script/script.js';
import { SHELLS, toShell } from '../../complete/shells.js';
import { detectShell } from '../../install/shells/detect.js';
import type { Shell } from '../../spec/types.js';
import { systemOf } from '../../system/folders.js';
import { completionCommand, type Host } from '../host.js';
import type { ParseCall, Taken } from '../notice/parse-call.js';
import type { Outcome } from '../take-over/outcome.js';
import { failure } from '../take-over/outcome.js';
import { runJob } from '../take-over/take-over.js';
import type { Task } from '../take-over/task.js';
import { readWholeSpec, warningText } from '../tree/whole-spec.js';
import { parseInvocation } from './arguments.js';
import { runInstallVerb } from './install-verbs.js';
import { ownNames } from './own-names.js';

export { isOperand, withDroppedWords } from './arguments.js';

/** Runs `completion …`, or one of the hidden flags that stand for it. */
export function runCompletionCommand(
  host: Host,
  args: readonly string[],
  parse: ParseCall,
  isFromProcess: boolean,
): Taken {
  return runJob({ task: runVerb(host, args, isFromProcess || parse.exits), onError: failure }, parse, isFromProcess);
}

function* runVerb(host: Host, args: readonly string[], mayWrite: boolean): Task<Outcome> {
  const { verb, shell: given, flags, wantsHelp } = parseInvocation(args);
  if (wantsHelp) return ownHelp(host, verb, args, mayWrite);
  const shell = given === undefined ? undefined : toShell(given);
  if (verb === 'print') return yield* printScript(host, shell);
  const dryRun = flags.includes('--dry-run');
  if (!mayWrite && !dryRun && verb !== 'status') {
    throw new Error(`Completion can be ${verb}ed only from the command line. Nothing was changed.`);
  }
  return yield* runInstallVerb(host, verb, { shell, dryRun, force: flags.includes('--force') });
}

function ownHelp(host: Host, verb: string, args: readonly string[], isPrinted: boolean): Outcome {
  const { renderPage } = require('#lazy/host/pages/page') as typeof import('../pages/page.js');
  const name = completionCommand(host);
  if (!name)
    return { stdout: `Usage: ${args[0]} [${SHELLS.join('|')}]${verb === 'print' ? '' : ' [--dry-run] [--force]'}\n` };
  const path = verb === 'print' ? [name] : [name, verb];
  return {
    stdout: renderPage(host, () => host.readTree(false), {
      path,
      args,
      stream: process.stdout,
      isReturned: !isPrinted,
    }),
  };
}

function* printScript(host: Host, shell: Shell | undefined): Task<Outcome> {
  const warnings: string[] = [];
  const spec = yield* readWholeSpec(host, warnings);
  const { main, others } = ownNames(host, spec.name);
  const stdout = generateScript({ ...spec, name: main }, detectShell(shell, systemOf({})), [], others);
  return { stdout, stderr: warningText(warnings) };
}
