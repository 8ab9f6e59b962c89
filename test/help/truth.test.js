import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { PATIENCE, runs } from '../support/seed.js';
import { MARK, subjectFor } from './declarations.js';

afterEach(() => vi.unstubAllEnvs());

/** What a reader learns from the flag's row. */
function claimsOn(page) {
  const [, term, notes] = new RegExp(`^ +(-.*?)\\s+${MARK}(.*)$`, 'm').exec(page);
  return {
    value: / ([<[])/.exec(term)?.[1],
    isRequired: notes.includes('(required)'),
    fallback: /\(default: (.*?)\)/.exec(notes)?.[1],
    variable: /\(env: (.*?)\)/.exec(notes)?.[1],
    isNegatable: /--(\[no-\]|no-)/.test(page),
  };
}

function confirm(claims, declared, subject) {
  const parse = (...args) => subject.parse(declared, args);
  const flag = `--${declared.name}`;
  const [absent, alone, followed] = [parse(), parse(flag), parse(flag, '7')];

  expect(absent.error !== undefined, 'required').toBe(claims.isRequired);
  if (claims.fallback !== undefined) expect([absent.value].flat().join(', '), 'default').toBe(claims.fallback);
  if (claims.isNegatable) expect(parse(`--no-${declared.name}`).value, 'negation').toBe(false);

  if (claims.value) expect([followed.value].flat().map(String), 'takes a value').toContain('7');
  else if (!subject.eatsByMistake?.(declared)) expect(followed.operands.map(String), 'takes none').toEqual(['7']);
  // Without a value that it needs, a flag is refused, empty or ignored. It never acts as a switch.
  if (claims.value === '<') expect(alone.value === true && absent.value !== true, 'needs its value').toBe(false);
  else expect(alone.error, 'stands alone').toBeUndefined();

  if (claims.variable) {
    const isSwitch = !claims.value && declared.type !== 'count';
    vi.stubEnv(claims.variable, isSwitch ? 'true' : '7');
    const { value } = parse();
    vi.unstubAllEnvs();
    if (declared.type === 'count') expect(value, 'variable').toBeGreaterThan(0);
    else expect([value].flat().join(), 'variable').toBe(isSwitch ? 'true' : '7');
  }
}

test.each([
  ['commander9', 100],
  ['commander', 200],
  ['commander15', 100],
  ['yargs17', 50],
  ['yargs', 100],
  ['cac6', 100],
  ['cac', 100],
])('%s confirms what the page says of a flag', { timeout: PATIENCE }, async (framework, count) => {
  const subject = await subjectFor(framework);
  const property = fc.asyncProperty(subject.declaration, async (declared) => {
    confirm(claimsOn(await subject.page(declared)), declared, subject);
  });
  await fc.assert(property, runs(count));
});
