import { unlessEmpty } from '../../../spec/lists.js';
import type { Argument, Command, Flag, Spec } from '../../../spec/types.js';
import { type Asking, askingOf, longerPageOf } from './further-pages.js';
import { linesOf } from './lines.js';
import { readNotes } from './notes.js';
import { type Outline, type OutlineRow, outlineOf, type PrintedLine, rowsOf } from './outline.js';
import { commandsOf, doubtfulNames, ownAliases, separateCommands, withUsageFlags } from './page-commands.js';
import { flagsOf, hasSingleDashWords } from './page-flags.js';
import { commandsInUsage, joinUsage, leadingNames, nameInUsage, takesOperands } from './usage.js';

/** Free text, without the indent that all its lines have. */
function prose(lines: readonly string[]): string | undefined {
  const margin = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return (
    lines
      .map((line) => line.slice(margin))
      .join('\n')
      .replace(/^\n+/, '') || undefined
  );
}

/** citty ends a description with the command's path and the version, as in `(kiln fire v1.0.0)`. */
function unsigned(line: string, owner: readonly string[]): string {
  const [signature = '', path = ''] = / \(([\w@/:. -]{1,100}?)(?: v\d[\w.+-]*)?\)$/.exec(line) ?? [];
  const words = path.split(' ');
  return words.length === owner.length && words.at(-1) === owner.at(-1) ? line.slice(0, -signature.length) : line;
}

/** The prose around the rows. For a man page, only the summary under NAME: `man` shows the other sections better. */
function freeTextOf({ before, after }: Outline, owner: readonly string[]): Pick<Command, 'description' | 'epilog'> {
  const name = before.indexOf('NAME');
  const summary = name < 0 ? undefined : / [-–] (.+)/.exec(before[name + 1] ?? '')?.[1];
  if (summary) return { description: summary };
  const isComplaint = (line: string): boolean => /^ *(?:warn(?:ing)?|error)\b/i.test(line);
  return {
    description: prose(before.filter((line) => !isComplaint(line)).map((line) => unsigned(line, owner))),
    epilog: prose(after),
  };
}

/** A page of help, as far as it can be understood. */
export interface HelpPage {
  readonly spec: Spec;
  /** How its subcommands may be asked for their own pages, if the page shows that this is safe. */
  readonly asking: Asking | undefined;
  /** The arguments that give a longer page, if it names one. */
  readonly longer: readonly string[] | undefined;
  /** Groups of commands that share a row. Their own pages can show that they are aliases. */
  readonly possibleAliases: readonly (readonly string[])[];
  /** The page itself, with what each line was taken for. */
  readonly printed: readonly PrintedLine[];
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
function isHelp({ usage, optionLists, rows, hasSubparsers }: Outline, flags: readonly Flag[]): boolean {
  const isPlain = ({ names, description }: Flag): boolean =>
    Boolean(description) && /^(?:--|-\w$)/.test(names[0] ?? '');
  const isUsage = (row: OutlineRow): boolean =>
    row.kind === 'command' && row.term.isPrefixed && row.term.operands.startsWith('[-');
  const isNamed = ({ heading }: OutlineRow): boolean => /options|flags|commands|usage/i.test(heading);
  const hasUsage = usage.length + optionLists.length > 0 || rows.some(isUsage);
  return hasUsage || hasSubparsers || rows.some(isNamed) || flags.filter(isPlain).length > 1;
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
  const usage = joinUsage(outline.usage);
  const page = lines
    .map((line) => line.text)
    .join(' ')
    .replace(/ {2,}/g, ' ');
  const asking = askingOf(page, outline.hasSubparsers);
  const rows = rowsOf(outline.rows, 'command');
  const listed = commandsOf(rows.flatMap(separateCommands));
  const named =
    listed.length > 0 ? listed : commandsInUsage(usage, owner).map((command) => ({ ...command, moreArgs: true }));
  const names = new Set(named.map(({ name }) => name));
  const ownUsage = usage.filter((line) => !leadingNames(line, owner).some((name) => names.has(name)));
  const flags = flagsOf(outline, ownUsage);
  if (!isHelp(outline, flags)) return { refusal: `Its --help prints no help, but: ${first.slice(0, 200)}` };
  const commands = withUsageFlags(named, usage, owner, flags);
  // Subcommands without pages of their own inherit this page's flags, unless usage shows the flags before the command.
  const sharesFlags =
    commands.length > 0 &&
    !asking &&
    !/\[[^\]]{0,30}(?:-\w|option|flag).{0,500}command/i.test(usage[0]?.slice(0, 1000) ?? '');
  const spec = {
    name: owner.at(-1) ?? '',
    aliases: unlessEmpty(ownAliases(lines, owner)),
    ...freeTextOf(outline, owner),
    usage: unlessEmpty(joinUsage([...outline.usage, ...outline.optionLists])),
    syntax: hasSingleDashWords(flags) ? { clusters: false } : undefined,
    // A page need not list its operands.
    moreArgs: commands.length === 0 || takesOperands(usage, owner) || undefined,
    args: unlessEmpty(commands.length === 0 ? argumentsOf(outline.rows) : []),
    flags: unlessEmpty(sharesFlags ? flags.map((flag) => ({ ...flag, inherited: true })) : flags),
    commands: unlessEmpty(commands),
  };
  return {
    // The round trip through JSON drops undefined fields.
    spec: JSON.parse(JSON.stringify(spec)),
    asking,
    longer: longerPageOf(page),
    possibleAliases: rows.map(doubtfulNames).filter(({ length }) => length > 0),
    printed: outline.printed,
  };
}
