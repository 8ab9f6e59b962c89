import { withoutStyles } from '../../terminal/style-codes.js';

// Whether a description already states a fact, so that no note has to repeat it. In doubt, the note stays.

/** Without colours and quotes, which authors put around values as they please. */
function bare(text: string): string {
  return withoutStyles(text).replace(/["'`]/g, '');
}

/** `(default: 80)`, `Defaults to 80.` or `esm (default)`. */
export function saysDefault(description: string, value: string): boolean {
  if (!/default/i.test(description) || bare(value) === '') return false;
  const [text, wanted] = [bare(description), bare(value)];
  const openings = text.matchAll(/\bdefaults?(?: value)?(?: ?[:=]| is| to)\s*|[([]default /gi);
  const isStated = [...openings].some(({ 0: { length }, index }) => {
    const end = index + length + wanted.length;
    return text.startsWith(wanted, index + length) && /^([.,;]?(\s|$)|[)\]])/.test(text.slice(end, end + 2));
  });
  return isStated || ` ${text}`.includes(` ${wanted} (default)`);
}

const SEPARATOR = /,? (?:or|and) |, ?| ?[|/] ?/;
const LIST = new RegExp(String.raw`(?<![^\s,|/])[^\s,|/]+(?:(?:${SEPARATOR.source})[^\s,|/]+)+`, 'g');

/** Whether the description has a list of just these values. */
export function saysChoices(description: string, choices: readonly string[]): boolean {
  if (!choices.every((choice) => description.includes(choice))) return false;
  const lists = bare(description).replaceAll(' (default)', '').match(LIST) ?? [];
  return lists.some((list) => {
    const items = list.replace(/^.*?[([{<]|[)\]}>.;]{1,3}$/g, '').split(SEPARATOR);
    return items.length === choices.length && choices.every((choice) => items.includes(choice));
  });
}

/** Whether the description is tagged with the word, as in `[deprecated] …`, `… (required)` or `Deprecated: …`. */
export function saysTag(description: string, word: string): boolean {
  const tag = word.toLowerCase();
  if (!description.toLowerCase().includes(tag)) return false;
  const parts = bare(description.toLowerCase()).split(/[()[\]*]|[.:!,;](?=\s|$)| [-–—] /);
  return parts.some((part) => part.trim() === tag);
}

/** Whether the description names this environment variable. */
export function saysVariable(description: string, name: string): boolean {
  return description.includes(name) && bare(description).split(/\W+/).includes(name);
}
