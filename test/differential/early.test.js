import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FRAMEWORKS } from '../extras/program.js';
import { slowHost } from '../extras/slow-host.js';
import { firstOf } from '../support/matrix.js';
import { PATIENCE, runs } from '../support/seed.js';

const EXTRAS = `{
  '* --tag <words>': { complete: ({ resolved, ...context }) => [JSON.stringify(context), 'one'] },
  'deploy --pod': { complete: async ({ resolved }) => [{ value: (process.env.APP_BRANCH && resolved.branch) || 'none', group: 'Pods' }, { hint: 'More' }] },
  'deploy --branch': { complete: { run: ['echo', 'main'] }, env: 'APP_BRANCH' },
  'deploy --set': { complete: { keys: { a: named('first'), b: named('second'), c: ['listed'] } }, comma: true },
  'lint <...>': { complete: { extensions: ['js'] } },
}`;

const line = fc
  .tuple(
    fc.constantFrom('deploy', 'deploy', 'deploy', 'exec', 'lint', 'help', 'completion'),
    fc.array(fc.constantFrom('one', '--extra', '--branch=x', '--unknown', '--', '-5'), { maxLength: 2 }),
    fc.constantFrom([''], ['-'], ['--tag', ''], ['--pod='], ['--branch', 'm'], ['--set', 'a='], ['--set', 'a=1,b=']),
  )
  .map((parts) => parts.flat());
const env = fc.record({ TABWRIGHT_REPLY: fc.constantFrom('', '2', 'values'), APP_BRANCH: fc.constantFrom('', 'set') });

test.each(firstOf(FRAMEWORKS))("an early answer is the full %s program's", { timeout: PATIENCE }, (framework) => {
  const { install, ask } = slowHost(framework, EXTRAS, { before: 'const named = (name) => () => [name];' });
  install('bash');
  install('fish');
  const property = fc.property(line, fc.constantFrom('bash', 'fish'), env, (words, shell, env) => {
    const full = ask(words, { shell, env: { ...env, NOT_EARLY: '1' } });
    expect(full.isEarly).toBe(false);
    expect(ask(words, { shell, env })).toEqual({ ...full, isEarly: true });
  });
  fc.assert(property, { ...runs(25), endOnFailure: true });
});
