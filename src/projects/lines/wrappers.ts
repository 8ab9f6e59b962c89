// Programs that run another command with no `--` before it, as in `c8 mocha`. This is built into the hook's libraries.
// Only a list can tell them: in `rimraf prisma`, the tool's name is a folder.

/** Each wrapper, with the words that may stand between it and its command, or that are commands of its own. */
const WRAPPERS = new Map<string, { readonly skips?: RegExp; readonly own?: readonly string[] }>([
  ['c8', { own: ['report', 'check-coverage'] }],
  ['nyc', { own: ['report', 'check-coverage', 'instrument', 'merge'] }],
  ['timeout', { skips: /^[\d.]+[smhd]?$/ }],
  ...['cross-env', 'env', 'node', 'nice', 'nohup', 'sudo', 'time', 'xvfb-run'].map((name) => [name, {}] as const),
]);

/**
 * The command that gets the words after a wrapper's line: empty if that is uncertain, and undefined if the words are
 * the first program's own. `isCommand` says whether a word names a tool of the project, or a launcher.
 */
export function wrappedCommand(words: readonly string[], isCommand: (word: string) => boolean): string[] | undefined {
  const [name = '', ...args] = words;
  const wrapper = WRAPPERS.get(name);
  if (!wrapper) return undefined;
  // Node takes the path of a script, and would not find a command.
  const runs = (word = ''): boolean =>
    name === 'node' ? word.includes('/') && isCommand(word) : isCommand(word) || WRAPPERS.has(word);
  for (const [index, word] of args.entries()) {
    if (word.startsWith('-') || wrapper.skips?.test(word)) continue;
    const mayBeValue = /^-[^=]*$/.test(args[index - 1] ?? '');
    if (wrapper.own?.includes(word)) return undefined;
    if (runs(word) && !(mayBeValue && runs(args[index + 1]))) return args.slice(index);
    if (!mayBeValue) return [];
  }
  return args.every((word) => word.startsWith('-')) ? undefined : [];
}
