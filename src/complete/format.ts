import type { Answer } from './engine.js';
import type { Item } from './menu.js';

// The table and the reply spell candidates and options alike, so that a walker presents both with the same code.
// docs/formats.md describes them.

function kindLetter({ kind, noSpace }: Item): string {
  return kind === 'command' ? 'c' : kind === 'flag' ? 'f' : noSpace ? 'n' : 'w';
}

export function itemLine(item: Item): string {
  return `${item.value}\t${item.description}\t${kindLetter(item)}`;
}

/** The option letters, then the extensions, separated by spaces. */
export function optionWords(options: Partial<Pick<Answer, 'files' | 'guessed' | 'comma' | 'keepOrder'>>): string {
  const { files, guessed, comma, keepOrder } = options;
  const letters = ['-', files && (files.only ? 'd' : 'f'), files && guessed && 'g', comma && 'c', keepOrder && 'k'];
  return [letters.filter(Boolean).join(''), ...(files?.extensions ?? [])].join(' ');
}

/** Whatever the host printed comes before the first line of this, and is ignored. */
export function frame(lines: readonly string[]): string {
  return ['', '::tabwright:1:begin', ...lines, '::tabwright:1:end', ''].join('\n');
}
