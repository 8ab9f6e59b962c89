import { complete, generateScript } from 'tabwright';
import { describe, expect, onTestFinished, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { Sandbox } from '../support/sandbox.js';
import { isMissing, WALKERS } from '../support/tools.js';
import { DRIVERS, requestedLines } from './walkers.js';

// Random lines seldom get far into a list of values, so here every line of a few words is tried.

const choices = ['web', 'worker'];
const app = (syntax) => ({
  name: 'app',
  syntax,
  flags: [
    { names: ['--scope'], takes: 'many', choices, repeatable: true, inherited: true },
    { names: ['-l', '--loud'], inherited: true },
  ],
  commands: [
    {
      name: 'stop',
      args: [{ name: 'names', variadic: true, choices: [...choices, 'db'] }],
      flags: [
        { names: ['--only'], takes: 'any', choices, repeatable: true },
        { names: ['--skip'], takes: 'many', choices, repeatable: true },
        { names: ['-a', '--all'] },
        { names: ['-A', '--any'] },
        { names: ['-m'], choices: ['fast'] },
        { names: ['--set'], complete: { keys: { level: ['low', 'high'], levels: ['all'] } } },
      ],
    },
    { name: 'compute', args: [{ name: 'hosts', variadic: true, complete: { run: ['printf', 'web\nworker\n'] } }] },
    { name: 'completion', givesWay: true },
  ],
});

const EXPECTED = {
  'stop web w': 'worker',
  'stop web --loud db ': 'worker',
  'compute web w': 'worker',
  '--scope ': 'web worker',
  '--scope web ': 'worker',
  '--scope web --loud st': 'stop',
  'stop --skip web --only ': 'web worker',
  'stop --only web --set level=low --only w': 'worker',
  'stop --skip web --set level=low ': 'db web worker',
  'stop --set ': 'level= levels=',
  'stop --set level': 'level= levels=',
  'stop --set level=': 'level=high level=low',
  'stop --set=levels=': '--set=levels=all',
  'stop -aA d': 'db',
  'stop -aAm ': 'fast',
  'stop -am fast --a': '--any',
  comp: 'compute',
  compl: 'completion',
  '': 'completion compute stop',
};

const WORDS = ['web', '--scope', '--only', '--skip', '--loud'];
const CLUSTERS = ['-al', '-lm', '-ma', '-az', '-a=', '-+a'].flatMap((word) =>
  ['', '--'].map((last) => ['stop', word, last]),
);
const longer = (lines) => lines.flatMap((line) => WORDS.map((word) => [...line, word]));
const ALL = longer(longer(longer([['stop']]))).flatMap((line) => [
  [...line, ''],
  [...line, 'worker', ''],
]);

const SYNTAXES = {
  layered: {},
  reread: { dispatch: 'reread', valuesTakeFlags: false, greedyAfterEquals: true, unknownFlags: 'value' },
};

for (const shell of sampleOf(WALKERS)) {
  describe.skipIf(isMissing(shell))(`in ${shell}`, () => {
    test.each(Object.keys(SYNTAXES))(
      'listed values of a %s program come from the table',
      { timeout: 240_000 },
      async (name) => {
        const sandbox = new Sandbox();
        sandbox.write('bin/app', `#!/bin/sh\n{ printf '%s\\0' "$@"; printf '\\001'; } >> ../asked\n`, 0o755);
        const driver = await DRIVERS[shell](sandbox);
        onTestFinished(async () => {
          await driver.close();
          sandbox.remove();
        });
        const spec = app(SYNTAXES[name]);
        const log = sandbox.write('asked', '');
        const known = Object.keys(EXPECTED).map((line) => line.split(' '));
        const lines = [...known, ...CLUSTERS, ...ALL];
        const offers = await driver.offers(generateScript(spec, shell), lines);
        const asked = requestedLines(log);
        const text = (words) => [...new Set(words)].sort().join(' ');

        for (const [index, words] of lines.entries()) {
          const line = words.join(' ');
          const engines = text((await complete(spec, words, { cwd: sandbox.cwd })).map(({ value }) => value));
          if (index < known.length) expect(engines, line).toBe(EXPECTED[line]);
          if (index < known.length || !asked.includes(JSON.stringify(words)))
            expect(text(offers[index]), line).toBe(engines);
        }
        expect(asked.length).toBeLessThan(ALL.length * 0.75);
      },
    );
  });
}
