import type { Answer } from './engine/engine.js';
import type { Item } from './engine/menu.js';
import { oneLine } from './engine/menu.js';
import type { TableSlot } from './script/slots.js';

// The table and the reply encode candidates and options alike, so that a walker shows both with the same code.
// docs/formats.md describes them.

function kindLetter({ kind, noSpace }: Item): string {
  return kind === 'command' ? 'c' : noSpace ? 'n' : kind === 'flag' ? 'f' : 'w';
}

/** With `withGroup`, the item's heading follows the letter of its kind. */
export function itemLine(item: Item, withGroup = false): string {
  return `${item.value}\t${item.description}\t${kindLetter(item)}${withGroup ? oneLine(item.group) : ''}`;
}

type OptionLineFields = Partial<Pick<Answer, 'files' | 'guessed' | 'comma' | 'keepOrder' | 'about'>> &
  Pick<TableSlot, 'needsPath' | 'isCommand' | 'variadic' | 'borrowsHint'>;

/** The option letters and the extensions, separated by spaces; then, after tabs, the value's name and its hint. */
export function optionLine(fields: OptionLineFields): string {
  const { files, guessed, needsPath, comma, keepOrder, about, isCommand, variadic, borrowsHint } = fields;
  const fileLetters = files ? [files.only ? 'd' : 'f', guessed && 'g', needsPath && 'p'] : [];
  const letters = [
    '-',
    ...fileLetters,
    comma && 'c',
    variadic && 'u',
    keepOrder && 'k',
    borrowsHint && 'h',
    about?.isMessage && 'm',
    isCommand && 'x',
  ];
  const options = [letters.filter(Boolean).join(''), ...(files?.extensions ?? [])].join(' ');
  return about ? `${options}\t${about.name}\t${about.hint}` : options;
}

/** Wraps a reply in begin and end markers, so that a script can ignore whatever the host printed before it. */
export function frame(lines: readonly string[]): string {
  return ['', '::tabwright:1:begin', ...lines, '::tabwright:1:end', ''].join('\n');
}
