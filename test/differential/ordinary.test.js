import { complete, generateScript } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { closing, sandboxForTest } from '../support/per-test.js';
import { isMissing, WALKERS } from '../support/tools.js';
import { DRIVERS, scriptAlone } from './walkers.js';

// The lines that people type need no program, whichever parser reads them.

const LOOSE = { afterDashes: 'rest', valuesTakeFlags: false, booleanWords: true, unknownFlags: 'value' };
const SYNTAXES = {
  commander: {},
  yargs: { ...LOOSE, dispatch: 'reread', attachedValues: 'symbols', greedyAfterEquals: true, negationPrefix: 'no-' },
  cac: { ...LOOSE, dispatch: 'lookahead', attachedValues: 'equals', hyphenatedTakeWord: true, negativeNumbers: false },
  go: { clusters: false },
};

const release = {
  name: 'release',
  args: [{ name: 'target', choices: ['north', 'south'] }],
  flags: [
    { names: ['--plugin'], takes: 'many', repeatable: true },
    { names: ['--release-type'], choices: ['node', 'go'] },
    { names: ['-n', '--count'], choices: ['5', '50'] },
    { names: ['-m'], takes: 1 },
    { names: ['--size'], takes: 2, choices: ['10', '20'] },
    { names: ['--color'], takes: 'optional', choices: ['never'] },
    { names: ['-d', '--dry-run'] },
  ],
};
const app = (name) => ({
  name: 'app',
  syntax: SYNTAXES[name],
  flags: [{ names: ['-j', '--jobs'], takes: 1, inherited: true }],
  commands: [
    name === 'go' ? { ...release, flags: [{ names: ['-n'] }, { names: ['-name'], choices: ['ada'] }] } : release,
    { name: 'serve', default: name !== 'commander', flags: [{ names: ['--port'], takes: 1 }] },
  ],
});

const EVERYWHERE = {
  'release --plugin=foo --release-type no': 'node',
  'release --plugin foo bar --release-type no': 'node',
  'release --plugin foo no': 'notes.txt',
  'release --plugin foo --rel': '--release-type',
  'release --size 10 ': '10 20',
  'release --size 10 20 no': 'north',
  'release --color --release-type ': 'go node',
  'release --dry-run --release-type ': 'go node',
  'release -n=5 no': 'north',
  'release -dn ': '5 50',
};
const JOINED = { 'release -n5 no': 'north', 'release -dn5 --co': '--color', 'release -j4 no': 'north' };
const LINES = {
  commander: { ...EVERYWHERE, ...JOINED, 'release --plugin=foo no': 'north', 'release -n5': '-n5 -n50' },
  yargs: {
    ...EVERYWHERE,
    ...JOINED,
    'release --plugin=foo no': 'notes.txt',
    'release -m -5 no': 'north',
    'release -d true no': 'north',
    'release --dry-run=false no': 'north',
  },
  cac: { ...EVERYWHERE, 'release -n=': '-n=5 -n=50' },
  go: { 'release -name=a': '-name=ada', 'release -name=ada no': 'north' },
};

/** A script with a program behind it may ask about these. */
const UNSURE = {
  commander: {
    'release --unknown --rel': '--release-type',
    'release --unknown no': 'north',
    'release -m -x no': 'north',
    'release -dj4 no': 'north',
    'release --unknown=no': '--unknown=notes.txt',
  },
  yargs: {
    'release --unknown --rel': '--release-type',
    'release --unknown x no': 'north',
    'release --unknown=x no': 'north',
    'release --no-unknown no': 'north',
    '--port 80 release no': 'north',
    '-- no': 'notes.txt',
  },
  cac: { '--count 5 release no': 'north', '--port 80 rel': 'release' },
  go: { 'release -na': '-name' },
};

describe.each(sampleOf(WALKERS))('%s', (shell) => {
  test.skipIf(isMissing(shell))('reads every ordinary line from its table', { timeout: 120_000 }, async () => {
    const sandbox = sandboxForTest();
    sandbox.write('work/notes.txt', '');
    sandbox.write('bin/app', `#!/bin/sh\necho "$*" >> ${sandbox.path('requests')}\n`, 0o755);
    const driver = await closing(DRIVERS[shell](sandbox));
    const check = async (spec, script, expected) => {
      const lines = Object.keys(expected).map((line) => line.split(' '));
      const text = (words) => [...new Set(words)].sort().join(' ');
      const byLine = (offers) => Object.fromEntries(lines.map((words, at) => [words.join(' '), text(offers[at])]));
      const engines = await Promise.all(lines.map((words) => complete(spec, words, { cwd: sandbox.cwd })));
      expect(byLine(engines.map((found) => found.map(({ value }) => value)))).toEqual(expected);
      expect(byLine(await driver.offers(script, lines))).toEqual(expected);
    };
    for (const name of Object.keys(SYNTAXES)) {
      const spec = app(name);
      await check(spec, generateScript(spec, shell), LINES[name]);
      await check(spec, scriptAlone(sandbox, spec, shell), { ...LINES[name], ...UNSURE[name] });
    }
    expect(sandbox.takeRequests()).toEqual([]);
  });
});
