import { mapCompleters } from './completers.js';
import { check, isRecord, listOf, matching, problemsError, record, type Shape } from './shape.js';
import type { Command } from './types.js';

// Validates the command in `complete: { run }`, and lists all such commands in a spec.

const program = matching(
  /^[A-Za-z0-9_][\w.+@-]*$/,
  'the name of a program on PATH, with each argument as a further item',
);
const argument = matching(
  /^[^\u0000-\u0008\u000b-\u001f\u007f-\u009f]*$/,
  'a string with no control character but tab and newline',
);

const command: Shape = {
  ...listOf(argument, 1),
  expected: 'a program and its arguments, such as ["git", "tag"]',
  inspect(words: unknown[], path, problems) {
    for (const [index, word] of words.entries()) check(index ? argument : program, word, `${path}[${index}]`, problems);
  },
};

export const runCompleter: Shape = {
  ...record({ run: command }, ['run']),
  fits: (value) => isRecord(value) && 'run' in value,
};

/** Throws if `words` is not a valid command. Needed for a spec built in code, which nothing has validated. */
export function checkRun(words: readonly string[]): readonly string[] {
  const problems: string[] = [];
  if (!check(command, words, 'run', problems)) throw problemsError(JSON.stringify(words), problems);
  return words;
}

/** Every command that a TAB may run, each once. */
export function commandsRun(command: Command): (readonly string[])[] {
  const all = new Map<string, readonly string[]>();
  mapCompleters(command, (complete) => {
    if (typeof complete === 'object' && 'run' in complete) all.set(JSON.stringify(complete.run), complete.run);
    return complete;
  });
  return [...all.values()];
}
