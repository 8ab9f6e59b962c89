// Ground truth from a program's own completion. `score.js` describes the form of a truth.
import { offline } from '../setup.js';

const wordsIn = (text) => text.match(/\S+/g) ?? [];

/** Reads the fish script that clap generates. `args` make the program print it. */
export const fromFish =
  (...args) =>
  (name) => {
    const truth = {};
    const at = (path) => {
      truth[path.join(' ')] ??= { flags: {} };
      return truth[path.join(' ')];
    };
    for (const line of offline([name, ...args]).stdout.match(/^complete .*/gm)) {
      const [, condition = '', options] = /^complete -c \S+(?: -n "([^"]*)")?(.*)/.exec(line);
      const seen = /(?<!not )__fish_\w*(?:using_subcommand|seen_subcommand_from) ([^;]+)/g;
      const path = [...condition.matchAll(seen)].map(([, words]) => wordsIn(words)[0]);
      const bare = options.replace(/ -d '(?:[^'\\]|\\.)*'/, '');
      const names = [...bare.matchAll(/ -([sl]) (\S+)/g)].map(([, kind, word]) => (kind === 's' ? '-' : '--') + word);
      for (const flag of names) at(path).flags[flag] = / -r\b/.test(bare);
      const command = names.length === 0 && / -a "([^"]+)"/.exec(bare)?.[1];
      if (command) at([...path, command]);
    }
    // clap repeats the whole tree below `help`.
    return Object.fromEntries(Object.entries(truth).filter(([path]) => !/(?:^| )help /.test(path)));
  };

/** Walks cobra's `__complete`. Its parser complains about a flag that lacks its value, which tells the two kinds apart. */
export function fromCobra(name) {
  const complete = (...words) => offline([name, '__complete', ...words]);
  const rows = (...words) => complete(...words).stdout.match(/^[^:\s][^\t\n]*\t.*/gm) ?? [];
  const [truth, takesByRow] = [{}, new Map()];
  const visit = (path, inherited) => {
    const flags = {};
    const all = rows(...path, '-');
    for (const row of all.filter((each) => each.startsWith('-') && !inherited.includes(each))) {
      const flag = /^[^=\t]+/.exec(row)[0];
      if (!takesByRow.has(row)) takesByRow.set(row, /needs an argument/.test(complete(...path, flag, '-').stderr));
      flags[flag] = takesByRow.get(row);
    }
    // Old versions add the help flag only when a command runs.
    truth[path.join(' ')] = { flags, accepted: ['-h', '--help', '--version'] };
    const children = path[0] === 'help' ? [] : rows(...path, '').filter((row) => !row.startsWith('-'));
    // An operand's values are offered like commands, but come back again after themselves.
    for (const [word] of children.map((row) => row.split('\t')))
      if (rows(...path, word, '').join() !== children.join()) visit([...path, word], all);
  };
  visit([], []);
  return truth;
}

export function fromClipanion(name) {
  const truth = { '': { flags: {} } };
  for (const { path, options } of JSON.parse(offline([name, '--clipanion=definitions']).stdout)) {
    const words = wordsIn(path).slice(1);
    for (const [index] of words.entries()) truth[words.slice(0, index + 1).join(' ')] ??= { flags: {} };
    for (const { nameSet, definition } of options)
      for (const flag of nameSet) truth[words.join(' ')].flags[flag] = definition.includes(' #0');
  }
  // The definitions leave out the flags that have no description.
  for (const entry of Object.values(truth)) entry.mayHaveFlags = true;
  return truth;
}

/** git's completion knows only long flags, and not those that its commands parse by hand. */
export function fromGit(name) {
  offline([name, 'init', 'repository']);
  const git = (...words) => wordsIn(offline([name, '-C', 'repository', ...words]).stdout);
  const builtIn = git('--list-cmds=parseopt');
  const entries = git('--list-cmds=list-mainporcelain').map((command) => {
    const words = builtIn.includes(command) ? git(command, '--git-completion-helper') : [];
    const listed = words.slice(0, words.includes('--') ? words.indexOf('--') : undefined);
    // A flag without `=` may still take an optional value.
    const flags = listed
      .filter((word) => /^--\w/.test(word))
      .map((word) => [word.replace(/=$/, ''), word.endsWith('=') || null]);
    const mayHaveCommands = /^(?:bisect|bundle|maintenance|notes|sparse-checkout|stash|submodule|worktree)$/.test(
      command,
    );
    return [command, { flags: Object.fromEntries(flags), mayHaveFlags: true, mayHaveCommands }];
  });
  return { '': { flags: {}, mayHaveFlags: true }, ...Object.fromEntries(entries) };
}
