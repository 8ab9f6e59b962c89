// Tells Node's own options from the script and its arguments, on a script's first line and in a call of Node.
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { resolve } from 'node:path';
import type { NodeCommand } from './report.js';

/** Captures the options on a line such as `#!/usr/bin/env -S node --no-warnings`. */
const NODE_SHEBANG = /^#!.*?[/ ]node(?:js)?(?:[ \t]+(.*))?$/;
/** `env -S` lets quotes protect spaces, and removes them. */
const SHEBANG_WORD = /(?:"[^"]*"|'[^']*'|\S)+/g;
const MAX_FIRST_LINE = 256;
/** Options whose value may name a file, and be the next word. */
const BEFORE_FILE =
  /^-r$|^--(?:require|import|allow-fs-\w+|env-file.*|(?!.*default).*(?:loader|file|config|policy|dir|path))$/;

function firstLineOf(file: string): string {
  try {
    const [descriptor, bytes] = [openSync(file, 'r'), Buffer.alloc(MAX_FIRST_LINE)];
    const text = bytes.toString('utf8', 0, readSync(descriptor, bytes));
    closeSync(descriptor);
    return text.split(/\r?\n/)[0] ?? '';
  } catch {
    // A file that is missing is reported when it is started.
    return '';
  }
}

/** The options that the file's first line gives to Node. Undefined if that line does not name Node. */
export function shebangOptions(file: string): string[] | undefined {
  const shebang = NODE_SHEBANG.exec(firstLineOf(file));
  if (!shebang) return undefined;
  return (shebang[1]?.match(SHEBANG_WORD) ?? []).map((word) => word.replace(/(["'])(.*?)\1/g, '$2'));
}

/** Divides the arguments of `node`. A word after an option is taken for its value, unless it is evidently the script. */
export function splitAtScript(words: readonly string[], cwd: string): Pick<NodeCommand, 'options' | 'args'> {
  const found = words.findIndex((word, index) => {
    const before = words[index - 1] ?? '';
    if (word.startsWith('-')) return false;
    return !/^-[^=]*$/.test(before) || (!BEFORE_FILE.test(before) && existsSync(resolve(cwd, word)));
  });
  const last = words.findLastIndex((word) => !word.startsWith('-'));
  const at = [found, last].find((index) => index >= 0) ?? words.length;
  return { options: words.slice(0, at), args: words.slice(at) };
}
