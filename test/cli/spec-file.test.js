import { readFileSync, truncateSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { ROOT } from '../support/tools.js';
import { withTabwright } from './command.js';

const CLEAN = readFileSync(join(ROOT, 'test/fixtures/kiln.json'), 'utf8');
const utf16 = (text) => Buffer.from(text, 'utf16le');

function read(content) {
  const { sandbox, tabwright } = withTabwright();
  return tabwright('spec', sandbox.write('spec.json', content));
}

test.each([
  ['a BOM', `\ufeff${CLEAN}`],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['comments and trailing commas', `// A kiln\n${CLEAN.replace(/(\S)(\n *[}\]])/g, '$1, /* more? */$2')}// end`],
  ['UTF-16 LE', utf16(`\ufeff${CLEAN}`)],
  ['UTF-16 BE', utf16(`\ufeff${CLEAN}`).swap16()],
  ['UTF-16 without a BOM', utf16(CLEAN)],
])('a file with %s reads as the clean one', (_, content) => {
  expect(JSON.parse(read(content).stdout)).toEqual(JSON.parse(CLEAN));
});

test('all mistakes are reported at once, each with its path', () => {
  const spec = {
    specVersion: 1,
    name: 'x',
    flags: [{ names: ['mode'], takes: 'some' }, { names: ['-a'] }, { names: ['-a'], descripton: '' }],
    commands: [
      {
        args: [
          { name: 'a', variadic: true },
          { name: 'b', complete: { extensions: [] } },
        ],
      },
      7,
    ],
  };
  const { status, stderr } = read(JSON.stringify(spec));
  expect(status).toBe(1);
  expect(stderr.match(/(?<=^ {2}- )\S+(?=:)/gm)).toEqual([
    '$.flags[0].names[0]',
    '$.flags[0].takes',
    '$.flags[2].descripton',
    '$.commands[0].name',
    '$.commands[0].args[1].complete.extensions',
    '$.commands[1]',
    '$.flags[2]',
    '$.commands[0].args[0].variadic',
  ]);
  expect(stderr).toContain('did you mean "description"?');
});

test.each([
  ['a missing comma', '{\n  "name": "x"\n  "flags": []\n}', 'line 3, column 3: not valid JSON: comma expected'],
  ['an open comment', '{ "name": "x" }\n/* to do', 'line 2, column 1: not valid JSON: unexpected end of comment'],
  ['nothing', '', 'line 1, column 1: not valid JSON: value expected'],
  ['a key twice', '{\n"name": "x",\n"name": "y" }', 'line 3, column 1: "name" appears twice'],
  ['Latin-1', Buffer.from('{\n"name": "café" }', 'latin1'), 'line 2, column 13: not valid UTF-8'],
  ['a newer version', '{ "specVersion": 2, "name": "x" }', 'has specVersion 2'],
  ['deep nesting', '['.repeat(1_000_000), 'nested more than 200 levels'],
])('%s is an error that says where', (_, content, message) => {
  expect(read(content)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
});

test('a file beyond the size limit is refused unread', () => {
  const { sandbox, tabwright } = withTabwright();
  const file = sandbox.write('huge.json', '');
  truncateSync(file, 2 ** 32);
  expect(tabwright('spec', file).stderr).toContain('larger than 64 MiB');
});

test('the JSON Schema accepts what the command writes, and rejects a mistake', () => {
  const validate = new Ajv().compile(createRequire(import.meta.url)('tabwright/spec.schema.json'));
  const { tabwright } = withTabwright();
  for (const example of ['commander/kiln.js', 'yargs/strata.js', 'cac/lumen.js']) {
    const { stdout } = tabwright('spec', join(ROOT, 'examples', example));
    expect(validate(JSON.parse(stdout)), JSON.stringify(validate.errors)).toBe(true);
    expect(read(stdout).stdout).toBe(stdout);
  }
  expect(validate(JSON.parse(CLEAN))).toBe(true);
  expect(validate(JSON.parse(CLEAN.replace('"negatable": true', '"negatable": 1')))).toBe(false);
});
