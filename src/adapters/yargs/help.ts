import type { UsageError } from '../../help/terminal/usage-error.js';
import type { Host, TreeNode } from '../../host/host.js';
import type { PageRequest } from '../../host/parts.js';
import { quietly } from '../../host/runtime/output.js';
import { likelyMeant } from '../../spec/nearest.js';
import { looksAsync } from '../../spec/thenable.js';
import type { Stream } from '../../terminal/detect.js';
import type { ParsePosition } from './entered-commands.js';
import { hostOf } from './host.js';
import { helpKeyOf, parsedValues, readTexts, translatorOf, wrapWidthOf, type Yargs } from './internals.js';
import { BUILT_IN, type Level } from './level.js';
import { type Enter, treeFrom } from './read.js';
import { runBuilder } from './scratch.js';

// Help and TAB load the adapter's reader through this one file, because each further file costs time.
export { readTree } from './read.js';

export function widthOf(yargs: Yargs, stream: Stream | undefined): number | undefined {
  const wrap = wrapWidthOf(yargs);
  // Lines that are wider than the terminal would be broken a second time.
  return wrap && Math.min(wrap, (stream?.isTTY && stream.columns) || wrap);
}

/**
 * Help is read from the levels that the parse went through, so no builder runs for it a second time.
 * Other builders run only to look further down for an `unknown` command that is like none here.
 */
function pageAt(
  yargs: Yargs,
  { trail, level }: ParsePosition,
  args: readonly string[],
  printedTo: Stream | undefined,
  unknown?: string,
): [Host, () => TreeNode, PageRequest] {
  const { showHiddenOpt = '' } = (trail[0]?.from ?? level).options;
  const showsHidden = parsedValues(yargs)[showHiddenOpt];
  const pageDepth = trail.findLastIndex(({ name }) => name !== null) + 1;
  const texts = level.texts ?? readTexts(yargs);
  const levels = [...trail.map(({ from }) => from), level].map(
    (each, depth): Level => ({
      ...each,
      options: showsHidden ? { ...each.options, hiddenOptions: [] } : each.options,
      texts: depth === pageDepth ? texts : undefined,
      helpKey: helpKeyOf(yargs),
    }),
  );
  const searches = unknown !== undefined && !likelyMeant(unknown, Object.keys(level.handlers));
  const enter: Enter = (parent, handler) => {
    const depth = levels.indexOf(parent);
    if (depth >= 0 && trail[depth]?.handler === handler) return levels[depth + 1];
    // yargs has run the default command's builder on this very level.
    const isMerged = depth === trail.length && handler === parent.defaultCommand;
    if (isMerged)
      return { ...parent, handlers: {}, aliasMap: {}, defaultCommand: undefined, usage: [], texts: undefined };
    const isBelow = depth < 0 || depth >= pageDepth;
    if (!searches || !isBelow || looksAsync(handler.builder)) return undefined;
    // The user has not named this command, so what its builder prints would be a riddle.
    return quietly(() => runBuilder(yargs, parent, handler, false));
  };
  const path = trail.slice(0, pageDepth).flatMap(({ name }) => name ?? []);
  const root = levels[0] as Level;
  return [
    hostOf(yargs, root),
    () => treeFrom(yargs, root, enter),
    { path, args, width: widthOf(yargs, printedTo), stream: printedTo ?? process.stdout, isReturned: !printedTo },
  ];
}

/** Renders the help page. Without `printedTo`, the text is returned to the host and not printed. */
export function help(
  yargs: Yargs,
  position: ParsePosition,
  args: readonly string[],
  printedTo: Stream | undefined,
): string | undefined {
  const page = pageAt(yargs, position, args, printedTo);
  return page[0].parts
    ?.pages?.()
    .renderPage(...page)
    ?.trimEnd();
}

/** The word after the names of the commands that the parse has entered. */
function nextOperand(yargs: Yargs, { trail }: ParsePosition): string | undefined {
  const word = (parsedValues(yargs)._ as unknown[] | undefined)?.[trail.filter(({ name }) => name).length];
  return typeof word === 'string' ? word : undefined;
}

/** What to say after the page, if the line names a subcommand that does not exist. */
export function strayNote(
  yargs: Yargs,
  position: ParsePosition,
  args: readonly string[],
  printedTo: Stream | undefined,
): string | undefined {
  const word = parsedValues(yargs)[helpKeyOf(yargs) || ''] ? nextOperand(yargs, position) : undefined;
  if (word === undefined || Object.keys(position.level.handlers).length === 0) return undefined;
  const page = pageAt(yargs, position, args, printedTo, word);
  return page[0].parts
    ?.pages?.()
    .renderStray(...page, word)
    ?.trimEnd();
}

/** Finds the word that a yargs error message rejects, in any locale, and the valid choices for it. */
function rejected(
  yargs: Yargs,
  position: ParsePosition,
  message: string,
  args: readonly string[],
): Partial<UsageError> {
  const y18n = translatorOf(yargs);
  const { level } = position;
  // `recommendCommands` gives its guess alone, without the word that it is for.
  const guess = [...Object.keys(level.handlers), ...Object.keys(level.aliasMap)].find(
    (name) => message.includes(name) && message === y18n.__('Did you mean %s?', name),
  );
  const word = guess && nextOperand(yargs, position);
  if (word) {
    const named = y18n.__n('Unknown command: %s', 'Unknown commands: %s', 1, word);
    return { message: named, word, isOperand: true, suggestions: [guess] };
  }
  const openings = ['argument', 'command'].flatMap((kind) =>
    [1, 2].map(
      (count) => y18n.__n(`Unknown ${kind}: %s`, `Unknown ${kind}s: %s`, count, '\0').split('\0')[0] as string,
    ),
  );
  const opening = openings.find((text) => message.startsWith(text));
  if (opening) {
    const [name = ''] = message.slice(opening.length).split(', ');
    return args.includes(name) ? { word: name, isOperand: true } : { word: `--${name}` };
  }
  if (!message.startsWith(y18n.__('Invalid values:'))) return {};
  for (const [key, allowed] of Object.entries(level.options.choices)) {
    const word = [parsedValues(yargs)[key] ?? []].flat().find((value) => !allowed.includes(value));
    if (word !== undefined) return { word: String(word), choices: allowed.map(String) };
  }
  return {};
}

export function usageError(
  yargs: Yargs,
  position: ParsePosition,
  args: readonly string[],
  failure: Pick<UsageError, 'message' | 'showsHelp' | 'hasHint'>,
  printedTo: Stream | undefined,
): string {
  const { message } = failure;
  const { descriptions } = position.level;
  const helpNames = Object.keys(descriptions)
    .filter((key) => descriptions[key] === `${BUILT_IN}Show help`)
    .map((key) => (key.length > 1 ? `--${key}` : `-${key}`));
  const error = { ...failure, helpNames, ...rejected(yargs, position, message, args) };
  const page = pageAt(yargs, position, args, printedTo, error.isOperand ? error.word : undefined);
  return (
    page[0].parts
      ?.pages?.()
      .renderError(...page, error)
      ?.trimEnd() ?? message
  );
}
