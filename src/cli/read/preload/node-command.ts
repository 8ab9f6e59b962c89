// Tells what a script's first line or a child process would run, and whether that child is passed our request.
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { findExecutables } from '../../../system/executables.js';
import type { Child } from './children.js';
import type { HandOver, NodeCommand } from './report.js';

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
function splitAtScript(words: readonly string[], cwd: string): Pick<NodeCommand, 'options' | 'args'> {
  const found = words.findIndex((word, index) => {
    const before = words[index - 1] ?? '';
    if (word.startsWith('-')) return false;
    return !/^-[^=]*$/.test(before) || (!BEFORE_FILE.test(before) && existsSync(resolve(cwd, word)));
  });
  const last = words.findLastIndex((word) => !word.startsWith('-'));
  const at = [found, last].find((index) => index >= 0) ?? words.length;
  return { options: words.slice(0, at), args: words.slice(at) };
}

const NODE_NAME = /^node(?:js|\.exe)?$/i;

/** How Node does the same as starting `file` with `args`. Undefined for a program in another language. */
function nodeCommandFor(file: string, args: readonly string[], cwd: string): Omit<NodeCommand, 'env'> | undefined {
  if (file === process.execPath || NODE_NAME.test(basename(file))) return splitAtScript(args, cwd);
  const options = shebangOptions(file);
  return options && { options, args: [file, ...args] };
}

/**
 * Returns a function that tells whether a child is being passed `words`, the arguments of this process.
 * Call it before the program runs, so that the variables which the program sets for the child can be told apart.
 */
export function handOverFinder(words: readonly string[]): (child: Child) => HandOver | undefined {
  const inherited = { ...process.env };
  return ({ file: name, args, cwd = '.', env = process.env }) => {
    const last = args.at(-1);
    if (last === undefined || (last !== '--help' && last !== words.at(-1))) return undefined;
    const file = /[/\\]/.test(name) ? resolve(cwd, name) : (findExecutables(name, { env })[0] ?? name);
    const command = nodeCommandFor(file, args.slice(0, -1), cwd);
    if (command) {
      const added = Object.entries(env).filter(([key, value]) => value !== inherited[key] || key === 'NODE_PATH');
      const node = { ...command, env: Object.fromEntries(added) };
      return { file, node, words: [last] };
    }
    // A non-Node program runs unconfined. An argument that is not ours, such as a path, could make it do real work.
    return args.every((arg) => arg === '--help' || words.includes(arg)) ? { file, words: args } : undefined;
  };
}
