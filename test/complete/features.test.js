import { generateScript } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { DRIVERS, scriptAlone } from '../differential/walkers.js';
import { sampleOf } from '../support/matrix.js';
import { closing, sandboxForTest } from '../support/per-test.js';
import { isMissing, WALKERS } from '../support/tools.js';

// A script carries only the shell code that its table uses, so each feature must work with no other beside it.

const value = (more) => ({ flags: [{ names: ['--x'], takes: 1, ...more }] });
const many = Array.from({ length: 40 }, (_, index) => `v${index}`);
const FEATURES = {
  nothing: [value({ choices: ['one'] }), '--x ', ['one']],
  run: [value({ complete: { run: ['echo', 'one'] } }), '--x ', ['one']],
  cache: [value({ complete: { run: ['echo', 'one'] }, cache: 60 }), '--x ', ['one']],
  command: [{ args: [{ name: 'line', variadic: true, complete: 'command' }] }, 'only-prog', ['only-program']],
  comma: [value({ choices: ['a', 'b', 'c'], comma: true }), '--x a,', ['a,b', 'a,c']],
  variadic: [value({ choices: ['a', 'b'], takes: 'many' }), '--x=a --x ', ['b']],
  extensions: [value({ complete: { extensions: ['json'] } }), '--x zz', ['zz.json']],
  order: [value({ choices: ['b', 'a'], order: 'keep' }), '--x ', ['a', 'b']],
  headings: [{ commands: [{ name: 'one', group: 'First' }] }, '', ['one']],
  pages: [value({ choices: many }), '--x v39', ['v39']],
  repeats: [{ ...value(), syntax: { collectsRepeats: true } }, '--x a --', ['--x']],
  yielding: [{ commands: [{ name: 'compute' }, { name: 'completion', givesWay: true }] }, 'comp', ['compute']],
};

const DEFINITION = /(?<=^ *function (?!global))[\w-]+|^_tabwright_app_\w+(?=\(\))/gm;

describe.each(sampleOf(WALKERS))('%s', (shell) => {
  const everything = {
    name: 'app',
    completion: { order: 'keep' },
    commands: [
      ...Object.entries(FEATURES).map(([name, [spec]]) => ({ ...spec, name })),
      { name: 'predictor', ...value({ complete: () => [], cache: 60 }) },
    ],
  };
  const functions = generateScript(everything, shell).match(DEFINITION);

  /** The functions that a script calls without defining them, or defines without calling them. */
  function strays(script) {
    const defined = script.match(DEFINITION);
    const mentions = (name) => script.match(new RegExp(`${name}(?![\\w-])`, 'g'))?.length ?? 0;
    const isStray = (name) => (defined.includes(name) ? mentions(name) < 2 : mentions(name) > 0);
    // fish calls this one on an event.
    return [...functions, ...defined].filter((name) => isStray(name) && !name.endsWith('_forget'));
  }

  test.skipIf(isMissing(shell))(
    'each feature works alone, and brings no unused function',
    { timeout: 120_000 },
    async () => {
      const sandbox = sandboxForTest();
      for (const file of ['zz.json', 'zz.txt']) sandbox.write(`work/${file}`, '');
      for (const name of ['app', 'only-program']) sandbox.write(`bin/${name}`, '#!/bin/sh\n', 0o755);
      const driver = await closing(DRIVERS[shell](sandbox));
      for (const [name, [spec, line, expected]] of Object.entries(FEATURES)) {
        for (const script of [scriptAlone(sandbox, spec, shell), generateScript({ name: 'app', ...spec }, shell)]) {
          expect(strays(script), name).toEqual([]);
          const [offered] = await driver.offers(script, [line.split(' ')]);
          expect([...new Set(offered)].sort(), name).toEqual(expected);
        }
      }
    },
  );

  test('a plain script has no code for requests, caches or another command', () => {
    const [spec] = FEATURES.nothing;
    const [requests, caches, handOver] = [
      /v1:complete/,
      /-values\//,
      /_offer_programs|_path_commands|_other|Get-Other/,
    ];
    for (const code of [requests, caches, handOver]) {
      expect(generateScript(everything, shell)).toMatch(code);
      expect(scriptAlone(sandboxForTest(), spec, shell)).not.toMatch(code);
      if (code !== requests) expect(generateScript({ name: 'app', ...spec }, shell)).not.toMatch(code);
    }
  });
});
