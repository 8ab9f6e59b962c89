import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../support/tools.js';
import { projectWith, TOOLS } from './project.js';

const sandbox = projectWith(['commander']);

// An author's tests. The last fails on purpose: a runner that has been ended early reports no failure.
const TESTS = `
const FLAG = '--generate-shell-completion';
function program() {
  const printed = [];
  const cli = new Command('app').exitOverride().configureOutput({ writeOut: (text) => printed.push(text), writeErr() {} });
  cli.command('go').argument('[where]').option('--via <road>').action(() => printed.push('ACTION'));
  extend(enhance(cli), { 'go <where>': { complete: () => ['home'] }, 'go --via': { complete: async () => ['lane'] } });
  return { cli, printed };
}
test('a normal run, help and a usage error', () => {
  const { cli, printed } = program();
  cli.parse(['go'], { from: 'user' });
  expect(() => cli.parse(['--help'], { from: 'user' })).toThrow('(outputHelp)');
  expect(() => cli.parse(['go', '--via'], { from: 'user' })).toThrow('argument missing');
  expect(printed).toEqual(['ACTION', expect.stringContaining('Commands\\n')]);
});
test('a script', () => {
  const { cli, printed } = program();
  expect(() => cli.parse(['completion', 'bash'], { from: 'user' })).toThrow('(outputHelp)');
  expect(printed[0]).toContain('bash completion for app');
});
test('words that are put in process.argv', () => {
  const { argv } = process;
  process.argv = ['node', 'app', 'completion', 'install', 'bash'];
  expect(() => program().cli.parse()).toThrow('only from the command line');
  process.argv = argv;
});
test('requests', async () => {
  const { cli, printed } = program();
  expect(() => cli.parse(['go', FLAG], { from: 'user' })).toThrow('(outputHelp)');
  await expect(cli.parseAsync(['go', '--via', FLAG], { from: 'user' })).rejects.toThrow('(outputHelp)');
  expect(printed).toEqual(['home\\n', 'lane\\n']);
});
test('complete', async () => {
  const spec = await toSpec(program().cli);
  expect(await complete(spec, ['go', ''])).toEqual([{ value: 'home' }]);
  expect(await complete(spec, ['go', '--via', ''])).toEqual([{ value: 'lane' }]);
});
test("a predictor's error", async () => {
  const errors = [];
  const spec = { name: 'app', args: [{ name: 'where', complete() { throw new Error('no token'); } }] };
  expect(await complete(spec, [''], { onError: (error) => errors.push(error.message) })).toEqual([]);
  expect(errors).toEqual(['no token']);
});
test('fails', () => expect(1).toBe(2));`;

const IMPORTS = {
  '{ Command }': 'commander',
  '{ complete }': 'tabwright',
  '{ enhance, extend, toSpec }': 'tabwright/commander',
};

test.each([
  [
    'Jest',
    'jest.test.cjs',
    (names, from) => `const ${names} = require('${from}');`,
    [join(TOOLS, 'jest/bin/jest.js'), '--json', '--runInBand', '--testMatch=**/jest.test.cjs', '--transform={}'],
  ],
  [
    'vitest',
    'vitest.test.mjs',
    (names, from) => `import ${names} from '${from}';`,
    [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--globals', '--reporter=json', 'vitest.test.mjs'],
  ],
])('%s reports on every test of an enhanced program', (_, file, load, [runner, ...args]) => {
  sandbox.write(
    `work/${file}`,
    Object.entries(IMPORTS)
      .map(([names, from]) => load(names, from))
      .join('\n') + TESTS,
  );
  const report = sandbox.path(`${file}.json`);
  expect(sandbox.node(runner, [...args, `--outputFile=${report}`], { env: { TMPDIR: sandbox.root } }).status).toBe(1);
  const { assertionResults } = JSON.parse(readFileSync(report, 'utf8')).testResults[0];
  const failed = assertionResults.filter(({ status }) => status !== 'passed');
  expect(
    failed.map(({ title }) => title),
    JSON.stringify(failed),
  ).toEqual(['fails']);
  expect(assertionResults).toHaveLength(7);
  expect(Object.keys(sandbox.snapshot())).not.toContain('.bashrc');
});
