import { basename } from 'node:path';
import { specFromJson } from '../spec/json.js';
import { enter, findCommand, inheritedFlags } from '../spec/tree.js';
import type { Spec } from '../spec/types.js';
import { sanitize } from '../terminal/text.js';
import type { LateCommand, Path } from './frameworks/interceptor.js';
import type { Asking } from './help-text/further-pages.js';
import { type HelpPage, readHelpText } from './help-text/read-help-text.js';
import { isHollow, newFlags, supplemented } from './merge.js';
import type { CaughtTree, PreloadReport } from './preload/report.js';
import { CAN_CONFINE, type Run, run, type Target } from './process/run.js';
import type { Method } from './reading.js';
import { commandName } from './source.js';

/** A command, and how it is asked for its page. */
export interface Question extends LateCommand {
  readonly asking?: Asking;
}

/** What a program says of one command. */
export interface Page {
  readonly spec: Spec;
  readonly method: Method;
  /** The commands below it that have pages of their own, by their paths from here. */
  readonly further: readonly Question[];
  readonly warnings: readonly string[];
}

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

/** The tree may be the whole program's, or that of a program which is only the command that was asked for. */
function pageOfTree({ spec: json, path, late, warnings }: CaughtTree, isRoot: boolean): Page {
  const root = specFromJson(json);
  const method = root.completion ? 'enhanced' : 'framework';
  let place = enter(root);
  for (const word of isRoot ? [] : path) {
    const child = findCommand(place.command, word);
    if (child) place = enter(child, place);
  }
  const { command, depth } = place;
  const flags = [
    ...(command.flags ?? []),
    ...newFlags(
      inheritedFlags(place).map(({ flag }) => flag),
      command.flags ?? [],
    ),
  ];
  const isBelow = (other: Path): boolean =>
    other.length > depth && (depth === 0 || path.slice(-depth).every((word, index) => other[index] === word));
  return {
    spec: { ...command, ...(flags.length > 0 && { flags }) },
    method,
    further: late.filter((each) => isBelow(each.path)).map((each) => ({ ...each, path: each.path.slice(depth) })),
    warnings: depth === 0 ? warnings : [],
  };
}

function pageOfText({ spec, asking }: HelpPage): Page {
  // `help` may open a browser, as git's does on Windows.
  const isSafe = asking && (asking !== 'help' || process.platform !== 'win32');
  const names = isSafe ? (spec.commands ?? []).map(({ name }) => name).filter((name) => name !== 'help') : [];
  return {
    spec,
    method: 'help text',
    further: names.map((name) => ({ path: [name], liberty: 'free', asking })),
    warnings: [],
  };
}

/** Help may be on either stream, with a warning or a usage error on the other. */
function helpIn({ stdout, stderr }: Run, owner: Path): ReturnType<typeof readHelpText> {
  const [out, err] = [readHelpText(stdout, owner), readHelpText(stderr, owner)];
  const size = ({ spec }: HelpPage): number => (spec.flags?.length ?? 0) + (spec.commands?.length ?? 0);
  if ('spec' in out) return 'spec' in err && size(err) > size(out) ? err : out;
  return 'spec' in err || stdout.trim() === '' ? err : out;
}

function whyNoPage({ failure, status, stderr, reports }: Run, refusal: string): string {
  const complaint = status !== 0 && /^\w*Error\b.*$/m.exec(sanitize(stderr))?.[0];
  if (failure || complaint) return failure ?? `It failed while starting: ${String(complaint).trim()}`;
  const framework = reports[0]?.framework;
  return framework ? `It has ${framework}, but no parse of that could be read. ${refusal}` : refusal;
}

async function withLongerPage(target: Target, help: HelpPage, owner: Path): Promise<HelpPage> {
  const longer = help.longer && helpIn(await run(target, help.longer), owner);
  return longer && 'spec' in longer
    ? { ...help, spec: supplemented(help.spec, { name: '', flags: longer.spec.flags }) }
    : help;
}

/** Starts the program for one command's help. Its framework's tree comes first, and what it prints is the last resort. */
export async function ask(target: Target, path: Path, asking: Asking = '--help'): Promise<Answer> {
  const result = await run(target, asking === 'help' ? [asking, ...path] : [...path, asking]);
  const { reports } = result;
  const error = reports.find((report) => report.error)?.error;
  if (error) return { reason: error, reports };
  const caught =
    reports.findLast(({ tree }) => tree && tree.taken !== 'at exit') ?? reports.findLast(({ tree }) => tree);
  const tree = caught?.tree && pageOfTree(caught.tree, path.length === 0);
  if (tree && caught?.tree?.taken === 'stopped') return { page: tree, reports };
  if (tree && caught?.tree?.taken === 'too early') {
    const confined = confinedTarget(target, caught);
    const later = confined && (await ask(confined, caught.tree.path));
    if (later?.page && !isHollow(later.page.spec)) return { ...later, reports: [...reports, ...later.reports] };
    const reason = `Its first parse declares no command, option or argument. ${later?.reason ?? 'No later one could be read.'}`;
    return isHollow(tree.spec) ? { reason, reports } : { page: tree, reports };
  }
  const owner = [target.isConfined ? basename(target.file) : commandName(target.file), ...path];
  const help = helpIn(result, owner);
  if (tree && 'spec' in help) {
    const hasCommands = Boolean(tree.spec.commands);
    const text = pageOfText(help);
    const isOnlyText = isHollow(tree.spec) && !hasCommands;
    const spec = isOnlyText ? text.spec : supplemented(tree.spec, help.spec);
    return { page: hasCommands ? { ...tree, spec } : { ...text, spec }, reports };
  }
  if (tree && !isHollow(tree.spec)) return { page: tree, reports };
  if ('refusal' in help) return { reason: whyNoPage(result, help.refusal), reports };
  return { page: pageOfText(path.length === 0 ? await withLongerPage(target, help, owner) : help), reports };
}
