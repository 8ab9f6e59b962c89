import { listedValues, namesKindOfValue } from '../../../spec/listed-values.js';
import type { Flag, Takes } from '../../../spec/types.js';
import type { FlagTerm } from './flag-term.js';
import { itemsOf, listInParentheses, readNotes } from './notes.js';

const NUMBER = /^(?:u?int(?:8|16|32|64|eger)?|float(?:32|64)?|number)$/i;
/** The type names that cobra and optionator print for a repeatable flag. */
const COLLECTS = /^(?:strings|ints|string(?:Array|Slice|ToString)|\[(?:\w+::)?[A-Z][a-z]+\])$/;

/** The inside of `=<file>...` or `[=WHEN]`. */
function bare(value: string): string {
  const inner = value.replace(/^=|\.\.\.$/g, '');
  const enclosed = /^(?:<([^<>]*)>|\[([^[\]]*)\]|\{([^{}]*)\}|\(([^()]*)\))$/.exec(inner);
  return enclosed ? bare(enclosed.slice(1).join('')) : inner.trim();
}

/** `{a,b}`, `<a|b>` and `a|b` list values; `<file|dir>` and `Int|String` list kinds of value. */
function choicesIn(value: string): string[] | undefined {
  const items = /^\[?=?\{.*,|\|/.test(value) ? itemsOf(bare(value)) : undefined;
  if (!items || items.some((item) => /[()]/.test(item))) return undefined;
  if (value.includes('{')) return items;
  const isCapitals = items.every((item) => /^[A-Z_]+$/.test(item));
  // In `task_name`, the last word tells.
  const kinds = items.filter((item) => namesKindOfValue(item.replace(/^.*_/, '')));
  return kinds.length < items.length / 2 && !isCapitals ? items : undefined;
}

/** Whether all of a value is in square brackets. In `[SITE/]NAME`, only a part is optional. */
function isAllBracketed(value: string): boolean {
  let depth = 0;
  return (
    value.startsWith('[') &&
    [...value].every((char) => {
      depth += Number(char === '[') - Number(char === ']');
      return depth > 0 || /\W/.test(char);
    })
  );
}

function takesOf(values: readonly string[]): Takes {
  const [first = ''] = values;
  // kubectl shows a switch with its default. esbuild's `--define:K=V` is all one word.
  if (values.length === 0 || /^=(?:true|false)$|^[:,]/.test(first)) return 0;
  const isOptional = /^\[=|^<\?/.test(first) || (isAllBracketed(first) && !COLLECTS.test(first) && !choicesIn(first));
  if (first !== '=...' && /\.\.\.[>\]]*$/.test(values.join(' ')) && !first.includes(','))
    return isOptional ? 'any' : 'many';
  return isOptional ? 'optional' : values.filter((value, index) => index === 0 || !value.startsWith('[')).length;
}

function placeholderOf(values: readonly string[], takes: Takes): string | undefined {
  const shown = typeof takes === 'number' ? values.slice(0, takes) : values.slice(0, 1);
  const names = shown.map((value) => bare(value).replace(/\[=.*|::.*|^\?/, ''));
  // clipanion numbers its values, as in `#0`, which says nothing about them.
  if (!names.every((name) => /^(?:[^'"[#]|\[[^\]]*\]\w)/.test(name))) return undefined;
  // Completion would take the placeholder `WHEN|HOW` for a list of values.
  if (listedValues(names[0] ?? '')) return names[0]?.replace(/[^|]+/g, '<$&>');
  return names.length > 1 ? names.map((name) => `<${name}>`).join(' ') : names[0];
}

/** A flag from its term and the lines of its description. */
export function readFlag(
  term: Pick<FlagTerm, 'names' | 'values' | 'negatable' | 'repeatable'>,
  lines: readonly string[],
): Flag {
  const { aliases = [], type, choices: listed, ...notes } = readNotes(lines);
  const [first = ''] = term.values;
  const spellings = [...new Set([...term.names, ...aliases.filter((alias) => /^--?\w[\w-]*$/.test(alias))])];
  const names = spellings.filter(
    (name) => !spellings.includes(name.replace(/^--no-/, '--')) || !name.startsWith('--no-'),
  );
  const isSwitch = type === 'boolean' || type === 'count';
  const implied = type === 'array' ? 'many' : !isSwitch && (type || listed) ? 1 : 0;
  const takes = term.values.length > 0 ? takesOf(term.values) : implied;
  const shown = takes === 0 ? undefined : choicesIn(first);
  const placeholder = shown ? undefined : placeholderOf(term.values, takes);
  const mayBeListed = takes !== 0 && !/file|dir|path|glob|url|num|int|token|secret|password/i.test(placeholder ?? '');
  return {
    names: names.sort((a, b) => Number(a.length > 2) - Number(b.length > 2)),
    ...notes,
    takes,
    placeholder,
    choices:
      takes === 0 ? undefined : (shown ?? listed ?? (mayBeListed ? listInParentheses(notes.description) : undefined)),
    type: NUMBER.test(placeholder ?? '') ? 'number' : type === 'array' ? undefined : type,
    negatable: term.negatable || names.length < spellings.length || undefined,
    repeatable: term.repeatable || COLLECTS.test(first) || type === 'array' || type === 'count' || undefined,
  };
}
