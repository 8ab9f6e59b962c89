import { ENGLISH, fill } from '../../spec/labels.js';
import { likelyMeant } from '../../spec/nearest.js';
import { acceptedFlags, enter, enterAllDefaults, findCommand, type Place } from '../../spec/tree.js';
import { sanitize } from '../../terminal/text.js';
import { wrap } from '../../terminal/wrap.js';
import { helpLine } from '../sections/hints.js';
import { fullName, labelsOf, shown, usageLines } from '../sections/usage.js';
import { type Painter, paintCode } from './paint.js';
import { drawSections, type Layout } from './render.js';

/** A mistake on the command line, as a framework reports it. */
export interface UsageError {
  readonly message: string;
  /** The word that was not understood. */
  readonly word?: string;
  /** The word stands where the name of a subcommand could. */
  readonly isOperand?: boolean;
  /** The words that would have been valid; by default the command's flags or subcommands. */
  readonly choices?: readonly string[];
  /** The framework's own guesses, which replace our nearest name. */
  readonly suggestions?: readonly string[];
  /** The spellings for which the framework shows help. */
  readonly helpNames: readonly string[];
  /** The host prints the whole help beside the message. */
  readonly showsHelp: boolean;
  /** The host prints its own line on how to get help. */
  readonly hasHint?: boolean;
}

const MOST_NAMESAKES = 3;

/** The full names of the commands called `word` anywhere below `place`. */
function namesakes(word: string, place: Place): string[] {
  return shown(place.command.commands).flatMap((child) => {
    const below = enter(child, place);
    const found = findCommand(child, word);
    return [
      ...(found && !found.hidden && word !== 'help' ? [fullName(enter(found, below))] : []),
      ...namesakes(word, below),
    ];
  });
}

function nearest(word: string, names: readonly string[]): string[] {
  const guess = likelyMeant(word, names);
  return guess && guess !== word ? [guess] : [];
}

/** The commands that `word` may stand for: those of that name further down, then the nearest ones here. */
export function commandsMeant(word: string, place: Place, near?: readonly string[]): string[] {
  const names = shown(place.command.commands).flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  return [...namesakes(word, place).slice(0, MOST_NAMESAKES), ...(near ?? nearest(word, names))];
}

function wordsMeant({ word, isOperand, choices, suggestions }: UsageError, page: Place): readonly string[] {
  if (word && isOperand) return commandsMeant(word, page, suggestions);
  const flags = shown(acceptedFlags(enterAllDefaults(page)).map(({ flag }) => flag));
  return suggestions ?? (word ? nearest(word, choices ?? flags.flatMap(({ names }) => names)) : []);
}

function question(meant: readonly string[], painter: Painter, width: number): string[] {
  const { didYouMean, didYouMeanOneOf } = labelsOf(painter.page);
  const names = meant.map((name) => paintCode(sanitize(name), painter)).join(', ');
  const label = sanitize(meant.length > 1 ? didYouMeanOneOf : didYouMean);
  return names ? wrap(`  ${fill(label, { name: names, names })}`, width) : [];
}

export function renderUnknownCommand(word: string, page: Place, { look, width }: Layout): string {
  const painter = { look, page };
  const names = { command: paintCode(sanitize(fullName(page)), painter), name: sanitize(JSON.stringify(word)) };
  const message = fill(sanitize(labelsOf(page).unknownCommand), names);
  return `${[message, ...question(commandsMeant(word, page), painter, width)].join('\n')}\n`;
}

export function renderUsageError(error: UsageError, page: Place, layout: Layout): string {
  const { look, width } = layout;
  const painter = { look, page };
  const labels = labelsOf(page);
  const [, prefix = 'error:', rest = ''] = /^(error:)? *(.*)$/is.exec(sanitize(error.message).trimEnd()) ?? [];
  const message = rest.replace(/(?<=^|\s)'([^'\n]+)'/g, (_, quoted: string) => `'${look.styles.warning(quoted)}'`);
  // The message is not wrapped, because scripts and tests may search for its text.
  const opening = labels.error === ENGLISH.error ? prefix : `${sanitize(labels.error)}:`;
  const lines = [`${look.styles.error(opening)} ${message}`, ...question(wordsMeant(error, page), painter, width)];
  const text = `${lines.join('\n')}\n`;
  if (error.showsHelp) return text;
  const usage = usageLines(page).map((line) => sanitize(line).trim().split('\n')[0] as string);
  const command = !error.hasHint && helpLine(page, error.helpNames);
  const advice = [
    drawSections([{ title: labels.usage, blocks: [{ type: 'usage', lines: usage }] }], page, layout),
    command
      ? drawSections([{ blocks: [{ type: 'text', text: fill(labels.moreInformation, { command }) }] }], page, layout)
      : '',
  ].join('');
  return advice ? `${text}\n${advice}` : text;
}
