import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { Command, Option } from 'commander';
import { complete, generateScript } from 'tabwright';
import { extend, toSpec } from 'tabwright/commander';
import { expect, test } from 'vitest';
import { withTabwright } from '../cli/command.js';
import { slowHost } from '../extras/slow-host.js';
import { sandboxForTest } from '../support/per-test.js';
import { ROOT } from '../support/tools.js';

const RUN = { run: ['echo', 'one'] };
const specWith = (extra, option = new Option('--in <x>')) =>
  toSpec(extend(new Command('app').addOption(option), { '--in': extra }));

async function offered(spec, ...words) {
  const sandbox = sandboxForTest();
  for (const file of ['a.json', 'a.txt', 'a.yaml']) sandbox.write(`work/${file}`, '');
  return (await complete(await spec, words, { cwd: sandbox.cwd })).map(({ value }) => value).join(' ');
}

test.each([
  [{ anyOf: [['-', 'b'], () => ['b', 'a.txt'], 'files'] }, '', '- b a.txt a.json a.yaml'],
  [{ anyOf: [{ extensions: ['json'] }, 'directories', { extensions: ['yaml'] }] }, '', 'a.json a.yaml'],
  [{ anyOf: [['b'], () => Promise.reject(new Error()), { extensions: ['txt'] }] }, '', 'b a.txt'],
  [{ anyOf: [['b'], RUN] }, './a.t', './a.txt'],
  [{ keys: { to: { anyOf: [['all'], { extensions: ['txt'] }] } } }, 'to=a', 'to=all to=a.txt'],
])('%j offers for %j: %s', async (completer, typed, expected) => {
  expect(await offered(specWith({ complete: completer }), '--in', typed)).toBe(expected);
});

test("a path stands in for the extras' choices, but not for the parser's", async () => {
  const choices = [{ value: 'b', description: 'The second' }];
  expect(await offered(specWith({ choices }), '--in', './a.t')).toBe('./a.txt');
  expect(await offered(specWith({ choices }, new Option('--in <x>').choices(['b'])), '--in', './a.t')).toBe('');
  expect(await offered(specWith({ choices: ['80'] }, new Option('--in <x>').default(8)), '--in', '')).toBe('80');
});

test.each([
  [[], 'anyOf: expected an array that is not empty'],
  [['files', 'none'], 'anyOf[1]: "none" cannot stand inside anyOf'],
  [[{ keys: {} }], 'anyOf[0]: "keys" cannot stand inside anyOf'],
  [['-'], 'anyOf[0]: expected an array, or "files" or "directories"'],
  [[RUN, () => []], 'anyOf: only one predictor or "run" is allowed'],
])('anyOf: %j is refused', async (anyOf, message) => {
  await expect(specWith({ complete: { anyOf } })).rejects.toThrow(message);
});

test('a spec file and its schema take anyOf', () => {
  const { sandbox, tabwright } = withTabwright();
  const file = (anyOf) => ({ specVersion: 1, name: 'app', args: [{ name: 'x', complete: { anyOf } }] });
  const good = file([['-'], 'predictor', { extensions: ['yaml'] }]);
  expect(JSON.parse(tabwright('spec', sandbox.write('app.json', JSON.stringify(good))).stdout)).toEqual(good);
  const isValid = new Ajv({ strict: false }).compile(JSON.parse(readFileSync(join(ROOT, 'dist/spec.schema.json'))));
  expect([good, file(['command'])].map((spec) => isValid(spec))).toEqual([true, false]);
});

test('a predictor inside anyOf answers early', () => {
  const extras = `{ 'deploy --pod': { complete: { anyOf: [['listed'], () => ['predicted'], 'files'] } } }`;
  const { install, ask } = slowHost('commander', extras);
  install('bash');
  const full = ask(['deploy', '--pod', ''], { shell: 'bash', env: { NOT_EARLY: '1' } });
  expect(JSON.stringify(full)).toMatch(/-f.*listed.*predicted/);
  expect(ask(['deploy', '--pod', ''], { shell: 'bash' })).toEqual({ ...full, isEarly: true });
});

test('a heading in one of its lists keeps its slash', () => {
  const spec = {
    name: 'app',
    args: [{ name: 'x', complete: { anyOf: [[{ value: 'a', group: 'In\\/Out' }], 'files'] } }],
  };
  expect(generateScript(spec, 'zsh')).toContain('a\t\twIn/Out\t');
});
