// Joins what a program declared to its parser with what its help page says.
import { negatedName } from '../../spec/flags.js';
import { findCommand } from '../../spec/tree.js';
import type { Command, Flag, Spec } from '../../spec/types.js';
import { withoutRepeats } from './help-text/page-flags.js';
import type { Declaration, Declared } from './preload/parser-calls.js';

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

/** `--glaze` is not negatable where `--no-glaze` is a flag of its own, or else that would be offered twice. */
function withoutSecondNegation(flag: Flag, others: readonly Flag[]): Flag {
  const negation = negatedName(flag, '');
  return negation && others.some(({ names }) => names.includes(negation)) ? { ...flag, negatable: undefined } : flag;
}

/**
 * The row `remote add` could be a command with an operand, and only the parser can tell. The declared commands count
 * if they include all of the page's, because the parser may be a library's.
 */
function withCommands(page: Spec, declared: readonly Command[]): Spec {
  if (!page.commands?.every(({ name }) => declared.some((each) => each.name === name))) return page;
  return { ...page, commands: declared.map((each) => (each.commands ? each : (findCommand(page, each.name) ?? each))) };
}

/** The page's spec, with the commands, values, aliases and further flags that the program's parses declare. */
export function withDeclarations(page: Spec, parses: readonly Declared[], isRoot: boolean): Spec {
  const whole = isRoot ? parses.reduce((spec, { commands }) => withCommands(spec, commands), page) : page;
  return parses
    .flatMap(({ declarations }) => declarations)
    .reduce((spec, given) => {
      const all = [...(spec.flags ?? []), ...given];
      const declared = withoutRepeats(
        given.map((flag) => ({
          ...withoutSecondNegation(flag, all),
          names: shortFirst(flag.names.filter(isSpelling)),
        })),
      );
      const joined = withCorrections(spec, declared);
      const unlisted = unlistedFlags(joined, declared, !isRoot || spec.commands !== undefined);
      return unlisted.length > 0 ? { ...joined, flags: [...(joined.flags ?? []), ...unlisted] } : joined;
    }, whole);
}
