import { namesKindOfValue } from '../../../spec/listed-values.js';
import type { Flag } from '../../../spec/types.js';

/** The annotations that parsers add to a description in a fixed form, such as `[default: 3]`. */
export type Notes = Pick<Flag, 'description' | 'choices' | 'default' | 'type' | 'required' | 'env' | 'comma'> & {
  readonly aliases?: readonly string[];
};

/** The patterns for each kind of note. Each captures the note's content as its only group. */
const FORMS = {
  choices: [
    /\[(?:choices|possible values): ([^[\]]+)\]/i,
    /\(choices: ([^()]+?)(?:\)|, (?=default:|preset:|env:))/,
    /<options: ([^<>]+)>/,
    / - either: (.+?)(?= - default: |$)/m,
    /^one (?:of|or more): (.+)$/m,
  ],
  default: [
    /\[default: ([^[\]]*(?:\[[^[\]]*\])?)\]/i,
    /\(default:? ("[^"]*"|[^ ()]+)\)/,
    / - default: (.+)$/m,
    /^default: (.+)$/m,
  ],
  type: [/\[(boolean|string|number|array|count)\]/, /^type: (\w+)$/m],
  required: [/[[(](required)[\])]/],
  env: [/\[env: (\w+)(?:=[^[\]]*)?\]/, /\[\$([A-Z_0-9]+)\]/],
  aliases: [/\[alias(?:es)?: ([^[\]]+)\]/],
} as const;

/** Lists of values that are part of a sentence, and so stay in the description. */
const BARRED = [
  /(?:\(|one of: )([\w-]+(?: \| [\w-]+)+)(?:[,)]|$)/,
  /^(?:[^.=]{1,120} )?\{([\w-]+(?:\|[\w-]+)+)\}(?=[ .]|$)/,
];

const unquoted = (text: string): string => text.trim().replace(/^(["'`])(.*)\1$/, '$2');

/** The items of `a, b or c`, `a|b` or `"a b", "c"`. A list of anything but words and quotations is prose. */
export function itemsOf(list: string): string[] | undefined {
  const items = list.split(/, or | or |[,|]/).map((item) => item.trim());
  const isList = items.every((item) => /^(?:[^\s<>[\]{}]+|"[^"]+")$/.test(item) && item !== '...');
  return isList ? [...new Set(items.map(unquoted))] : undefined;
}

/** Words that make a list in parentheses a remark on the flag, or leave the list open. */
const REMARK = /^(?:optional|required|repeatable|deprecated|experimental|default|etc|more|others?)$/;
const NOT_ALL_VALUES = /\b(?:e\.g|examples?|such as|like|not|except|separated|list)\b|\. /i;

/** The values in `Dialect (sh, bash, dash)`: three or more plain words, which end a description of one sentence. */
export function listInParentheses(description = ''): string[] | undefined {
  const [, lead = '', list] = /^([^()]{1,100}) \(([a-z][\w-]*(?:, [a-z][\w-]*){2,})\)\.?$/.exec(description) ?? [];
  if (list === undefined || NOT_ALL_VALUES.test(lead)) return undefined;
  const items = [...new Set(list.split(', '))];
  return items.some((item) => REMARK.test(item) || namesKindOfValue(item)) ? undefined : items;
}

/** Joins wrapped lines. A note or a list item starts a new line. */
function joined(lines: readonly string[]): string {
  const standsAlone = /^(?:(?:type|default|one of|one or more): |[-*] (?!either:|default:)|$)/;
  const joint = (line: string, previous: string): string =>
    previous === '' || (standsAlone.test(line) && !previous.endsWith(' -')) ? '\n' : ' ';
  return lines
    .map((line, index) => (index === 0 ? line : joint(line, lines[index - 1] as string) + line))
    .join('')
    .replace(/ {2,}/g, ' ');
}

/** Descriptions longer than this are manuals, whose notes are not in a fixed form. */
const MAX_ANNOTATED = 4000;

/** Joins the wrapped lines of a description, and takes its notes out. */
export function readNotes(lines: readonly string[]): Notes {
  let text = joined(lines);
  const comma = /^one or more: /m.test(text) || undefined;
  const take = <T>(forms: readonly RegExp[], read: (content: string) => T | undefined): T | undefined => {
    for (const form of text.length > MAX_ANNOTATED ? [] : forms) {
      const [whole = '', content] = form.exec(text) ?? [];
      const value = content === undefined ? undefined : read(content);
      if (value === undefined) continue;
      // commander puts all its notes in one pair of brackets.
      text = text.replace(whole, whole.endsWith(', ') ? '(' : '');
      return value;
    }
    return undefined;
  };
  const barred = BARRED.map((form) => form.exec(text.slice(0, MAX_ANNOTATED))?.[1])
    .find(Boolean)
    ?.split(/ ?\| ?/);
  const listed = /Possible values:((?:\n- .+)+)/.exec(text)?.[1]?.match(/(?<=\n- )[^\s:]+/g) ?? barred;
  // TypeScript writes two names of one value as `es6/es2015`.
  const choices = take(FORMS.choices, (list) => itemsOf(/^one o/m.test(text) ? list.replaceAll('/', ',') : list));
  const notes = {
    choices: choices ?? listed,
    comma,
    default: take(FORMS.default, unquoted),
    type: take(FORMS.type, (type) => type),
    required: take(FORMS.required, () => true),
    env: take(FORMS.env, (name) => name),
    aliases: take(FORMS.aliases, itemsOf),
  };
  const description = text
    .replace(/ {2,}/g, ' ')
    .replace(/ \n/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
  return { ...notes, description: description || undefined };
}
