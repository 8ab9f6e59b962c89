// Recognises a child process to which the program passes our request on.
import { closeSync, openSync, readSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { findExecutables } from '../../system/executables.js';
import type { Child } from './children.js';
import type { HandOver } from './report.js';

const NODE_NAME = /^node(?:js|\.exe)?$/i;
/** Captures the options on a line such as `#!/usr/bin/env -S node --no-warnings`. */
const NODE_SHEBANG = /^#!.*?[/ ]node(?:js)?(?: +(.*))?$/;
const MAX_FIRST_LINE = 256;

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

/** The arguments with which Node does the same as starting `file`. Undefined for a program in another language. */
function nodeArgumentsFor(file: string): string[] | undefined {
  if (file === process.execPath || NODE_NAME.test(basename(file))) return [];
  const shebang = NODE_SHEBANG.exec(firstLineOf(file));
  return shebang ? [...(shebang[1]?.match(/\S+/g) ?? []), file] : undefined;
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
    const nodeArguments = nodeArgumentsFor(file);
    if (nodeArguments) {
      const added = Object.entries(env).filter(([key, value]) => value !== inherited[key] || key === 'NODE_PATH');
      const node = { args: [...nodeArguments, ...args.slice(0, -1)], env: Object.fromEntries(added) };
      return { file, node, words: [last] };
    }
    // A non-Node program runs unconfined. An argument that is not ours, such as a path, could make it do real work.
    return args.every((arg) => arg === '--help' || words.includes(arg)) ? { file, words: args } : undefined;
  };
}
