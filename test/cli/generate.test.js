import { chmodSync, cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { closing, sandboxForTest } from '../support/per-test.js';
import { openSession, PROFILES, prepareHome } from '../support/session.js';
import { BASH_COMPLETION, isMissing, ROOT, WALKERS } from '../support/tools.js';

const [START, END] = ['<!-- tabwright:start -->', '<!-- tabwright:end -->'];
const BOTH = ['--out', 'share', '--readme', 'README.md'];

const COMMANDER = `const { Command, Option } = require('commander');
const program = new Command('ship').version('4.5.6');
program.command('deploy').argument('[branch]').addOption(new Option('--env <name>').choices(['staging'])).option('--tags <tag...>');`;
const PLAIN = `${COMMANDER} program.parse();`;
const ENHANCED = `${COMMANDER} const { enhance, extend } = require('tabwright/commander');
enhance(extend(program, { 'deploy <branch>': { complete: () => ['predicted'] } })).parse();`;

/** A package that publishes `source` as ship and shp. No `tabwright` is on its PATH. */
function project(source = PLAIN) {
  const sandbox = sandboxForTest();
  const script = sandbox.script('cli.cjs', source);
  sandbox.write('project/package.json', JSON.stringify({ name: 'ship', bin: { ship: 'cli.cjs', shp: 'cli.cjs' } }));
  sandbox.write('work/README.md', `# Ship\n\n${START}\n${END}\n`);
  const generate = (args = BOTH, options = {}) =>
    sandbox.node(join(ROOT, 'dist/bin.cjs'), ['generate', script, ...args], options);
  return { sandbox, script, generate };
}

/** How a package's files reach each shell: all but PowerShell find them by themselves. */
function sessionOf({ sandbox, script }, shell) {
  const share = sandbox.path('work/share');
  for (const name of ['ship', 'shp']) sandbox.command(name, script);
  const lines = {
    bash: `source ${BASH_COMPLETION}`,
    zsh: `fpath+=(${share}/zsh/site-functions); autoload -Uz compinit; compinit -u`,
    powershell: PROFILES.powershell.load(`${share}/powershell/ship.ps1`),
  };
  prepareHome(sandbox, shell, lines[shell]);
  return closing(openSession(sandbox, shell, { XDG_DATA_DIRS: share }));
}

describe.each(sampleOf(WALKERS))('TAB in %s', (shell) => {
  const check = test.skipIf(isMissing(shell, 'bash-completion'));

  check('a plain program is never asked', async () => {
    const plain = project();
    const { sandbox } = plain;
    const extras = sandbox.write('extras.json', '{ "deploy <branch>": { "complete": { "run": ["echo", "trunk"] } } }');
    expect(plain.generate(['--out', 'share', '--extras', extras])).toMatchObject({ status: 0, stderr: '' });
    sandbox.write('work/notes.txt', '');
    sandbox.write('bin/tabwright', `#!/bin/sh\necho relay >> ${sandbox.path('requests')}`, 0o755);
    const session = await sessionOf(plain, shell);
    expect(await session.enter('shp deploy --env st↹')).toEqual(['deploy', '--env', 'staging']);
    expect(await session.enter('ship deploy tr↹')).toEqual(['deploy', 'trunk']);
    expect((await session.enter('ship deploy --tags a ./not↹')).at(-1)).toMatch(/^(\.\/)?notes.txt$/);
    expect(await session.enter('ship deploy --tags=a --unknown --env st↹')).toContain('staging');
    expect((await session.enter('ship --unknown=not↹')).at(-1)).toMatch(/^--unknown=(\.\/)?notes.txt$/);
    expect(sandbox.takeRequests()).toEqual([]);
  });

  check('an enhanced program is asked, under each name', async () => {
    const enhanced = project(ENHANCED);
    expect(enhanced.generate()).toMatchObject({ status: 0, stderr: '' });
    const session = await sessionOf(enhanced, shell);
    for (const name of ['shp', 'ship'])
      expect(await session.enter(`${name} deploy pre↹`)).toEqual(['deploy', 'predicted']);
  });
});

test("an enhanced program's `status` knows its generated script", () => {
  const { sandbox, script, generate } = project(ENHANCED);
  generate();
  prepareHome(sandbox, 'bash', PROFILES.bash.load(sandbox.path('work/share/bash-completion/completions/ship')));
  expect(sandbox.node(script, ['completion', 'status', 'bash']).stdout).toContain('installed, current, loaded');
});

test('--check writes nothing, and names each stale file', () => {
  const { sandbox, script, generate } = project();
  const files = [
    ...['bash-completion/completions/ship', 'bash-completion/completions/shp', 'zsh/site-functions/_ship'],
    ...['fish/vendor_completions.d/ship.fish', 'fish/vendor_completions.d/shp.fish', 'powershell/ship.ps1'],
    ...['completion.cjs', 'man/man1/ship.1', 'man/man1/shp.1'],
  ].map((file) => `share/${file}`);
  const check = () => {
    const before = sandbox.snapshot(sandbox.cwd);
    const { status, stdout } = generate([...BOTH, '--check']);
    expect(sandbox.snapshot(sandbox.cwd)).toEqual(before);
    return [status, stdout.match(/(?<=^(Stale|Missing): ).*/gm)];
  };
  expect(check()).toEqual([1, [...files, 'README.md']]);
  generate();
  expect(check()).toEqual([0, null]);
  sandbox.write(script, PLAIN.replace('4.5.6', '4.5.7'));
  expect(check()).toEqual([0, null]);
  sandbox.write(
    'project/package.json',
    sandbox.read('project/package.json').replace('{', '{"description":"Sets sail",'),
  );
  expect(check()).toEqual([1, files.slice(-2)]);
  expect(generate().stdout).toBe('Updated share/man/man1/ship.1\nUpdated share/man/man1/shp.1\n');
  expect(sandbox.read('work/share/man/man1/ship.1')).toContain('.SH NAME\nship \\- Sets sail\n');
});

test('a new version changes no script that runs a command, and `status` calls it current', () => {
  const source = ENHANCED.replace("() => ['predicted']", "{ run: ['ls'] }");
  const { sandbox, script, generate } = project(source);
  generate();
  sandbox.write(script, source.replace('4.5.6', '4.5.7'));
  expect(generate([...BOTH, '--check']).status).toBe(0);
  prepareHome(sandbox, 'bash', PROFILES.bash.load(sandbox.path('work/share/bash-completion/completions/ship')));
  expect(sandbox.node(script, ['completion', 'status', 'bash']).stdout).toContain('installed, current, loaded');
});

test('--shells and --no-man choose the files', () => {
  const { sandbox, generate } = project();
  expect(generate(['--out', 'share', '--shells', 'zsh, pwsh', '--no-man']).stdout.match(/share\/.*/g)).toEqual([
    'share/zsh/site-functions/_ship',
    'share/powershell/ship.ps1',
    'share/completion.cjs',
  ]);
  expect(sandbox.node(sandbox.path('work/share/completion.cjs'), ['bash'])).toEqual({
    status: 1,
    stdout: '',
    stderr: 'There is no completion for "bash". Name one of: zsh, powershell.\n',
  });
  expect(generate(['--out', 'other', '--shells', 'bash,nu']).stderr).toContain('"nu" is none of them');
  expect(generate(['--readme', 'README.md', '--no-man']).stderr).toContain('among the files of --out');
  expect(existsSync(sandbox.path('work/other'))).toBe(false);
});

test("completion.cjs names one script for each program in its folder, for the user's shell", () => {
  const { sandbox, generate } = project();
  generate();
  const other = sandbox.write('dock.json', '{ "specVersion": 1, "name": "dock" }');
  sandbox.node(join(ROOT, 'dist/bin.cjs'), ['generate', other, '--out', 'share']);
  sandbox.write('work/share/bash-completion/completions/stranger', 'complete -W x stranger\n');
  expect(generate([...BOTH, '--check']).status).toBe(0);
  const { stdout } = sandbox.node(sandbox.path('work/share/completion.cjs'), [], { env: { SHELL: '/bin/bash' } });
  expect(stdout.match(/\w+(?='; fi$)|\bstranger/gm)).toEqual(['dock', expect.stringMatching(/^sh/)]);
});

describe('the files that the first release with `generate` wrote', () => {
  function released() {
    const made = project(ENHANCED);
    cpSync(join(ROOT, 'test/fixtures/released/generated'), made.sandbox.cwd, { recursive: true });
    return made;
  }

  test.for(WALKERS)('still get their answers in %s', async (shell, { skip }) => {
    if (isMissing(shell, 'bash-completion')) skip();
    const session = await sessionOf(released(), shell);
    expect(await session.enter('ship deploy pre↹')).toEqual(['deploy', 'predicted']);
  });

  test('are replaced', () => {
    const [old, fresh] = [released(), project(ENHANCED)];
    for (const { generate } of [old, fresh]) expect(generate().status).toBe(0);
    expect(old.sandbox.snapshot(old.sandbox.cwd)).toEqual(fresh.sandbox.snapshot(fresh.sandbox.cwd));
  });
});

test('another folder, home, language and day give the same bytes', () => {
  const source = `const { join } = require('node:path');
require('yargs17')(process.argv.slice(2)).option('dir', { default: join(process.cwd(), 'out') })
  .option('db', { default: require('node:url').pathToFileURL('data.db').href }).option('cache', { default: require('node:os').tmpdir() })
  .option('rc', { describe: 'Instead of ' + join(require('node:os').homedir(), '.shiprc') }).parse();`;
  const [here, there] = [{}, { LC_ALL: 'de_DE.UTF-8', SOURCE_DATE_EPOCH: '86400', COLUMNS: '30' }].map((env) => {
    const { sandbox, generate } = project(source);
    const cwd = sandbox.path(env.COLUMNS ? 'my wörk' : 'work');
    sandbox.write(join(cwd, 'README.md'), `${START}\n${END}\n`);
    expect(generate(BOTH, { env, cwd }).status).toBe(0);
    return sandbox.snapshot(cwd);
  });
  expect(there).toEqual(here);
  expect(here['README.md']).toMatch(/\.\/out.*\.\/data.db.*~\/\.shiprc/s);
});

test('the next run removes what a killed one has left, unless it only checks', () => {
  const { sandbox, generate } = project();
  generate();
  const ended = sandbox.run('sh', ['-c', 'printf $$']).stdout;
  const left = ['share/fish/vendor_completions.d/ship.fish', 'README.md'].map((file) =>
    sandbox.write(`work/${file}.tabwright-${ended}`, ''),
  );
  generate([...BOTH, '--check']);
  expect(left.map(existsSync)).toEqual([true, true]);
  generate();
  expect(left.map(existsSync)).toEqual([false, false]);
});

describe('a failure changes nothing', () => {
  const MAN = 'work/share/man/man1/shp.1';
  const BROKEN = `require('yargs17')(process.argv.slice(2)).command('sail', 'Go', () => { throw new Error('No wind'); }).parse();`;

  test.each([
    ['a command cannot be read', ({ sandbox, script }) => sandbox.write(script, BROKEN), /sail.*No wind.*in full/s],
    [
      "a command's page is not read",
      ({ sandbox, script }) =>
        sandbox.write(script, "console.log('Usage: ship <command>\\n\\nCommands:\\n  sail  Go\\n  help  Help')"),
      /no help page of "ship sail" was read/,
    ],
    [
      'the program needs a variable',
      ({ sandbox, script }) => sandbox.write(script, `if (!process.env.TERM) throw new Error('No TERM'); ${PLAIN}`),
      /No TERM.*without your variables.*tabwright spec/s,
    ],
    ["a file is someone else's", ({ sandbox }) => sandbox.write(MAN, '.TH MINE 1\n'), /shp.1 exists.*did not write/],
    [
      'a link leads nowhere',
      ({ sandbox }) => [rmSync(sandbox.path(MAN)), symlinkSync('gone', sandbox.path(MAN))],
      /shp.1 exists/,
    ],
    [
      'a folder cannot be made',
      ({ sandbox }) => [
        rmSync(sandbox.path('work/share/man'), { recursive: true }),
        sandbox.write('work/share/man', ''),
      ],
      /Cannot write .*ship.1/,
    ],
    [
      'a file is read-only',
      ({ sandbox }) => chmodSync(sandbox.path('work/README.md'), 0o444),
      /README.md is read-only/,
    ],
    [
      'the README is a folder',
      ({ sandbox }) => [rmSync(sandbox.path('work/README.md')), mkdirSync(sandbox.path('work/README.md'))],
      /not a regular file/,
    ],
  ])('%s', (_, spoil, message) => {
    const made = project();
    made.generate();
    made.sandbox.write(made.script, PLAIN.replace('deploy', 'launch'));
    spoil(made);
    const before = made.sandbox.snapshot(made.sandbox.cwd);
    expect(made.generate()).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
    expect(made.sandbox.snapshot(made.sandbox.cwd)).toEqual(before);
  });

  test.each([[[]], [['--out', '']]])('no place is given: %j', (args) => {
    expect(project().generate(args)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--out with a folder'),
    });
  });
});
