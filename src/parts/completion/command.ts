import { generateScript } from '../../complete/script/script.js';
import { SHELLS, toShell } from '../../complete/shells.js';
import { completionCommand, type Host } from '../../host/host.js';
import { type Job, runJobIfAny } from '../../host/job.js';
import { failure, type Outcome } from '../../host/outcome.js';
import type { HostLine } from '../../host/own-line.js';
import type { Task } from '../../host/task.js';
import { readWholeSpec, warningText } from '../../host/tree/whole-spec.js';
import { detectShell } from '../../install/shells/detect.js';
import type { Shell } from '../../spec/types.js';
import { systemOf } from '../../system/folders.js';
import { asksForHelp, isOurs, parseInvocation, withDroppedWords } from './arguments.js';
import { ownNames } from './own-names.js';

function* findJob(host: Host, line: HostLine): Task<Job | undefined> {
  const args = withDroppedWords(line);
  if (!(yield* isOurs(host, args))) return undefined;
  // A host may add words of its own, so only our command's first word and its verb or shell must have been typed.
  const isTyped = line.isTyped(args.slice(0, args[1]?.startsWith('-') ? 1 : 2));
  const task = runVerb(host, args, line, isTyped);
  return { task, onError: failure, isTyped, isHelp: asksForHelp(args) };
}

/** Answers `completion …`, or one of the hidden flags that stand for it. */
export function answerCommand(host: Host, line: HostLine): ReturnType<typeof runJobIfAny> {
  return runJobIfAny(findJob(host, line), line);
}

function* runVerb(host: Host, args: readonly string[], line: HostLine, isTyped: boolean): Task<Outcome> {
  const mayWrite = isTyped || line.exiting === 'on';
  const { verb, shell: given, flags, wantsHelp } = parseInvocation(args);
  if (wantsHelp) return ownHelp(host, verb, args, mayWrite && !line.collectsOutput);
  const shell = given === undefined ? undefined : toShell(given);
  if (verb === 'print') return yield* printScript(host, shell, isTyped);
  const dryRun = flags.includes('--dry-run');
  if (!mayWrite && !dryRun && verb !== 'status') {
    throw new Error(`Completion can be ${verb}ed only from the command line. Nothing was changed.`);
  }
  const { runInstallVerb } = require('#lazy/parts/completion/install-verbs') as typeof import('./install-verbs.js');
  const request = { path: [], args, stream: process.stdout, isReturned: !mayWrite || line.collectsOutput };
  return yield* runInstallVerb(host, verb, { shell, dryRun, force: flags.includes('--force') }, isTyped, request);
}

function ownHelp(host: Host, verb: string, args: readonly string[], isPrinted: boolean): Outcome {
  const name = completionCommand(host);
  const request = { args, stream: process.stdout, isReturned: !isPrinted };
  const path = name && (verb === 'print' ? [name] : [name, verb]);
  const page = path && host.parts?.pages?.().renderPage(host, () => host.readTree(false), { ...request, path });
  if (page) return { stdout: page };
  const shell = `[${SHELLS.join('|')}]`;
  const lines = name
    ? [`${name} ${shell}`, `${name} install|uninstall ${shell} [--dry-run] [--force]`, `${name} status ${shell}`]
    : [`${args[0]} ${shell}${verb.endsWith('install') ? ' [--dry-run] [--force]' : ''}`];
  return { stdout: `Usage: ${lines.join('\n       ')}\n` };
}

function* printScript(host: Host, shell: Shell | undefined, isTyped: boolean): Task<Outcome> {
  const warnings: string[] = [];
  const spec = yield* readWholeSpec(host, warnings);
  const { main, others } = ownNames(host, spec.name, isTyped);
  const stdout = generateScript({ ...spec, name: main }, detectShell(shell, systemOf({})), [], others);
  return { stdout, stderr: warningText(warnings) };
}
