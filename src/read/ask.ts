import { sanitize } from '../terminal/text.js';
import type { Path } from './frameworks/interceptor.js';
import type { Asking } from './help-text/further-pages.js';
import { type HelpPage, readHelpText } from './help-text/read-help-text.js';
import { isHollow, supplemented, withHeadingsOf } from './merge.js';
import { joinedPage, type Page, pageOfText, pageOfTree } from './page.js';
import type { PreloadReport } from './preload/report.js';
import { CAN_CONFINE, type Run, run, type Target } from './process/run.js';
import { commandName } from './source.js';

export interface Answer {
  readonly page?: Page;
  /** Why there is no page. */
  readonly reason?: string;
  /** From each Node process that was passed the line, oldest first. */
  readonly reports: readonly PreloadReport[];
}

/** The script behind a report, to be run where it can do no work. */
export function confinedTarget(target: Target, report: PreloadReport | undefined): Target | undefined {
  if (!CAN_CONFINE || !report?.script) return undefined;
  return { ...target, file: report.script, nodePath: report.nodePath, isConfined: true };
}

/** Help may be on either stream, with a warning or a usage error on the other. */
function helpIn({ stdout, stderr, status }: Run, { file }: Target, path: Path): ReturnType<typeof readHelpText> {
  const owner = [commandName(file), ...path];
  const [out, err] = [readHelpText(stdout, owner), readHelpText(stderr, owner)];
  const size = ({ spec }: HelpPage): number => (spec.flags?.length ?? 0) + (spec.commands?.length ?? 0);
  if ('spec' in out) return 'spec' in err && size(err) > size(out) ? err : out;
  const isComplaint = stderr.trim() !== '' && (status !== 0 || stdout.trim() === '');
  return 'spec' in err || isComplaint ? err : out;
}

function whyNoPage({ failure, status, stderr, reports }: Run, refusal: string): string {
  const complaint = status !== 0 && /^\w*Error\b.*$/m.exec(sanitize(stderr))?.[0];
  if (failure || complaint) return failure ?? `It failed while starting: ${String(complaint).trim()}`;
  const framework = reports[0]?.framework;
  return framework ? `It has ${framework}, but no parse of that could be read. ${refusal}` : refusal;
}

async function withLongerPage(target: Target, help: HelpPage): Promise<HelpPage> {
  const longer = help.longer && helpIn(await run(target, help.longer), target, []);
  if (!longer || 'refusal' in longer) return help;
  return { ...help, spec: supplemented(help.spec, { ...longer.spec, commands: [] }) };
}

/** A program that takes its framework's help as text may sort the commands under headings of its own. */
async function withOwnHeadings(target: Target, page: Page): Promise<Page> {
  const help = page.spec.commands && helpIn(await run({ ...target, isUnwatched: true }, ['--help']), target, []);
  return help && 'spec' in help ? { ...page, spec: withHeadingsOf(page.spec, help.spec) } : page;
}

/** `first` is from a parse that ignores `--help`. What follows it may be another parse, or the program's work. */
async function pastFirstParse(target: Target, report: PreloadReport, first: Page): Promise<Answer> {
  const confined = confinedTarget(target, report);
  const later = confined && (await ask(confined, report.tree?.path ?? []));
  if (later?.page && !isHollow(later.page.spec)) return later;
  if (!isHollow(first.spec)) return { page: first, reports: [] };
  const reason = later?.reason ?? 'No later one could be read.';
  return { reason: `Its first parse declares no command, option or argument. ${reason}`, reports: [] };
}

/** Starts the program for one command's help. Its framework's tree comes first, and what it prints is the last resort. */
export async function ask(target: Target, path: Path, asking: Asking = '--help'): Promise<Answer> {
  const result = await run(target, asking === 'help' ? [asking, ...path] : [...path, asking]);
  const { reports } = result;
  const isRoot = path.length === 0;
  const error = reports.find((report) => report.error)?.error;
  if (error) return { reason: error, reports };
  const withTrees = reports.filter((report) => report.tree).reverse();
  const report = withTrees.find((each) => each.tree?.taken !== 'at exit') ?? withTrees[0];
  const { taken, isForHelp } = report?.tree ?? {};
  const tree = report?.tree && pageOfTree(report.tree, isRoot);
  if (tree && taken === 'stopped')
    return { page: isRoot && isForHelp ? await withOwnHeadings(target, tree) : tree, reports };
  if (tree && taken === 'too early') {
    const later = await pastFirstParse(target, report, tree);
    return { ...later, reports: [...reports, ...later.reports] };
  }
  const help = helpIn(result, target, path);
  if ('spec' in help) {
    const text = pageOfText(isRoot && !tree ? await withLongerPage(target, help) : help, isRoot);
    return { page: tree ? joinedPage(tree, text) : text, reports };
  }
  const reason = whyNoPage(result, help.refusal);
  if (!tree || isHollow(tree.spec)) return { reason, reports };
  const isCutShort = isRoot && result.status !== 0 && !tree.spec.commands;
  const warnings = isCutShort ? [`Only its first parse was read, and it may have more. ${reason}`] : [];
  return { page: { ...tree, warnings: [...tree.warnings, ...warnings] }, reports };
}
