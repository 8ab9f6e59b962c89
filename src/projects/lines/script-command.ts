import type { ParseEntry } from 'shell-quote';
import parse from 'shell-quote/parse.js';

// A launcher appends the typed words to a script's text, so they reach the last command of that text.

const endsCommand = (entry: ParseEntry): boolean =>
  typeof entry === 'object' && 'op' in entry && /^[;|&]+$/.test(entry.op);

/** Undefined for a variable, a substitution, a redirection or a comment. */
function wordOf(entry: ParseEntry): string | undefined {
  if (typeof entry === 'string') return entry.includes('`') ? undefined : entry;
  return 'pattern' in entry ? entry.pattern : undefined;
}

/** The words of a script's last command. Empty if they are uncertain. */
export function lastCommand(script: string): string[] {
  try {
    const entries = /\p{Cc}/u.test(script) ? [] : parse(script, () => ({ comment: 'a variable' }));
    const command = entries.slice(entries.map(endsCommand).lastIndexOf(true) + 1);
    const words = command.flatMap((entry) => wordOf(entry) ?? []);
    return words.length === command.length ? withoutPrefixes(words) : [];
  } catch {
    // A substitution is not closed.
    return [];
  }
}

/** A command's words from its program's name on, without what only sets the environment. */
export function withoutPrefixes(words: readonly string[]): string[] {
  const start = words.findIndex((word) => !/^(\w+=.*|cross-env|env|exec)$/.test(word));
  return start < 0 ? [] : words.slice(start);
}
