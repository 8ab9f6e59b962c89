import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { waitForTables } from '../install/patience.js';
import { writeHost } from '../support/hosts.js';
import { sampleOf } from '../support/matrix.js';
import { closing } from '../support/per-test.js';
import { openSession, prepareHome, sessionWith } from '../support/session.js';
import { isMissing, ROOT, SHELLS } from '../support/tools.js';
import { FRAMEWORKS } from '../support/versions.js';
import { withTabwright } from './command.js';

const commandsOf = ({ stdout }) => JSON.parse(stdout).commands.map(({ name }) => name);

describe('reading a program', () => {
  test.each(
    FRAMEWORKS.flatMap((framework) => [
      [framework, 'mjs'],
      [framework, 'cjs'],
    ]),
  )('%s from %s runs nothing but its start-up', (framework, format) => {
    const { sandbox, tabwright } = withTabwright();
    const host = writeHost(
      sandbox,
      framework,
      "console.log('BANNER'); try { cli.parse(); } finally { mark('work'); }",
      { format },
    );
    expect(JSON.parse(tabwright('spec', host.script).stdout)).toMatchObject({
      specVersion: 1,
      name: 'app',
      commands: expect.arrayContaining([expect.objectContaining({ name: 'go' })]),
    });
    expect(host.marks()).toBe('');
  });

  test.each(['commander', 'cac'])('%s is read although it is bundled and minified', (framework) => {
    const { sandbox, tabwright } = withTabwright();
    const { script } = writeHost(sandbox, framework, 'cli.parse();');
    const outfile = sandbox.path('bundle.cjs');
    buildSync({ entryPoints: [script], outfile, bundle: true, minify: true, platform: 'node', logLevel: 'silent' });
    expect(commandsOf(tabwright('spec', outfile))).toContain('go');
  });

  test.each([
    ['yargs', "library.default(process.argv.slice(2)).command('$0', '', {}, () => mark('inner')).argv._"],
    ['commander', "new Command().action(() => mark('inner')).parse().args"],
    ['cac', 'cac().help().parse().args'],
  ])('a builder may look at the line with a %s parser of its own', (_, words) => {
    const { sandbox, tabwright } = withTabwright();
    const host = writeHost(
      sandbox,
      'yargs',
      `import { Command } from 'commander'; import { cac } from 'cac';
       cli.command('peek', 'Peek', (peek) => peek.option(\`words-\${${words}.length}\`, {})).parse();`,
    );
    expect(tabwright('spec', host.script).stdout).toContain('"--words-0"');
    expect(host.marks()).toBe('');
  });

  test.each([
    ['() => process.exit(3)', 'it called process.exit(3)'],
    ["() => { throw new Error('no settings'); }", 'no settings'],
    ["async () => { throw new Error('no settings'); }", 'no settings'],
  ])('a builder that fails costs only its flags, and is named: %s', (builder, reason) => {
    const { sandbox, tabwright } = withTabwright();
    const host = writeHost(sandbox, 'yargs', `enhance(cli).command('bad <x>', 'Bad', ${builder}).parse();`);
    const result = tabwright('spec', host.script);
    expect(commandsOf(result)).toEqual(expect.arrayContaining(['go', 'bad']));
    expect(result).toMatchObject({ status: 0, stderr: expect.stringMatching(/^warning: "app bad" may lack flags/) });
    expect(result.stderr).toContain(reason);
  });

  test("show has all that yargs's help says of a named default command", () => {
    const { sandbox, tabwright } = withTabwright();
    const host = writeHost(
      sandbox,
      'yargs',
      `enhance(cli).command(['run [spec..]', '$0'], 'Run', (run) =>
         run.positional('spec', { describe: 'Files to test' }).example('$0 a.js', 'One file').epilog('The end')).parse();`,
    );
    const page = tabwright('show', host.script).stdout;
    expect(page).toMatch(
      /app --must \[value\] \[options\] \[spec…\].*\[spec…\] +Files to test.*\$ app a\.js.*The end/s,
    );
    expect(host.run(['--help']).stdout).toBe(page);
  });

  test('a first parse that declares nothing is refused, and the program goes no further', () => {
    const { sandbox, tabwright } = withTabwright();
    const host = writeHost(sandbox, 'yargs', "library.default([]).help(false).version(false).parse(); mark('work');");
    expect(tabwright('spec', host.script)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('first parse declares no command'),
    });
    expect(host.marks()).toBe('');
  });

  test('a shim in node_modules/.bin is found from a folder below', () => {
    const { sandbox } = withTabwright();
    const { script } = writeHost(sandbox, 'commander', 'cli.parse();');
    sandbox.write('node_modules/.bin/tool', `#!/bin/sh\nbasedir=$(dirname "$0")\nexec node "${script}" "$@"\n`, 0o755);
    expect(JSON.parse(sandbox.run('tabwright', ['spec', 'tool']).stdout).name).toBe('tool');
  });

  test("an enhanced program's extras and predictors are used", () => {
    const { sandbox, tabwright } = withTabwright();
    const host = writeHost(
      sandbox,
      'yargs',
      "extend(enhance(cli), { go: { group: 'Travel' }, 'go --via': { complete: () => [] } }).parse();",
    );
    expect(tabwright('show', host.script).stdout).toContain('Travel\n  go');
    const script = host.run(['completion', 'bash']).stdout;
    expect(tabwright('script', host.script, '--shell', 'bash').stdout).toBe(script);
    expect(
      tabwright('script', sandbox.write('saved.json', tabwright('spec', host.script).stdout), '--shell', 'bash').stdout,
    ).toBe(script);
  });

  test.each([
    ['has no framework', 'tool.js', 'console.log(1)', 'prints no help, but: 1'],
    ['is not Node', 'tool', '#!/bin/sh\nread line; echo hello', 'prints no help, but: hello'],
    ['crashes', 'tool.js', "throw new TypeError('no config')", 'failed while starting: TypeError: no config'],
    ['hangs', 'tool.js', 'setInterval(() => {}, 100)', 'within 1.5 seconds'],
    ['has a mangled bundle', 'tool.js', "const code = 'commander.unknownCommand';", 'has a bundled commander'],
    ['has an unknown yargs', 'tool.js', "require('yargs')", 'It has yargs 3.1.0, but no parse'],
    ['floods', 'tool', '#!/bin/sh\nexec yes', 'printed over 4 MiB'],
    ['shows nothing to complete', 'tool', '#!/bin/sh\necho Usage: tool FILE', 'shows no command, argument or flag'],
  ])('a program that %s gets its reason, and the way out', (_, file, source, reason) => {
    const { sandbox, tabwright } = withTabwright();
    sandbox.write('node_modules/yargs/package.json', '{ "version": "3.1.0" }');
    sandbox.write('node_modules/yargs/index.js', '');
    const result = tabwright(
      'spec',
      sandbox.write(file, source, 0o755),
      '--timeout',
      file === 'tool.js' && source.includes('setInterval') ? '1.5' : '60',
    );
    expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(reason) });
    expect(result.stderr).toContain('spec file');
  });

  test.each([
    [['spec', 'no-such-tool'], 'No command named "no-such-tool"'],
    [['spec', 'missing.json'], 'There is no file'],
    [['spec', './'], 'is a folder'],
    [['script', 'tabwright', '--shell', 'csh'], 'Supported: bash'],
    [['show', 'tabwright', 'nope'], 'has no command "nope"'],
    [['show', 'tabwright', '--theme', 'nope'], 'no theme named "nope"'],
  ])('%j names the cause, with no stack', (args, cause) => {
    const result = withTabwright().tabwright(...args);
    expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(cause) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });
});

describe.each(sampleOf(SHELLS))('in %s', (shell) => {
  const it = test.skipIf(isMissing(shell));

  /** A program that is not enhanced, and logs every argument that it is started with. */
  function putTool(sandbox, choice) {
    const source = `const { Command, Option } = require('commander');
      new Command().option('-q').addOption(new Option('-m <mode>').choices(['${choice}'])).parse();`;
    const record = `printf '%s\\0' app "$@" > ../received.new; mv ../received.new ../received`;
    sandbox.write(
      'bin/app',
      `#!/bin/sh\necho "$1" >> '${sandbox.path('starts')}'\n[ "$1" = --help ] && exec node '${sandbox.script('tool.cjs', source)}' "$@"\n${record}\n`,
      0o755,
    );
  }

  it('install follows an upgrade, and asks tabwright, never the program', async () => {
    const { sandbox, tabwright } = withTabwright();
    prepareHome(sandbox, shell);
    waitForTables(sandbox);
    putTool(sandbox, 'first');
    expect(tabwright('install', 'app', '--shell', shell).stdout).not.toMatch(/^[!✗]/m);
    expect(tabwright('list').stdout).toMatch(new RegExp(`^Programs\n +app +${shell}\n`));
    const session = await closing(openSession(sandbox, shell));
    expect(await session.enter('app -qm f↹')).toEqual(['-qm', 'first']);
    expect(await session.enter('app -qm fi↹')).toEqual(['-qm', 'first']);
    const starts = readFileSync(sandbox.path('starts'), 'utf8').trim().split('\n');
    // At the install, and at the first TAB: a wrapper of this kind may choose another script in each session.
    expect(starts).toEqual(['--help', '--help', '-qm', '-qm']);
    putTool(sandbox, 'fresh');
    expect(await session.enter('app -m f↹')).toEqual(['-m', 'fresh']);
    expect(readFileSync(sandbox.path('starts'), 'utf8').trim().split('\n')).toEqual([...starts, '--help', '-m']);
    expect(tabwright('uninstall', 'app').status).toBe(0);
    expect(tabwright('list').stdout).toMatch(/^No completions are installed/);
    expect(existsSync(join(sandbox.home, '.cache/tabwright'))).toBe(false);
  });

  it("a spec file's script needs no other file", async () => {
    const { sandbox, tabwright } = withTabwright();
    sandbox.command('kiln', '/dev/null');
    const session = await closing(
      sessionWith(sandbox, shell, tabwright('script', join(ROOT, 'test/fixtures/kiln.json'), '-s', shell).stdout),
    );
    expect(await session.enter('kiln fire -vm ra↹')).toEqual(['fire', '-vm', 'raku']);
    expect(sandbox.takeRequests()).toEqual([]);
  });
});

test.skipIf(isMissing('fish'))('an installed spec file is read again when it is edited', async () => {
  const { sandbox, tabwright } = withTabwright();
  sandbox.command('tool', '/dev/null');
  prepareHome(sandbox, 'fish');
  waitForTables(sandbox);
  const save = (name) =>
    sandbox.write('tool.json', JSON.stringify({ specVersion: 1, name: 'tool', commands: [{ name }] }));
  tabwright('install', save('first'), '-s', 'fish');
  const session = await closing(openSession(sandbox, 'fish'));
  expect(await session.enter('tool f↹')).toEqual(['first']);
  const file = save('fresh');
  expect(await session.enter('tool f↹')).toEqual(['fresh']);
  expect(tabwright('uninstall', file).stdout).toContain('no longer complete tool');
});

test('docs refuses to write two commands to one file', () => {
  const { sandbox, tabwright } = withTabwright();
  const commands = [{ name: 'a-b' }, { name: 'a', commands: [{ name: 'b' }] }, { name: '../up' }];
  const save = (list) => sandbox.write('x.json', JSON.stringify({ specVersion: 1, name: 'x', commands: list }));
  expect(tabwright('docs', save(commands), '--out', 'out').stderr).toContain(
    '"x a-b" and "x a b" would both be written',
  );
  expect(sandbox.snapshot(sandbox.cwd)).toEqual({});
  tabwright('docs', save(commands.slice(2)), '--out', 'out');
  expect(Object.keys(sandbox.snapshot(sandbox.cwd)).sort()).toEqual(['out', 'out/x-..%2fup.md', 'out/x.md']);
});
