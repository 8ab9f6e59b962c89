import { complete } from 'tabwright';
import { afterAll, describe, expect, test } from 'vitest';
import { Sandbox } from '../support/sandbox.js';

const sandbox = new Sandbox();
sandbox.write('work/notes.txt', '');
afterAll(() => sandbox.remove());

async function offered(spec, words) {
  const found = await complete({ name: 'app', ...spec }, words, { cwd: sandbox.cwd });
  return found.map(({ value }) => value);
}

function valuesOf({ name = '--thing', ...flag }, typed = '') {
  return offered({ flags: [{ names: [name], takes: 1, ...flag }] }, [name, typed]);
}

describe('a description', () => {
  test.each([
    ['[string] info | warn | error', 'info warn error'],
    ['How loud (low|high)', 'low high'],
    ['[boolean | "inline" | "hidden"] Where maps go', 'inline hidden'],
    ['The engine, one of: a1, b-2, c (default: c)', 'a1 b-2 c'],
    ['The engine. Accepted values are "a", "b" and "c". More text, as here.', 'a b c'],
    ['The engine, "x" or "y"', 'x y'],
    ["Can be 'on',\n'off' or 'auto'. Defaults to 'on'.", 'on off auto'],
    ['Line ends: lf, crlf', 'lf crlf'],
    ['Specify reporters (default, verbose, dot)', 'default verbose dot'],
    ['npm, yarn, pnpm (default: npm).', 'npm yarn pnpm'],
    ['The version to upgrade to: latest, newest, minor, @[tag], or [function]', 'latest newest minor'],
  ])('%j lists its values', async (description, values) => {
    expect(await valuesOf({ description })).toEqual(values.split(' '));
  });

  test.each([
    'The engine, e.g. "x" or "y"',
    'The engine. Examples: a, b',
    'The engine, such as: a | b',
    'The engine: a, b, etc.',
    'The engine: a, b, ...',
    'What to read (default: a, b)',
    'Cannot be used with the modes: a, b',
    '[string | boolean] The engine',
    'The engine (path|url)',
    'Settings, "a.json" or "b.json"',
    'The target, "es20XX" or "esnext"',
    'Either: a, b. With plug-ins: c, d',
    'Read, check and write',
    'Read, check, write',
    'The engine (optional, repeatable, slow)',
    'The engine (e.g. a, b, c)',
    'The engine (a, b, etc)',
    'The engine (fast, small)',
    'The engine (string, number or boolean)',
    'The engine (with "a", "b" or "c")',
    `${'A long story. '.repeat(12)}Its keys: a, b`,
    'Note: slow, and uses memory',
  ])('%j lists none', async (description) => {
    expect(await valuesOf({ name: '--input', description })).toEqual(['notes.txt']);
  });

  test('may say that its values are joined by commas', async () => {
    expect(await valuesOf({ description: 'One or more comma-delimited values: dep, group' }, 'dep,')).toEqual([
      'dep,group',
    ]);
  });
});

test('a flag with a dot in its name is judged by the last part', async () => {
  const description = 'The tool, available values are: "v8" and "istanbul"';
  expect(await valuesOf({ name: '--coverage.provider', description })).toEqual(['v8', 'istanbul']);
  expect(await valuesOf({ name: '--api.port' })).toEqual([]);
  expect(await valuesOf({ name: '--coverage.configFile', description })).toEqual(['notes.txt']);
});

test("a flag's placeholder may list them", async () => {
  expect(await valuesOf({ placeholder: 'js|ts' })).toEqual(['js', 'ts']);
  expect(await valuesOf({ placeholder: 'date|age' })).toEqual(['notes.txt']);
  expect(await valuesOf({ placeholder: 'module|path' })).toEqual(['notes.txt']);
});

test.each([
  { name: '--timeout', description: 'For each file' },
  { name: '--logLevel' },
  { placeholder: 'url' },
  { name: '--testNamePattern', description: 'Run only some tests' },
  { description: 'How many to start' },
  { default: '30s' },
  { hint: 'One line' },
  { name: '--port' },
  { name: '--project-name' },
  { name: '--target', description: 'What to build for' },
  { name: '--package-manager', description: 'What installs the dependencies' },
  { name: '--reporter', description: 'How results look. See https://example.com/config/file.json' },
  { name: '--profile', description: 'Whose account to use' },
  { name: '--debug', placeholder: 'hostport', description: 'Activate the inspector' },
])('%j gets files only once the word looks like a path', async (flag) => {
  expect(await valuesOf(flag)).toEqual([]);
  expect(await valuesOf(flag, 'no')).toEqual([]);
  expect(await valuesOf(flag, './')).toEqual(['./notes.txt']);
});

test.each([
  {},
  { name: '--file-name' },
  { name: '--reporter' },
  { name: '--reporter', description: 'A name, or the path of a module' },
  { name: '--out', description: 'Where the result goes' },
  { name: '--schema', description: 'What to check against', default: 'db/schema.sql' },
  { name: '--from', placeholder: 'file|dir' },
  { name: '--from', description: 'Source directory or archive' },
  { name: '--message', placeholder: 'file' },
  { name: '--ignore-pattern', description: 'Files to skip' },
  { name: '--config', description: 'Its format: json, yaml' },
  { name: '--url', description: 'a | b', complete: 'files' },
])('%j keeps its files', async (flag) => {
  expect(await valuesOf(flag)).toEqual(['notes.txt']);
});

test.each([
  { name: '--cwd', placeholder: 'path', description: 'Working directory' },
  { name: '--prefix', placeholder: 'path', description: 'Current working directory of npm' },
  { name: '--outDir' },
])('%j is a folder', async (flag) => {
  expect(await valuesOf(flag, '../w')).toEqual(['../work/']);
  expect(await valuesOf(flag)).toEqual([]);
});

test('an operand keeps its files, unless its name rules them out', async () => {
  expect(await offered({ args: [{ name: 'target', description: 'What to build' }] }, [''])).toEqual(['notes.txt']);
  expect(await offered({ args: [{ name: 'name' }] }, [''])).toEqual([]);
});

describe('on an empty word', () => {
  const flags = [
    { names: ['-t', '--to'], takes: 1, required: true, repeatable: true },
    { names: ['--key'], takes: 1, required: true },
    { names: ['--retries'], takes: 1, required: true, default: '3' },
    { names: ['--force'] },
  ];
  const args = [{ name: 'branch', choices: ['main'] }];

  test.each([
    [[''], ['main']],
    [
      ['main', ''],
      ['--to', '--key'],
    ],
    [['-t', 'x', 'main', ''], ['--key']],
    [['main', '--', ''], []],
  ])('%j offers the missing required flags where nothing else is expected', async (words, expected) => {
    expect(await offered({ flags, args }, words)).toEqual(expected);
  });

  test('commands come first', async () => {
    expect(await offered({ flags, commands: [{ name: 'up' }] }, [''])).toEqual(['up']);
  });
});

test('a parser that negates any boolean offers that once --no is typed', async () => {
  const flags = [{ names: ['--cache'], type: 'boolean' }];
  const spec = { flags, syntax: { negationPrefix: 'no-' } };
  expect(await offered(spec, ['--'])).toEqual(['--cache']);
  expect(await offered(spec, ['--no'])).toEqual(['--no-cache']);
  expect(await offered(spec, ['--cache', '--no'])).toEqual([]);
  expect(await offered({ flags }, ['--no'])).toEqual([]);
});
