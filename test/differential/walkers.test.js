import fc from 'fast-check';
import { complete, generateScript } from 'tabwright';
import { expect, onTestFinished, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { Sandbox } from '../support/sandbox.js';
import { PATIENCE, runs } from '../support/seed.js';
import { isMissing, WALKERS } from '../support/tools.js';
import { lineFor, picks, spec } from './arbitraries.js';
import { DRIVERS, requestedLines } from './walkers.js';

const LINES = 25;
const tidy = (words) => [...new Set(words.map((word) => word.replace(/\/$/, '')))].sort();

for (const shell of sampleOf(WALKERS)) {
  test.skipIf(isMissing(shell))(
    `${shell} gives the engine's answer, or asks it about the very same words`,
    { timeout: PATIENCE },
    async () => {
      const sandbox = new Sandbox();
      for (const file of ['zz.json', 'zz.txt', 'zd/inside']) sandbox.write(`work/${file}`, '');
      sandbox.write('bin/app', `#!/bin/sh\n{ printf '%s\\0' "$@"; printf '\\001'; } >> ../asked\n`, 0o755);
      const driver = await DRIVERS[shell](sandbox);
      onTestFinished(async () => {
        await driver.close();
        sandbox.remove();
      });
      const before = sandbox.snapshot(sandbox.cwd);
      const count = { asked: 0, answered: 0 };
      const property = fc.asyncProperty(
        spec,
        fc.array(picks, { minLength: LINES, maxLength: LINES }),
        async (tree, choices) => {
          const lines = choices.map((chosen) => lineFor(tree, chosen));
          const log = sandbox.write('asked', '');
          const offers = await driver.offers(generateScript(tree, shell), lines);
          const asked = requestedLines(log);
          expect(offers).toHaveLength(LINES);
          for (const [index, words] of lines.entries()) {
            if (asked.includes(JSON.stringify(words))) {
              count.asked++;
              continue;
            }
            // fish matches a typed `*` as a wildcard, whatever it is given.
            if (shell === 'fish' && words.at(-1).includes('*')) continue;
            const expected = tidy((await complete(tree, words, { cwd: sandbox.cwd })).map(({ value }) => value));
            // fish 3 holds back words that begin with a dot until the dot is typed, and fish 4 does not.
            if (shell === 'fish' && words.at(-1) === '' && expected.some((word) => word.startsWith('.'))) continue;
            const { twins } = offers[index];
            const offered = twins ? tidy(twins).slice(0, expected.length === 1 ? 1 : 2) : tidy(offers[index]);
            expect(offered, JSON.stringify(words)).toEqual(expected);
            if (expected.length > 0) count.answered++;
          }
        },
      );
      await fc.assert(property, { ...runs(40), endOnFailure: true });
      expect(sandbox.snapshot(sandbox.cwd)).toEqual(before);
      expect(count.answered).toBeGreaterThan(runs(40).numRuns * 3);
      expect(count.asked).toBeLessThan(runs(40).numRuns * LINES * 0.6);
    },
  );
}
