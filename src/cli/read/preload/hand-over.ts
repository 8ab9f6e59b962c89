// Recognises a child process to which the program passes our request on.
import { basename, resolve } from 'node:path';
import { findExecutables } from '../../../system/executables.js';
import type { Child } from './children.js';
import { shebangOptions, splitAtScript } from './node-command.js';
import type { HandOver, NodeCommand } from './report.js';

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
