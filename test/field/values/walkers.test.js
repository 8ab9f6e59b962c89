import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { complete, generateScript } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { awkwardText, printing } from '../../differential/arbitraries.js';
import { DRIVERS } from '../../differential/walkers.js';
import { closing, sandboxForTest } from '../../support/per-test.js';
import { runs } from '../../support/seed.js';
import { isMissing, WALKERS } from '../../support/tools.js';
import { valuesApp } from '../../support/values-app.js';

// Differential tests of what takes a process or two for each line.

const sorted = (offers) => offers.map((words) => [...new Set(words)].sort());

/** Each takes the place of the function that draws a hint. */
const HINT_SPIES = {
  bash: '_tabwright_app_hint() { printf "%s\\n" "$1" >> ../hints; }',
  zsh: '_tabwright_app_hint() { print -r -- "$1" >> ../hints }',
  fish: 'function _tabwright_app_hint; printf "%s\\n" $argv >> ../hints; end',
};

describe.each(WALKERS)('%s', (shell) => {
  const it = test.skipIf(isMissing(shell));

  it("gives the engine's values for a command, from its output and then from the cache", async () => {
    const sandbox = sandboxForTest();
    sandbox.write('bin/app', '#!/bin/sh\n', 0o755);
    sandbox.write('bin/counted', '#!/bin/sh\nprintf . >> ../runs; exec "$@"\n', 0o755);
    const commands = fc.sample(printing, runs(20));
    const specWith = (prefix) => ({
      name: 'app',
      flags: commands.map(({ run }, index) => ({
        names: [`--f${index}`],
        complete: { run: [...prefix, ...run] },
        cache: 600,
      })),
    });
    const lines = commands.flatMap((_, index) => ['a', 'b'].map((typed) => [`--f${index}`, typed]));
    const engines = await Promise.all(lines.map((words) => complete(specWith([]), words)));
    const expected = sorted(engines.map((found) => found.map(({ value }) => value)));
    expect(expected.flat().length).toBeGreaterThan(commands.length / 2);
    const driver = await closing(DRIVERS[shell](sandbox));
    const allValues = await Promise.all(commands.map((_, index) => complete(specWith([]), [`--f${index}`, ''])));
    const empty = allValues.filter((values) => values.length === 0).length;
    for (const round of [1, 2]) {
      expect(sorted(await driver.offers(generateScript(specWith(['counted']), shell), lines))).toEqual(expected);
      // A command that gives no values is not cached, so it runs for both of its lines in each round.
      expect(readFileSync(sandbox.path('runs'), 'utf8')).toHaveLength(commands.length - empty + 2 * empty * round);
    }
  });

  it("gives the engine's values for a cached predictor, and calls it as often", async () => {
    const { sandbox, ask, calls } = valuesApp();
    const lines = [
      ['--pod', 'w'],
      ['--pod', 'p'],
      ['--zone', 'eu', '--pod', 'p'],
      ['--node=n'],
      ['--node=no'],
      ['--team', 'a'],
      ['--team', 'b'],
    ];
    const expected = lines.map((words) =>
      ask(words)
        .lines.slice(2)
        .map((line) => line.split('\t')[0]),
    );
    const enginesCalls = calls();
    const driver = await closing(DRIVERS[shell](sandbox));
    expect(sorted(await driver.offers(sandbox.run('app', ['completion', shell]).stdout, lines))).toEqual(expected);
    // A shell may keep the reply for the rest of the line, so the lone hint is asked for once or twice.
    expect(calls().length - enginesCalls.length).toBeOneOf([4, 5]);
    expect(enginesCalls).toEqual(['', '', '', '', '']);
  });

  test.skipIf(isMissing(shell) || !HINT_SPIES[shell])(
    'shows the same hints from its table as from the engine',
    async () => {
      const sandbox = sandboxForTest();
      sandbox.write('work/zz.txt', '');
      const kinds = [
        { placeholder: 'n' },
        { placeholder: 'url' },
        { choices: ['one'] },
        { complete: { run: ['false'] } },
      ];
      const flags = fc.sample(awkwardText, runs(8)).map((text, index) => ({
        names: [`--f${index}`],
        [index < kinds.length ? 'description' : 'hint']: `${index} ${text}.`,
        ...kinds[index % kinds.length],
      }));
      const spec = { name: 'app', flags };
      sandbox.command(
        'app',
        sandbox.script('app.cjs', `require('tabwright').serveCompletion(${JSON.stringify(spec)})`),
      );
      const lines = flags.flatMap(({ names: [name] }) => [[name, 'q'], [`${name}=./z`]]);
      const driver = await closing(DRIVERS[shell](sandbox));
      const answers = async (dynamic) => {
        const log = sandbox.write('hints', '');
        const script = `${generateScript({ ...spec, completion: { dynamic } }, shell)}\n${HINT_SPIES[shell]}\n`;
        const offers = await driver.offers(script, lines);
        return { offers, hints: [...new Set(readFileSync(log, 'utf8').split('\n').filter(Boolean))] };
      };
      const fromTable = await answers(false);
      expect(sandbox.takeRequests()).toEqual([]);
      expect(fromTable.hints).toHaveLength(flags.length);
      expect(await answers(true)).toEqual(fromTable);
      expect(sandbox.takeRequests()).toHaveLength(lines.length);
    },
  );
});
