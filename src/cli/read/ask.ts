import { basename } from 'node:path';
import { sanitize } from '../../terminal/text.js';
import { withDeclarations } from './declared-flags.js';
import type { Path } from './frameworks/interceptor.js';
import { type HelpPage, readHelpText } from './help-text/read-help-text.js';
import { declaresNothing, supplemented, withHeadingsOf } from './merge.js';
import { joinedPage, type Page, pageOfText, pageOfTree, type TextPage } from './page.js';
import type { Denial, HandOver, PreloadReport } from './preload/report.js';
import { type Run, run } from './process/run.js';
import { type Fault, otherFault, sentenceOf } from './reading.js';
import { commandName } from './source.js';
import type { ReadTarget, SkipCause, StartRequest } from './start-rule.js';

/** How many programs in a row may pass a request on. Without a limit, a program could pass it to itself for ever. */
const MAX_HAND_OVERS = 5;

export const MAIN_HELP: StartRequest = { words: ['--help'], purpose: 'main help' };

export interface PageResult {
  readonly page?: Page;
  /** Why there is no page. */
  readonly fault?: Fault;
  /** Why the program was not started, if it was not. */
  readonly skipped?: SkipCause;
  /** One report from each Node process that received our arguments, oldest first. */
  readonly reports: readonly PreloadReport[];
}

/** Adds to `target` what the reports from its `--help` revealed. `decideStart` uses this for later starts. */
export function knownFrom(target: ReadTarget, reports: readonly PreloadReport[]): ReadTarget {
  const [node, wrapsOtherProgram] = [reports[0]?.node ?? target.node, reports.at(-1)?.wrapsOtherProgram];
  const needsHome = reports.some(({ home }) => home?.isMissed && !home.hasDaemon);
  return { ...target, node, wrapsOtherProgram, needsHome };
}

/** Whether the program gave its own help. If so, a child such as `git --help` was only a probe, and not a hand-over. */
function hasAnswered(result: Run, target: ReadTarget): boolean {
  const tree = result.reports.find((report) => report.tree)?.tree;
  return tree ? tree.taken !== 'at exit' : 'spec' in helpIn(result, target, []);
}

/** Runs the program, then each program that it tried to pass the request on to. Each gets its own `decideStart`. */
async function runToEnd(target: ReadTarget, request: StartRequest, handOvers = 0): Promise<Run> {
  const result = await run(target, request);
  const handOver = result.reports.find((report) => report.handOver)?.handOver;
  if (!handOver || hasAnswered(result, target)) return result;
  if (handOvers === MAX_HAND_OVERS) return { ...result, failure: otherFault('It passes the request on without end.') };
  const next = await runToEnd(receiverOf(handOver, target), { ...request, words: handOver.words }, handOvers + 1);
  return { ...next, reports: [...result.reports, ...next.reports] };
}

/** The target for a hand-over. It does not inherit `mayRunInUserFolder` from the program that handed over. */
function receiverOf({ file, node }: HandOver, { userFolder, seconds }: ReadTarget): ReadTarget {
  return { file, node, userFolder, seconds };
}

/** Help may be on either stream, with a warning or a usage error on the other. */
function helpIn({ stdout, stderr, status }: Run, { file }: ReadTarget, path: Path): ReturnType<typeof readHelpText> {
  const owner = [commandName(file), ...path];
  // A program that is started by its path may call itself so, but its user types the name.
  const read = (text: string): ReturnType<typeof readHelpText> =>
    readHelpText(text.replaceAll(`${file} `, `${basename(file)} `), owner);
  const [out, err] = [read(stdout), read(stderr)];
  const size = ({ spec }: HelpPage): number => (spec.flags?.length ?? 0) + (spec.commands?.length ?? 0);
  if ('spec' in out) return 'spec' in err && size(err) > size(out) ? err : out;
  const isComplaint = stderr.trim() !== '' && (status !== 0 || stdout.trim() === '');
  return 'spec' in err || isComplaint ? err : out;
}

async function withLongerPage(target: ReadTarget, help: HelpPage): Promise<TextPage> {
  if (!help.longer) return help;
  const result = await runToEnd(target, { ...MAIN_HELP, words: help.longer });
  if (result.skipped) return { ...help, warnings: [`Its longer help was skipped. ${result.failure?.reason}`] };
  const longer = helpIn(result, target, []);
  return 'refusal' in longer ? help : { ...help, spec: supplemented(help.spec, { ...longer.spec, commands: [] }) };
}

/** Groups the commands as the printed help does: a program may rearrange its framework's help under new headings. */
async function withOwnHeadings(target: ReadTarget, request: StartRequest, page: Page): Promise<Page> {
  if (request.focus?.path.length) return page;
  const help = page.spec.commands && helpIn(await run(target, { ...request, wantsText: true }), target, []);
  return help && 'spec' in help ? { ...page, spec: withHeadingsOf(page.spec, help.spec) } : page;
}

/** Looks past a parse that ignores `--help`, whose page is `first`. Another parse may follow, or real work. */
async function pastFirstParse(
  target: ReadTarget,
  path: Path,
  { node }: PreloadReport,
  first: Page,
): Promise<PageResult> {
  const script = { ...target, node, wrapsOtherProgram: false };
  const later = await ask(script, path, { words: ['--help'], purpose: 'guess' });
  if (later.page && !declaresNothing(later.page.spec)) return later;
  if (!declaresNothing(first.spec)) {
    const warnings = later.skipped
      ? [`Only the first parse was read, and there may be more. ${later.fault?.reason}`]
      : [];
    return { page: { ...first, warnings: [...first.warnings, ...warnings] }, reports: [] };
  }
  const { fault = otherFault('No later one could be read.') } = later;
  const reason = `Its first parse declares no command, option or argument. ${fault.reason}`;
  return { fault: { ...fault, reason }, reports: [] };
}

const NEEDS: Readonly<Record<Exclude<Denial, 'write'>, string>> = {
  child: 'start another program',
  addon: 'load a native addon',
  worker: 'start a worker',
  socket: 'open a connection',
};

/** What npm, pnpm and Yarn print when they may not download. */
const OFFLINE = /\bENOTCACHED\b|ERR_PNPM_NO_OFFLINE|\bYN0080\b/;
const LACKS_MODULE = /Cannot find (?:module|package)|MODULE_NOT_FOUND/;

/**
 * Why a start gave no help; `refusal` says what it printed instead. A program that we have hindered is never quoted:
 * it blames the user's setup, and may advise deleting files.
 */
function whyNoPage({ failure, status, stdout, stderr, reports }: Run, refusal: string): Fault {
  if (failure) return failure;
  const { denied, handOver } = reports.at(-1) ?? {};
  if (denied && !handOver && (status !== 0 || stdout + stderr !== '')) {
    // Such a program may have taken `--help` for an operand, so no remedy must suggest letting it run freely.
    if (denied === 'write') return otherFault('It began to work instead of showing help, and was stopped.');
    return { kind: 'confined', reason: `It needs to ${NEEDS[denied]}, which Tabwright did not allow.` };
  }
  if (OFFLINE.test(stdout + stderr))
    return { kind: 'offline', reason: 'Its main help is in a package that it would have to download.' };
  const complaint = status !== 0 && /^\w*Error\b.*$/m.exec(sanitize(stderr))?.[0];
  if (complaint) {
    const reason = `It failed while starting: ${complaint.trim()}`;
    return { kind: LACKS_MODULE.test(complaint) ? 'missing module' : 'other', reason };
  }
  const framework = reports[0]?.framework;
  return otherFault(framework ? `It has ${framework}, but no parse of that could be read. ${refusal}` : refusal);
}

/** Starts the program for the help of the command at `path`. Prefers its framework's tree to its printed help. */
export async function ask(target: ReadTarget, path: Path, request: StartRequest): Promise<PageResult> {
  const result = await runToEnd(target, request);
  const { reports, skipped } = result;
  const isRoot = path.length === 0;
  const error = reports.find((report) => report.error)?.error;
  if (error) return { fault: otherFault(error), reports };
  const withTrees = reports.filter((report) => report.tree).reverse();
  const report = withTrees.find((each) => each.tree?.taken !== 'at exit') ?? withTrees[0];
  const { taken, isForHelp } = report?.tree ?? {};
  const tree = report?.tree && pageOfTree(report.tree, isRoot);
  if (tree && taken === 'stopped')
    return { page: isRoot && isForHelp ? await withOwnHeadings(target, request, tree) : tree, reports };
  if (tree && taken === 'too early') {
    const later = await pastFirstParse(target, path, report, tree);
    return { ...later, reports: [...reports, ...later.reports] };
  }
  const help = helpIn(result, target, path);
  if ('spec' in help) {
    const whole = isRoot && !tree ? await withLongerPage(knownFrom(target, reports), help) : help;
    // A framework's tree says more than its parser's declarations, and knows which flags are hidden.
    const declared = report ? [] : reports.map((each) => each.declared);
    const text = pageOfText({ ...whole, spec: withDeclarations(whole.spec, declared, isRoot) }, isRoot);
    return { page: tree ? joinedPage(tree, text) : text, reports };
  }
  const fault = whyNoPage(result, help.refusal);
  const isInAnotherProgram = !isRoot && reports.some(({ handOver }) => handOver);
  if (!tree || declaresNothing(tree.spec) || isInAnotherProgram) return { fault, skipped, reports };
  const isCutShort = isRoot && result.status !== 0 && !tree.spec.commands;
  const warnings = isCutShort ? [`Only its first parse was read, and it may have more. ${sentenceOf(fault)}`] : [];
  return { page: { ...tree, warnings: [...tree.warnings, ...warnings] }, reports };
}
