import { describe, expect, test } from 'vitest';
import { readHelpText } from '../../src/cli/read/help-text/read-help-text.ts';

const read = (page, ...path) => readHelpText(page, ['kiln', ...path]);

test.each([
  ['-o, --out=FILE  Write there', { names: ['-o', '--out'], takes: 1, placeholder: 'FILE' }],
  ['--out, -o <file>  Write there', { names: ['-o', '--out'], takes: 1, placeholder: 'file' }],
  ['-o FILE, --out FILE  Write there', { names: ['-o', '--out'], takes: 1 }],
  ['-o|--out <file>  Write there', { names: ['-o', '--out'], takes: 1 }],
  ['-o FILE or --out=FILE\n      Write there', { names: ['-o', '--out'], takes: 1 }],
  ['--out  -o  PATH  Write there', { names: ['-o', '--out'], takes: 1, placeholder: 'PATH' }],
  ['-o, --out file ........ Write there', { names: ['-o', '--out'], placeholder: 'file' }],
  ['-o file : Write there', { names: ['-o'], placeholder: 'file' }],
  ['-o, --out <a file> Write there', { placeholder: 'a file' }],
  ['-out string\n    \tWrite there (default "x")', { names: ['-out'], takes: 1, default: 'x' }],
  ["--out='':\n\tWrite there", { names: ['--out'], takes: 1 }],
  ['--out=false:\n\tWrite there', { takes: 0 }],
  ['--out=...  Write there', { takes: 1 }],
  ['--out[=WHEN]  Write there', { takes: 'optional', placeholder: 'WHEN' }],
  ['--out [file]  Write there', { takes: 'optional' }],
  ['--out [String]  Write there', { takes: 1, repeatable: true }],
  ['--out <file...>  Write there', { takes: 'many', placeholder: 'file' }],
  ['--out A [A ...]  Write there', { takes: 'many', placeholder: 'A' }],
  ['--out [A ...]  Write there', { takes: 'any' }],
  ['--out <w> <h>  Write there', { takes: 2, placeholder: '<w> <h>' }],
  ['--out <file|dir>  Write there', { takes: 1, placeholder: 'file|dir' }],
  ['--out int  Write there', { type: 'number' }],
  ['--out:K=V  Write there', { names: ['--out'], takes: 0 }],
  ['-v, --verbose...  Write there', { takes: 0, repeatable: true }],
  ['--[no-]out  Write there', { names: ['--out'], negatable: true }],
  ['--out / --no-out  Write there', { names: ['--out'], negatable: true }],
  ['--out <x>  Write there (choices: "a b", "c", default: "c")', { choices: ['a b', 'c'], default: 'c' }],
  ['--out <X>  Write there [env: KILN_OUT=] [default: a]', { env: 'KILN_OUT', default: 'a' }],
  ['--out=<option>  Write there\n                  <options: a|b>', { choices: ['a', 'b'] }],
  ['--out  Write there  [array] [required]', { takes: 'many', required: true }],
])('the row %j', (row, expected) => {
  expect(read(`Options:\n  ${row}\n`).spec.flags).toMatchObject([{ description: 'Write there', ...expected }]);
});

test('descriptions may stand flush under their flags', () => {
  const page =
    'FIRING FLAGS\n\n--mode, -m\nHow to fire.\none of: raku, soda/salt\ndefault: raku\n\n--dry\nDo nothing.\ntype: boolean\n';
  expect(read(page).spec.flags).toEqual([
    {
      names: ['-m', '--mode'],
      description: 'How to fire.',
      takes: 1,
      choices: ['raku', 'soda', 'salt'],
      default: 'raku',
      group: 'Firing flags',
    },
    { names: ['--dry'], description: 'Do nothing.', takes: 0, type: 'boolean', group: 'Firing flags' },
  ]);
});

test.each([
  ['boxes', '╭─ Options ──────────────╮\n│ --mode  TEXT  How hot  │\n╰────────────────────────╯\n'],
  ['rules', '━━━ Options ━━━━━━\n  --mode <m> How hot\n'],
  ['struck letters', 'O\bOP\bPT\bTI\bIO\bON\bNS\bS\n    -\b--\b-m\bmode _\bT\n        How hot\n'],
  ['links and CRLF', 'Options:\r\n  \u001b]8;;https://e.com\u001b\\--mode\u001b]8;;\u001b\\ T\tHow hot\r\n'],
])('a page with %s', (_, page) => {
  expect(read(page).spec.flags).toMatchObject([{ names: ['--mode'], takes: 1, description: 'How hot' }]);
});

test('flags that only the usage line shows are read', () => {
  const { flags } = read('usage: kiln [-qv] [-h | --help] [-C <dir>]\n            [--cone[=<n>]] [-t temp] batch').spec;
  expect(flags.map(({ names, takes }) => `${names} ${takes}`)).toEqual([
    '-q 0',
    '-v 0',
    '-h,--help 0',
    '-C 1',
    '--cone optional',
    '-t 1',
  ]);
});

test('text that is no row is kept, and examples give no flag or command', () => {
  const page =
    'Fires pots.\n\nUsage: kiln <command>\n\nOptions:\n  --hot  Heat\n\nExamples:\n  kiln fire  # now\n    --cold\n';
  expect(read(page).spec).toMatchObject({
    description: 'Fires pots.',
    usage: ['kiln <command>'],
    flags: [{ names: ['--hot'] }],
    epilog: 'Examples:\n  kiln fire  # now\n    --cold',
  });
  expect(read(page).spec.commands).toBeUndefined();
});

test('of a manual, only the summary is kept as text', () => {
  const page = 'KILN(1)\n\nNAME\n    kiln - fire pots\n\nOPTIONS\n    --hot\n        Heat\n\nHISTORY\n    Long.\n';
  expect(read(page).spec).toEqual({
    name: 'kiln',
    description: 'fire pots',
    moreArgs: true,
    flags: [expect.anything()],
  });
});

const tree = (commands = []) =>
  commands
    .map(
      ({ name, aliases, commands: below }) => [name, ...(aliases ?? [])].join('|') + (below ? `(${tree(below)})` : ''),
    )
    .join(' ');

test.each([
  ['Commands:\n  fire|f [options] <batch>  Fire\n  cool  Cool', 'fire|f cool'],
  ['Commands:\n   f, fire   Fire\n      cool   Cool', 'fire|f cool'],
  ['Commands:\n  kiln fire [batch]  Fire  [aliases: f]\n  kiln cool  Cool', 'fire|f cool'],
  ['CORE COMMANDS\n  fire:  Fire\n  cool:  Cool\n\nHELP TOPICS\n  glaze:  About glaze', 'fire cool'],
  ['Commands:\n  fire <batch> <cone> heat the pots\n  cool  Cool', 'fire cool'],
  ['Commands:\n  fire - Fire\n  cool - Cool', 'fire cool'],
  ['Commands:\n  - fire\n  - cool-down / coolDown', 'fire cool-down|coolDown'],
  ['All commands:\n\n  fire, cool, load,\n  unload, list', 'fire cool load unload list'],
  ['Commands:\n  shelf add <n>  Add\n  shelf remove <n>  Remove\n  fire batch  Fire', 'shelf(add remove) fire'],
  ['kiln\n\nCOMMANDS\n  kiln fire  Fire\n\nSTORAGE\n  kiln shelf  Shelves', 'fire shelf'],
  ['Usage:\n  kiln fire <batch>\n  kiln (cool|rest) [--fast]\n  kiln --version', 'fire cool rest'],
  ['usage: kiln [-h] {fire,cool} ...', 'fire cool'],
  ['Usage: kiln [-v] source target\n\nFormats:\n  json  As JSON', ''],
])('the commands of %j', (page, expected) => {
  expect(tree(read(page).spec.commands)).toBe(expected);
});

test.each([
  ['kiln [options] [batch..]\n       kiln init <path>', true],
  ['kiln [options] <command> [args]', undefined],
])('beside commands, the usage %j takes files: %s', (usage, moreArgs) => {
  expect(read(`Usage: ${usage}\n\nCommands:\n  init <path>  Begin`).spec.moreArgs).toBe(moreArgs);
});

test('a list between bars gives choices, and stays in the description', () => {
  const [flag] = read('Options:\n  --mode=...  How (raku | soda, by default neither)').spec.flags;
  expect(flag).toMatchObject({ choices: ['raku', 'soda'], description: 'How (raku | soda, by default neither)' });
});

test("a command's page names its own commands after its path", () => {
  expect(tree(read('Commands:\n  kiln shelf add  Add\n  kiln shelf list  List', 'shelf').spec.commands)).toBe(
    'add list',
  );
});

describe('asking the commands', () => {
  const COMMANDS = 'Usage: kiln [options] [command]\n\nCommands:\n  fire  Fire\n\n';
  test.each([
    ['Use "kiln [command] --help" for more.', '--help'],
    ["Run 'kiln COMMAND\n--help' for more.", '--help'],
    ['kiln <command> -h  quick help', '-h'],
    ['kiln <command> -h <host>', undefined],
    ["See 'kiln help <command>'.", 'help'],
    ['Options:\n  -h, --help  display help for command', '--help'],
    ['Options:\n  --help  Show help  [boolean]', '--help'],
    ['Options:\n  -h, --help  Show more about a command', '--help'],
    ['Options:\n  -h, --help  Print this page', undefined],
    ['Options:\n  --help [command]  Print this page', undefined],
    ['Do not run kiln <command> --help: it fires.', undefined],
  ])('after %j is done with %s', (ending, asking) => {
    expect(read(COMMANDS + ending).asking).toBe(asking);
  });
});

test.each([
  ['', 'prints nothing'],
  ['Firing batch --help\nDone', 'prints no help, but: Firing batch --help'],
  ['total 8\n-rw-r--r--  1 me  me  0 a\n-rwxr-xr-x  1 me  me  0 b', 'prints no help'],
  ['To do:\n- buy clay\n- fire', 'prints no help'],
  ['--- a/x\n+++ b/x\n-old  line\n+new', 'prints no help'],
  ['{ "flags": ["--help"] }', 'prints no help'],
])('%j is refused', (text, reason) => {
  expect(read(text)).toEqual({ refusal: expect.stringContaining(reason) });
});
