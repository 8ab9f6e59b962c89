// Ground truth from what a program declares to its parser. `score.js` describes the form of a truth.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { FOLDER, MODULES, offline, pathOf } from '../setup.js';

const probe = (file) => join(FOLDER, 'truths', file);

/** Each probe prints what it has caught as JSON, on a line with this prefix. */
const caught = ({ stdout }) => [...stdout.matchAll(/^DECLARED (.*)$/gm)].map(([, json]) => JSON.parse(json));

export function fromGetopt(name) {
  const library = join(MODULES, '.getopt-probe.so');
  execFileSync('cc', ['-shared', '-fPIC', '-o', library, probe('getopt-probe.c')]);
  const [flags] = caught(offline(['env', `LD_PRELOAD=${library}`, name, '--help']));
  return { '': { flags, isGetopt: true } };
}

export function fromArgparse(name) {
  return caught(offline(['/usr/bin/python3', probe('argparse-probe.py'), pathOf(name)]))[0];
}

/** For meow, arg, sade and `util.parseArgs`. None of them is asked for commands, so `commands` has to name those. */
export const fromNodeParser = (commands) => (name) => {
  const env = { NODE_OPTIONS: `--import ${JSON.stringify(probe('node-probe.js'))}` };
  const parsesAt = (...path) => caught(offline([name, ...path, '--help'], env));
  const own = parsesAt();
  // A command's parses follow the program's own. It may declare more flags once it has ruled out `--help`.
  const entryOf = (word) => ({ flags: Object.assign({}, ...parsesAt(word).slice(own.length)), mayHaveFlags: true });
  const below = (commands?.split(' ') ?? []).map((word) => [word, entryOf(word)]);
  return { '': { flags: Object.assign({}, ...own) }, ...Object.fromEntries(below) };
};

/** Every npm command accepts every setting, and names as `params` those that concern it. */
export function fromNpm() {
  const require = createRequire(join(MODULES, 'npm/index.js'));
  const { definitions, shorthands } = require('@npmcli/config/lib/definitions');
  const { commands, aliases } = require('./lib/utils/cmd-list.js');
  const takesValue = (key) => {
    const types = [definitions[key].type].flat().filter((type) => type !== null);
    return types.includes(Boolean) ? (types.length === 1 ? false : null) : true;
  };
  const spelled = (key) => (definitions[key].usage.startsWith('--no-') ? `--no-${key}` : `--${key}`);
  const accepted = [
    ...Object.keys(definitions).flatMap((key) => [`--${key}`, `--no-${key}`]),
    ...Object.keys(shorthands).flatMap((key) => [`-${key}`, `--${key}`]),
  ];
  const entries = commands.map((name) => {
    const { params } = require(`./lib/commands/${name}`);
    const flags = Object.fromEntries((params ?? []).map((key) => [spelled(key), takesValue(key)]));
    const own = Object.keys(aliases).filter((alias) => aliases[alias] === name);
    // Each command picks out its own subcommands, in code.
    return [name, { flags, aliases: own, mayHaveCommands: true }];
  });
  return { '': { flags: {}, accepted }, ...Object.fromEntries(entries) };
}
