// A launcher appends the typed words to a script's text, so they reach the last command of that text.

/** Text, an escape or a quotation in which the shell expands no variable or command. */
const PIECE = /([^\s\\'"$`&|;<>()])|\\(.)|'([^']*)'|"((?:[^"\\$`]|\\.)*)"/g;
const WORD = new RegExp(`(?:${PIECE.source})+`, 'g');
/** An escape or any quotation; else, in group 1, what ends a command or begins a comment. */
const BOUNDARY = /\\.|'[^']*'|"(?:[^"\\]|\\.)*"|([;|]|(?<![<>])&|(?<!\S)#)/g;

function unquoted(word: string): string {
  const text = (_: string, plain?: string, escaped?: string, single?: string, double = ''): string =>
    plain ?? escaped ?? single ?? double.replace(/\\([$`"\\])/g, '$1');
  return word.replace(PIECE, text);
}

/** The words of a script's last command. Empty if a variable, a substitution or a redirection makes them uncertain. */
export function lastCommand(script: string): string[] {
  const boundaries = [...script.matchAll(BOUNDARY)].filter(([, sign]) => sign);
  if (/\p{Cc}/u.test(script) || boundaries.some(([, sign]) => sign === '#')) return [];
  const command = script.slice((boundaries.at(-1)?.index ?? -1) + 1);
  if (command.replace(WORD, '').trim() !== '') return [];
  return withoutPrefixes((command.match(WORD) ?? []).map(unquoted));
}

/** A command's words from its program's name on, without what only sets the environment. */
export function withoutPrefixes(words: readonly string[]): string[] {
  const start = words.findIndex((word) => !/^(\w+=.*|cross-env|env|exec)$/.test(word));
  return start < 0 ? [] : words.slice(start);
}
