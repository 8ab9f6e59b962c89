// Reads the scripts of a package.json, as data, for the launcher hook. __MARK__
// Prints a line for each: its name and, if it is one simple command, that command's words, separated by tabs.

const [file, encoding] = process.argv.slice(2);

/** Text, an escape or a quotation in which the shell expands no variable or command. */
const PIECE = /([^\s\\'"$`&|;<>()]+)|\\(.)|'([^']*)'|"((?:[^"\\$`]|\\.)*)"/g;
// Without the inner +, which would make the search exponential.
const WORD = new RegExp(`(?!#)(?:${PIECE.source.replace('+', '')})+`, 'g');

function unquoted(word) {
  const text = (_, plain, escaped, single, double) =>
    plain ?? escaped ?? single ?? double.replace(/\\([$`"\\])/g, '$1');
  return word.replace(PIECE, text);
}

function simpleCommand(script) {
  if (typeof script !== 'string' || /\p{Cc}/u.test(script) || script.replace(WORD, '').trim() !== '') return [];
  const words = script.match(WORD) ?? [];
  const start = words.findIndex((word) => !/^(\w+=.*|cross-env|npx)$/.test(word));
  if (start < 0) return [];
  const [tool, ...args] = words.slice(start).map(unquoted);
  // A shell drops an empty field when it splits the line.
  return args.includes('') ? [] : [tool.replace(/^(\.\/)?node_modules\/\.bin\//, ''), ...args];
}

/** As PowerShell reads it in any code page. */
function ascii(line) {
  return line.replace(/[^\t -[\]-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

const { scripts } = JSON.parse(require('node:fs').readFileSync(file, 'utf8').trim());
for (const [name, script] of Object.entries(scripts ?? {})) {
  const line = [name, ...simpleCommand(script)].join('\t');
  if (/^\P{Cc}+$/u.test(name)) console.log(encoding === 'ascii' ? ascii(line) : line);
}
