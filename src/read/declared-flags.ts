// Joins what a program declared to its parser with what its help page says.
import type { Command, Flag, Spec } from '../spec/types.js';
import { withoutRepeats } from './help-text/page-flags.js';
import type { Declaration } from './preload/parser-calls.js';

const isSpelling = (name: string): boolean => /^(?:--[a-z0-9][\w.-]*|-[a-z0-9?][\w-]*)$/i.test(name);

/** meow accepts `--dryRun` and `--dry-run` alike, and its page may show either. */
const comparable = (name: string): string =>
  name.startsWith('--') ? `--${name.replaceAll('-', '').toLowerCase()}` : name;

const shareName = (one: Flag, other: Flag): boolean =>
  one.names.some((name) => other.names.some((each) => comparable(each) === comparable(name)));

/** A page often shows only `--no-glaze` for the declared switch `glaze`. */
const describes = (shown: Flag, declared: Flag): boolean =>
  shareName(shown, declared) || shareName({ names: shown.names.map((name) => name.replace(/^--no-/, '--')) }, declared);

const isOwn = ({ names }: Flag): boolean => !names.some((name) => /^--(?:help|version)$/.test(name));
const shortFirst = (names: readonly string[]): string[] =>
  [...names].sort((a, b) => Number(a.length > 2) - Number(b.length > 2));

/** `taken` holds the comparable spellings that the page has given to some flag. */
function corrected(shown: Flag, declared: Flag, taken: ReadonlySet<string>): Flag {
  const names = shortFirst([...shown.names, ...declared.names.filter((name) => !taken.has(comparable(name)))]);
  // A program may pick a flag's value out by hand, so a value that the page shows is never taken away.
  const showsValue = Boolean(shown.placeholder || shown.choices);
  if (declared.takes === undefined || (declared.takes === 0 && showsValue)) return { ...shown, names };
  const keepsTakes = showsValue && shown.takes !== 'optional';
  return { ...declared, ...shown, names, takes: keepsTakes ? shown.takes : declared.takes };
}

function withCorrections(command: Command, declared: Declaration): Command {
  const taken = new Set(command.flags?.flatMap(({ names }) => names.map(comparable)));
  const flags = command.flags?.map((shown) => {
    const match = declared.find((flag) => shareName(shown, flag));
    return match ? corrected(shown, match, taken) : shown;
  });
  const commands = command.commands?.map((child) => withCorrections(child, declared));
  return { ...command, ...(flags && { flags: withoutRepeats(flags) }), ...(commands && { commands }) };
}

/**
 * The declared flags that the page leaves out. A parse may be a library's, or one for all commands together, so these
 * count only if it has most of the page's flags. In a program with commands, the page must also have most of its flags.
 */
function unlistedFlags({ flags = [] }: Spec, declared: Declaration, hasCommands: boolean): Flag[] {
  const shown = flags.filter(isOwn);
  const matches = shown.filter((flag) => declared.some((each) => describes(flag, each))).length;
  const unlisted = declared.filter((each) => !flags.some((flag) => describes(flag, each)));
  const isThisPage = shown.length > 0 ? matches * 2 >= shown.length : !declared.every(isOwn);
  return isThisPage && (!hasCommands || unlisted.filter(isOwn).length <= matches) ? unlisted : [];
}

/** The page's spec, with the values, aliases and further flags that the program's parses declare. */
export function withDeclarations(page: Spec, declarations: readonly Declaration[], isRoot: boolean): Spec {
  return declarations.reduce((spec, given) => {
    const declared = withoutRepeats(
      given.map((flag) => ({ ...flag, names: shortFirst(flag.names.filter(isSpelling)) })),
    );
    const joined = withCorrections(spec, declared);
    const unlisted = unlistedFlags(joined, declared, !isRoot || spec.commands !== undefined);
    return unlisted.length > 0 ? { ...joined, flags: [...(joined.flags ?? []), ...unlisted] } : joined;
  }, page);
}
