import type { Argument, Command, Flag, Spec } from '../../spec/types.js';
import { isCommandName } from './command-term.js';
import { duplicateFilter } from './duplicates.js';
import { readFlag } from './flag.js';
import { freeTextOf } from './free-text.js';
import { type Asking, askingOf, longerPageOf } from './further-pages.js';
import { groupOf } from './headings.js';
import { linesOf } from './lines.js';
import { readNotes } from './notes.js';
import { type Outline, type OutlineRow, outlineOf } from './outline.js';
import { commandsInUsage, flagsInUsage, joinUsage, nameInUsage, takesOperands } from './usage.js';

/** A page of help, as far as it can be understood. */
export interface HelpPage {
  readonly spec: Spec;
  /** How its subcommands may be asked for their own pages, if the page shows that this is safe. */
  readonly asking: Asking | undefined;
  /** The arguments that give a longer page, if it names one. */
  readonly longer: readonly string[] | undefined;
}

const rowsOf = <K extends OutlineRow['kind']>(
  rows: readonly OutlineRow[],
  kind: K,
): Extract<OutlineRow, { kind: K }>[] =>
  rows.filter((row): row is Extract<OutlineRow, { kind: K }> => row.kind === kind);

const unlessEmpty = <T>(list: readonly T[]): readonly T[] | undefined => (list.length > 0 ? list : undefined);

function flagsOf({ rows, usage }: Outline): Flag[] {
  const described = rowsOf(rows, 'flag').map(({ term, lines, heading }) => ({
    ...readFlag(term, lines),
    group: groupOf(heading),
    inherited: /\b(?:global|inherited)\b/i.test(heading) || undefined,
  }));
  const negations = new Set(
    described.flatMap(({ negatable, names }) => (negatable ? names.map((name) => `--no${name.slice(1)}`) : [])),
  );
  const mentioned = flagsInUsage(usage, !hasSingleDashWords(described)).filter(
    ({ names }) => !negations.has(names[0] ?? ''),
  );
  const isNew = duplicateFilter();
  return [...described, ...mentioned]
    .map((flag) => ({ ...flag, names: flag.names.filter(isNew) }))
    .filter(({ names }) => names.length > 0);
}

function hasSingleDashWords(flags: readonly Flag[]): boolean {
  return flags.some(({ names }) => names.some((name) => /^-[a-z][\w-]{2}/i.test(name)));
}

type CommandRow = Extract<OutlineRow, { kind: 'command' }>;

/** Builds commands from rows. Rows such as `remote add` and `remote remove` make one command with two subcommands. */
function commandsOf(rows: readonly CommandRow[], depth = 0): Command[] {
  const byName = new Map<string, CommandRow[]>();
  for (const row of rows) {
    const name = row.term.words[depth];
    if (name !== undefined) byName.get(name)?.push(row) ?? byName.set(name, [row]);
  }
  const isNew = duplicateFilter();
  return [...byName].map(([name, named]) => {
    const below = commandsOf(named, depth + 1);
    const isNest = below.length > 1;
    const own = named.find(({ term }) => term.words.length === depth + 1) ?? (isNest ? undefined : named[0]);
    const { description, aliases = [] } = readNotes(own?.lines ?? []);
    const others = [...(depth === 0 ? (own?.term.aliases ?? []) : []), ...aliases];
    return {
      name,
      aliases: unlessEmpty(others.filter((alias) => isCommandName(alias) && !byName.has(alias) && isNew(alias))),
      description,
      group: depth === 0 ? groupOf(named[0]?.heading ?? '') : undefined,
      ...(isNest ? { commands: below } : { moreArgs: true }),
    };
  });
}

function argumentsOf(rows: readonly OutlineRow[]): Argument[] {
  return rowsOf(rows, 'argument').map(({ term: { name }, lines }, index, all) => {
    const { description, choices, required, default: fallback } = readNotes(lines);
    return {
      name: name.replace(/[<>[\].]/g, ''),
      description,
      choices,
      default: fallback,
      required: required || name.startsWith('<') || undefined,
      variadic: (name.includes('...') && index === all.length - 1) || undefined,
    };
  });
}

/**
 * Whether the text is a help page: it has a usage line, rows under a typical heading, or two described flags. A single
 * flag or a list of words could appear in any output.
 */
function isHelp({ usage, rows }: Outline, flags: readonly Flag[]): boolean {
  const isPlain = ({ names, description }: Flag): boolean =>
    Boolean(description) && /^(?:--|-\w$)/.test(names[0] ?? '');
  const isNamed = ({ heading }: OutlineRow): boolean => /options|flags|commands|usage/i.test(heading);
  return usage.length > 0 || rows.some(isNamed) || flags.filter(isPlain).length > 1;
}

/**
 * Parses what a program printed for `--help`, or says why the text is not a help page. `asked` is the program's name,
 * then the path of the command that was asked.
 */
export function readHelpText(text: string, asked: readonly string[]): HelpPage | { readonly refusal: string } {
  const lines = linesOf(text);
  const first = lines.find((line) => line.text !== '')?.text;
  if (first === undefined) return { refusal: 'Its --help prints nothing.' };
  const [file = '', ...path] = asked;
  const owner = [nameInUsage(lines, file) ?? file, ...path];
  const outline = outlineOf(lines, owner);
  const flags = flagsOf(outline);
  if (!isHelp(outline, flags)) return { refusal: `Its --help prints no help, but: ${first.slice(0, 200)}` };
  const usage = joinUsage(outline.usage);
  const listed = commandsOf(rowsOf(outline.rows, 'command'));
  const commands =
    listed.length > 0 ? listed : commandsInUsage(usage, owner).map((command) => ({ ...command, moreArgs: true }));
  const page = lines
    .map((line) => line.text)
    .join(' ')
    .replace(/ {2,}/g, ' ');
  const asking = askingOf(page);
  // Subcommands without pages of their own inherit this page's flags, unless usage shows the flags before the command.
  const sharesFlags =
    commands.length > 0 &&
    !asking &&
    !/\[[^\]]{0,30}(?:-\w|option|flag).{0,500}command/i.test(usage[0]?.slice(0, 1000) ?? '');
  const spec = {
    name: owner.at(-1) ?? '',
    ...freeTextOf(outline),
    usage: unlessEmpty(usage),
    syntax: hasSingleDashWords(flags) ? { clusters: false } : undefined,
    // A page need not list its operands.
    moreArgs: commands.length === 0 || takesOperands(usage, owner) || undefined,
    args: unlessEmpty(commands.length === 0 ? argumentsOf(outline.rows) : []),
    flags: unlessEmpty(sharesFlags ? flags.map((flag) => ({ ...flag, inherited: true })) : flags),
    commands: unlessEmpty(commands),
  };
  // The round trip through JSON drops undefined fields.
  return { spec: JSON.parse(JSON.stringify(spec)), asking, longer: longerPageOf(page) };
}
