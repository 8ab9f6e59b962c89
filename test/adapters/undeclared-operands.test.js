import { complete } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { adapterFor, kindOf } from '../support/versions.js';

const act = () => {};
const withGo = (cli) => cli.command('go', 'Go', {}, act);

// Each case declares a program, and gives the words before the operand. The real parser says whether it accepts one.
const CASES = {
  commander: [
    ['a command', (cli) => cli.command('go').action(act), ['go']],
    ['a command, after its argument', (cli) => cli.command('go <where>').action(act), ['go', 'home']],
    ['a command that allows excess', (cli) => cli.command('go').allowExcessArguments().action(act), ['go']],
    ['a command that refuses excess', (cli) => cli.command('go').allowExcessArguments(false).action(act), ['go']],
    ['a root with only commands', (cli) => cli.allowExcessArguments().command('go').action(act), []],
    ['a root with an action too', (cli) => cli.allowExcessArguments().action(act).command('go'), []],
    ['a default command', (cli) => cli.command('go', { isDefault: true }).action(act), []],
  ],
  yargs: [
    ['a root with a command', withGo, []],
    ['a root that demands a word, as c8', (cli) => withGo(cli).demandCommand(1), []],
    ['a command', withGo, ['go']],
    ['a command, after its argument', (cli) => cli.command('go <where>', 'Go', {}, act), ['go', 'home']],
    ['a strict root', (cli) => withGo(cli).strict(), []],
    ['a strict command', (cli) => withGo(cli).strict(), ['go']],
    ['strict commands', (cli) => withGo(cli).strictCommands(), ['go']],
    ['strict options', (cli) => withGo(cli).strictOptions(), ['go']],
    ['a lax command of a strict root', (cli) => cli.strict().command('go', 'Go', (go) => go.strict(false)), ['go']],
    ['a default command', (cli) => cli.command('$0 <where>', 'Go', {}, act), ['home']],
    ['a strict default command', (cli) => cli.command('$0', 'Go', (go) => go.strict(), act), []],
    ['a strict root with no commands', (cli) => cli.strict(), []],
    ['the same, demanding a word', (cli) => cli.strict().demandCommand(1), []],
    ['strict commands, and none declared', (cli) => cli.strictCommands(), []],
    ['a root that allows no word', (cli) => cli.demandCommand(0, 0), []],
  ],
  cac: [
    ['a root with a command', (cli) => cli.command('go').action(act), []],
    ['a command', (cli) => cli.command('go').action(act), ['go']],
    ['a command with no action', (cli) => cli.command('go'), ['go']],
    ['a default command', (cli) => cli.command('[where]').action(act), ['home']],
  ],
};

const PARSERS = {
  commander: {
    create: ({ Command }) => new Command('app').exitOverride().configureOutput({ writeErr: act }),
    parse: (cli, words) => cli.parse(words, { from: 'user' }),
  },
  yargs: {
    create: (library) => library.default([]).scriptName('app').exitProcess(false).fail(false),
    parse: (cli, words) => cli.parse(words),
  },
  cac: { create: ({ cac }) => cac('app'), parse: (cli, words) => cli.parse(['node', 'app', ...words]) },
};

describe.each(['commander9', 'commander12', 'commander', 'yargs17', 'yargs', 'cac6', 'cac'])('%s', (framework) => {
  const { create, parse } = PARSERS[kindOf(framework)];

  test.each(CASES[kindOf(framework)])('files are offered if the parser accepts one: %s', async (_, declare, words) => {
    const sandbox = sandboxForTest();
    sandbox.write('work/notes.txt', '');
    const cli = create(await import(framework));
    declare(cli);
    const found = await complete(await adapterFor(framework).toSpec(cli), [...words, './no'], { cwd: sandbox.cwd });
    const accepted = await (async () => parse(cli, [...words, './notes.txt']))().then(
      () => ['./notes.txt'],
      () => [],
    );
    expect(found.map(({ value }) => value)).toEqual(accepted);
  });
});

test('a missing required flag comes before undeclared operands, until a word is begun', async () => {
  const sandbox = sandboxForTest();
  sandbox.write('work/notes.txt', '');
  const spec = { name: 'app', moreArgs: true, flags: [{ names: ['--must'], required: true }] };
  const offered = async (...words) => (await complete(spec, words, { cwd: sandbox.cwd })).map(({ value }) => value);
  expect(await offered('')).toEqual(['--must']);
  expect(await offered('no')).toEqual(['notes.txt']);
  expect(await offered('--must', '')).toEqual(['notes.txt']);
});
