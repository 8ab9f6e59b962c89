import { likelyMeant } from '../spec/nearest.js';
import { SHELLS, type Shell } from '../spec/types.js';

/** What the engine and the script generator need to know about a shell. */
export interface Dialect {
  /** The shell's other names, as executables or as people type them. */
  readonly aliases: readonly string[];
  /** The file extension of the shell's templates. */
  readonly ending: string;
  /**
   * `prefix`: the walker gets only the matching candidates. `loose`: the walker gets all, and the shell filters them.
   * `words`: the shell has no walker, and gets whole words, files included.
   */
  readonly reply: 'prefix' | 'loose' | 'words';
  /** Makes a line of a reply safe for the way in which the shell reads it. */
  readonly encode?: (line: string) => string;
  /** The longest list that the shell's walker searches quickly, if there is a limit. */
  readonly pageSize?: number;
  /** The shell's menu can have a heading for each group. */
  readonly hasGroups?: boolean;
  /** Quotes text as a string literal of the shell. */
  readonly quote: (text: string) => string;
  /** Quotes a table row, if that differs from `quote`. */
  readonly quoteRow?: (row: string) => string;
  /** Between the items of a list literal, and between rows. */
  readonly separators: readonly [items: string, rows: string];
}

/** Writes all but printable ASCII and tab as `\uXXXX`, which JSON and .NET regular expressions both read. */
export function escapeNonAscii(text: string): string {
  return text.replace(/[^\t -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

const backslashed = (text: string): string => text.replace(/[\\']/g, '\\$&');
const doubled = (text: string): string => `'${text.replaceAll("'", "''")}'`;
// Unlike '…', this form means the same under zsh's RC_QUOTES.
const ansiC = (text: string): string => `$'${backslashed(text)}'`;
const forRegexUnescape = (text: string): string => escapeNonAscii(text.replaceAll('\\', '\\\\'));

function powershellLiteral(text: string): string {
  return /^[ -~]*$/.test(text) ? doubled(text) : `([regex]::Unescape(${doubled(forRegexUnescape(text))}))`;
}

export const DIALECTS: Readonly<Record<Shell, Dialect>> = {
  bash: { aliases: [], ending: '.bash', reply: 'prefix', pageSize: 32, quote: ansiC, separators: [' ', '\n'] },
  zsh: {
    aliases: [],
    ending: '.zsh',
    reply: 'loose',
    hasGroups: true,
    quote: ansiC,
    quoteRow: backslashed,
    separators: [' ', '\\001'],
  },
  fish: {
    aliases: [],
    ending: '.fish',
    reply: 'loose',
    quote: (text) => `'${backslashed(text)}'`,
    separators: [' ', ' \\\n'],
  },
  powershell: {
    aliases: ['pwsh'],
    ending: '.ps1',
    reply: 'prefix',
    encode: forRegexUnescape,
    quote: powershellLiteral,
    quoteRow: (row) => doubled(forRegexUnescape(row)),
    separators: [', ', ',\n'],
  },
  nushell: {
    aliases: ['nu'],
    ending: '.nu',
    reply: 'words',
    quote: (text) => `"${text.replace(/[\\"]/g, '\\$&')}"`,
    separators: [' ', '\n'],
  },
  elvish: { aliases: [], ending: '.elv', reply: 'words', quote: doubled, separators: [' ', '\n'] },
};

export { SHELLS };

/** Whether the shell answers from a table. The others ask the program on every TAB. */
export function hasWalker(shell: Shell): boolean {
  return DIALECTS[shell].reply !== 'words';
}

export function findShell(name: string): Shell | undefined {
  const wanted = name.toLowerCase();
  return SHELLS.find((shell) => shell === wanted || DIALECTS[shell].aliases.includes(wanted));
}

export function toShell(name: string): Shell {
  const shell = findShell(String(name));
  if (shell) return shell;
  const meant = likelyMeant(String(name), SHELLS);
  const hint = meant ? ` Did you mean ${meant}?` : '';
  throw new Error(`${JSON.stringify(name)} is not a supported shell.${hint} Supported: ${SHELLS.join(', ')}.`);
}
