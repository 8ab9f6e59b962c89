import { complete } from 'tabwright';
import { enhance, extend, toSpec } from 'tabwright/commander';
import { describe, expect, test } from 'vitest';
import { writeHost } from '../support/hosts.js';
import { sandboxForTest } from '../support/per-test.js';
import { adapterFor, COMMANDERS } from '../support/versions.js';

const values = async (program, ...words) =>
  (await complete(await toSpec(program), words, { cwd: '/nonexistent' })).map(({ value }) => value);

describe.each(COMMANDERS)('%s', async (framework) => {
  const { Command } = await import(framework);

  test('commands that a hook adds complete, and the hook still adds them', async () => {
    const ran = [];
    const fillIn = (remote) =>
      remote
        .command('add')
        .option('--url <url>')
        .action(() => ran.push('add'));
    const program = enhance(new Command('app')).hook('preSubcommand', (_, command) => void fillIn(command));
    const remote = program.command('remote').alias('r').option('--quiet');
    extend(program, { r: { define: fillIn }, 'remote add --url': { choices: ['ssh'] } });
    expect(await values(program, 'remote', 'a')).toEqual(['add']);
    expect(await values(program, 'remote', 'add', '--q')).toEqual(['--quiet']);
    expect(await values(program, 'remote', 'add', '--url', '')).toEqual(['ssh']);
    expect(remote.commands).toEqual([]);
    program.parse(['remote', 'add'], { from: 'user' });
    expect(ran).toEqual(['add']);
  });

  test("an executable completes from its own program, with that one's extras", async () => {
    const install = new Command('app-install').option('--registry <name>');
    extend(install, { '--registry': { complete: () => ['npm'] } });
    const program = enhance(new Command('app')).command('install', 'Install').option('--loud');
    extend(program, { install: { define: async () => install } });
    expect(await values(program, 'install', '--')).toEqual(['--loud', '--registry', '--help']);
    expect(await values(program, 'install', '--registry', '')).toEqual(['npm']);
  });
});

test('only a TAB in that command calls `define`, and one that fails costs only what it would add', () => {
  const sandbox = sandboxForTest();
  sandbox.script('install.mjs', "import { Command } from 'commander'; export default new Command().option('--force');");
  const host = writeHost(
    sandbox,
    'commander',
    `cli.command('install', 'Install').command('bad').option('--known');
     extend(enhance(cli), {
       install: { define: async () => mark('define') && (await import('./install.mjs')).default },
       bad: { define: () => JSON.parse('{') },
     });
     try { cli.parse(); } catch {}`,
  );
  expect(host.run(['--help']).stdout).toMatch(/install +Install/);
  expect(host.ask(['bad', '--k']).stdout).toBe('--known\n');
  expect(host.marks()).toBe('');
  expect(host.ask(['install', '--f']).stdout).toBe('--force\n');
  expect(host.marks()).toBe('define');
});

test('`define` is a mistake where the framework has no use for it', async () => {
  const cli = (await import('cac')).cac('app');
  cli.command('go');
  const adapter = adapterFor('cac');
  await expect(adapter.toSpec(adapter.extend(cli, { go: { define() {} } }))).rejects.toThrow('.define: is not known');
});

test.each([
  [
    'commander',
    "new library.Command().helpOption(false).allowUnknownOption().allowExcessArguments().option('--config <file>').parse(); cli.command('plugin');",
  ],
  ['yargs', "library.default(process.argv.slice(2)).help(false).version(false).parse(); cli.command('plugin', '');"],
  ['cac', "cli.parse(process.argv, { run: false }); cli.command('plugin');"],
])('%s: in a program that parses twice, `enhance` before the last parse sees every command', (framework, first) => {
  const host = writeHost(sandboxForTest(), framework, `${first} enhance(cli).parse();`);
  expect(host.ask([]).stdout).toMatch(/^plugin$/m);
});
