import { describedChoices } from '../../spec/choices.js';
import { negatedName, withoutDashes } from '../../spec/flags.js';
import { summaryOf } from '../../spec/prose.js';
import type { Place } from '../../spec/tree.js';
import type { Command, Flag, Spec, Value } from '../../spec/types.js';
import { sanitize } from '../../terminal/text.js';
import { isGlobalFlag, listedFlags } from '../sections/listed-flags.js';
import { shownPlaces } from '../sections/manual.js';
import { fullName, shown } from '../sections/usage.js';

/** A command, flag or topic that a search can find. */
export interface Subject {
  /** The command itself, the command that has the flag, or the root for a topic. */
  readonly place: Place;
  readonly flag?: Flag;
  readonly topic?: string;
  readonly names: readonly string[];
  /** The text of its row in help. */
  readonly summary: string;
  /** What else its help says. */
  readonly body: string;
}

/** The points for one word of a search, by where it is found. */
const POINTS = { name: 100, startOfName: 60, inName: 30, startOfWord: 20, inSummary: 8, inBody: 4 };

function joined(texts: readonly (string | undefined)[]): string {
  const text = texts.filter(Boolean).join('\n');
  return text.includes('\u001b') ? sanitize(text) : text;
}

/** A line for each choice that has a meaning, or else one for them all. */
function choicesText(value: Value): string | undefined {
  const choices = value.verbatim ? undefined : describedChoices(value);
  if (!choices?.some(({ description }) => description)) return value.choices?.join(', ');
  return choices.map(({ value, description }) => (description ? `${value}: ${description}` : value)).join('\n');
}

function commandSubject(place: Place): Subject {
  const { name, aliases = [], description, details, epilog, examples = [], args }: Command = place.command;
  const body = joined([
    description,
    details,
    ...shown(args).flatMap((argument) => [argument.name, argument.description, choicesText(argument)]),
    ...examples.flatMap(({ comment, command }) => [comment, command]),
    epilog,
  ]);
  // The program's own name is in every path, so it would make the root the best match.
  return { place, names: place.parent ? [name, ...aliases] : [], summary: joined([summaryOf(place.command)]), body };
}

/** A flag is found once: on the command that declares it, or where the search starts if that is further down. */
function flagSubjects(place: Place, isTop: boolean): Subject[] {
  return listedFlags(place).flatMap((use) => {
    const { flag, owner } = use;
    const isSharedHelp = flag.names.includes('--help') && isGlobalFlag(use, place);
    if (owner.depth > place.depth || (!isTop && (owner.depth < place.depth || isSharedHelp))) return [];
    const negated = negatedName(flag, '');
    const names = negated ? [...flag.names, negated] : flag.names;
    return { place, flag, names, summary: joined([flag.description, choicesText(flag), flag.env]), body: '' };
  });
}

function subjectsBelow(spec: Spec, top: Place): Subject[] {
  const places = shownPlaces(top);
  const topics = Object.entries((!top.parent && spec.topics) || {}).map(([topic, { summary, details }]): Subject => {
    return { place: top, topic, names: [topic], summary: joined([summary]), body: joined([details]) };
  });
  return [...places.map(commandSubject), ...topics, ...places.flatMap((place) => flagSubjects(place, place === top))];
}

function beginsWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/[\p{L}\p{N}]/u.test(text.charAt(at - 1))) return true;
  }
  return false;
}

function pointsFor(word: string, subject: Subject): number {
  const names = subject.names.map((name) => name.toLowerCase()).filter((name) => name.includes(word));
  if (names.some((name) => name === word || withoutDashes(name) === word)) return POINTS.name;
  if (names.length > 0) return names.some((name) => beginsWord(name, word)) ? POINTS.startOfName : POINTS.inName;
  const summary = subject.summary.toLowerCase();
  if (summary.includes(word)) return beginsWord(summary, word) ? POINTS.startOfWord : POINTS.inSummary;
  return subject.body.toLowerCase().includes(word) ? POINTS.inBody : 0;
}

/** Zero unless every word is found. A word may be in the path alone, so that `deploy force` finds `deploy --force`. */
function scoreOf(subject: Subject, words: readonly string[]): number {
  const points = words.map((word) => pointsFor(word, subject));
  const total = points.reduce((sum, more) => sum + more, 0);
  if (total === 0) return 0;
  const path = fullName(subject.place).toLowerCase();
  return words.every((word, index) => points[index] !== 0 || path.includes(word)) ? total : 0;
}

/** What matches all of `words`, in any case, from `top` down. The best comes first; equals keep the order of help. */
export function search(spec: Spec, top: Place, words: readonly string[]): Subject[] {
  const lowered = words.map((word) => word.toLowerCase());
  return subjectsBelow(spec, top)
    .map((subject) => ({ subject, score: scoreOf(subject, lowered) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ subject }) => subject);
}
