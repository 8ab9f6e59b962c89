import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { GLOBAL_BIN, installGlobally, pack, packLibraries, RECORDER } from './packages.js';
import { hasWine, PATIENCE, Windows } from './wine.js';

const TABLE = 'v1:table:powershell';

const commands = (word) => `module.exports = (program) => program.command('x-${word}');`;
const SHIP = `${RECORDER}
const { enhance, extend } = require('tabwright/commander');
const program = new (require('commander').Command)('ship');
require('./commands.cjs')(program);
program.command('deploy').option('-e, --env <name>').option('--fields <list>').option('--pod <pod>').option('--tag <tag>');
const print = 'console.log(process.argv.slice(1).join("+")); fs.appendFileSync("C:/requests", "run\\\\n")';
extend(enhance(program), {
  'deploy --env': { complete: () => ['prod', 'città'] },
  'deploy --fields': { complete: ['id', 'name'], comma: true },
  'deploy --tag': { complete: { run: ['node', '-e', print, 'é "q"', '', '%PATH%&', 'b\\\\'] }, cache: 3600 },
}).parse();`;

const plain = (word) => `${RECORDER}
const program = new (require('commander').Command)('plain');
program.command('x-${word}').option('--all');
program.parse();`;

// The tests follow one user through time, and so depend on their order.
describe.skipIf(!hasWine)('a user whose name has a space and an accent', () => {
  let windows;
  let session;
  const inHome = (...parts) => join(windows.home, ...parts);
  const globalBin = (...parts) => inHome('AppData/Roaming/npm', ...parts);
  const ship = (word, version) => pack(windows, 'ship', version, { 'cli.cjs': SHIP, 'commands.cjs': commands(word) });
  const last = async (line) => (await session.enter(line)).at(-1);
  const readProfile = () => session.run('. $PROFILE.CurrentUserAllHosts');

  /** What a command prints on a console, which has a code page. */
  async function onConsole(command) {
    await session.run(`Start-Process -NoNewWindow -Wait node -ArgumentList '${command}'`);
    return session.console;
  }

  beforeAll(async () => {
    windows = new Windows();
    session = await windows.open();
    const tarballs = [ship('one', '1.0.0'), pack(windows, 'plain', '1.0.0', { 'cli.cjs': plain('one') })];
    await installGlobally(session, [...packLibraries(windows), ...tarballs]);
    await session.run('Set-StrictMode -Version Latest');
  });

  afterAll(() => windows?.remove());

  test('gets no profile that the execution policy would block, and is told what to do', async () => {
    const settings = windows.write(
      inHome('Documents/PowerShell/powershell.config.json'),
      '{"Microsoft.PowerShell:ExecutionPolicy":"Restricted"}',
    );
    // As in a terminal that was started with -ExecutionPolicy Bypass.
    const output = await session.run(
      "$env:PSExecutionPolicyPreference = 'Bypass'; ship completion install pwsh; $LASTEXITCODE",
    );
    await session.run('$env:PSExecutionPolicyPreference = $null');
    rmSync(settings);
    expect(output).toMatch(/policy of pwsh is Restricted.*Set-ExecutionPolicy.*\n1$/s);
    expect(readdirSync(inHome('Documents/PowerShell'))).toEqual([]);
  });

  test('installs for the shell that it is in, past a powershell.exe that does not answer, and reads its own name', async () => {
    cpSync(windows.path('windows/system32/hostname.exe'), windows.path('bin/powershell.exe'));
    const terminal = await onConsole(`"${GLOBAL_BIN}\\node_modules\\ship\\cli.cjs" completion install`);
    rmSync(windows.path('bin/powershell.exe'));
    await terminal.until('the report', () => terminal.screen.includes("ship.tabwright.ps1')"), PATIENCE);
    expect(terminal.screen).toContain('Created ~\\Documents\\PowerShell\\profile.ps1');
    expect(terminal.screen).toContain('! powershell did not say where its profile is');
  });

  test('has TAB in a new shell, from the table that the install has left', async () => {
    await session.close();
    session = await windows.open();
    expect(session.console.screen).toBe('');
    await session.run('Set-StrictMode -Version Latest');
    expect(await last('ship x↹')).toBe('x-one');
    expect(await session.enter('ship deploy -e↹ ci↹ --fields i↹,n↹')).toEqual([
      'deploy',
      '-e',
      'città',
      '--fields',
      'id,name',
    ]);
    expect((await session.complete('ship deploy -e')).matches).toEqual(
      (await session.complete('ship.cmd deploy -e')).matches,
    );
    expect((await session.complete('ship deploy -e')).matches).toHaveLength(1);
    expect(windows.takeRequests()).toEqual(['v1:complete:powershell']);
  });

  test('gets the values of a `run`, which has its exact arguments, once', async () => {
    for (const _ of [1, 2]) expect(await last('ship deploy --tag ↹')).toBe('é "q"++%PATH%&+b\\');
    expect(windows.takeRequests()).toEqual(['run']);
  });

  test('is told that all is current', async () => {
    expect(await session.run('ship completion status pwsh')).toMatch(
      /^\+ powershell +installed, current, loaded\r?\n.*\.ps1$/,
    );
  });

  test('upgrades, and the open shell follows', async () => {
    await installGlobally(session, [ship('two', '2.0.0')]);
    expect([await last('ship x↹'), await last('ship x↹')]).toEqual(['x-two', 'x-two']);
    expect(windows.takeRequests()).toEqual([TABLE]);
  });

  test('edits a module of a checkout, and the next TAB knows', async () => {
    // Wine has no junctions for `npm link`, so the shims are turned to the checkout.
    cpSync(globalBin('node_modules/ship'), inHome('checkout'), { recursive: true });
    symlinkSync(globalBin('node_modules'), inHome('node_modules'));
    for (const shim of ['ship.cmd', 'ship.ps1']) {
      const text = readFileSync(globalBin(shim), 'utf8');
      windows.write(globalBin(shim), text.replace(/node_modules([\\/])ship/g, '..$1..$1..$1checkout'));
    }
    expect(await last('ship x↹')).toBe('x-two');
    windows.write(inHome('checkout/commands.cjs'), commands('edited'));
    expect(await last('ship x↹')).toBe('x-edited');
    expect(windows.takeRequests()).toEqual([TABLE, TABLE]);
  });

  test('installs completion for a program that knows nothing of it, which follows an upgrade too', async () => {
    expect(await session.run('tabwright install plain --shell pwsh')).toContain('plain.tabwright.ps1');
    await readProfile();
    expect(await session.enter('plain x↹ --a↹')).toEqual(['x-one', '--all']);
    windows.write(globalBin('node_modules/plain/cli.cjs'), plain('two'));
    expect(await last('plain x↹')).toBe('x-two');
  });

  test('edits a spec file, and the next TAB knows', async () => {
    const spec = (word) => JSON.stringify({ specVersion: 1, name: 'other', commands: [{ name: `x-${word}` }] });
    for (const ending of ['cmd', 'ps1']) cpSync(globalBin(`plain.${ending}`), globalBin(`other.${ending}`));
    windows.write(inHome('other.json'), spec('one'));
    await session.run('tabwright install $HOME\\other.json --shell pwsh');
    await readProfile();
    expect(await last('other x↹')).toBe('x-one');
    windows.write(inHome('other.json'), spec('two'));
    expect(await last('other x↹')).toBe('x-two');
  });

  test("allows a project, and completes its tool's flags and lists after npx", async () => {
    windows.write('work/package.json', '{ "devDependencies": { "ship": "2.0.0" } }');
    for (const name of ['ship', 'tabwright', 'commander']) {
      cpSync(globalBin('node_modules', name), windows.path('work/node_modules', name), { recursive: true });
    }
    for (const ending of ['cmd', 'ps1']) {
      const text = readFileSync(globalBin(`plain.${ending}`), 'utf8').replace(/node_modules([\\/])plain/g, '..$1ship');
      windows.write(`work/node_modules/.bin/ship.${ending}`, text);
    }
    expect(await session.run('tabwright install --shell pwsh')).toContain('ship');
    await readProfile();
    const texts = async (line) => (await session.complete(line)).matches.map(({ text }) => text);
    expect(await texts('npx ship x')).toEqual(['x-two']);
    expect(await texts('npx ship deploy -e')).toEqual(['-e']);
    expect(await session.complete('npx ship deploy --fields id,n')).toMatchObject({
      start: 'npx ship deploy --fields '.length,
      length: 'id,n'.length,
      matches: [{ text: "'id,name'" }],
    });
    await session.run('tabwright uninstall --shell pwsh');
  });

  test('uninstalls, and nothing is left', async () => {
    expect(await session.run('tabwright list')).toMatch(/^Programs\s+other .*\n +plain .*\n +ship /s);
    await session.run('ship completion uninstall pwsh; tabwright uninstall plain; tabwright uninstall other');
    expect(readdirSync(inHome('Documents/PowerShell'))).toEqual([]);
    expect(['AppData/Local/tabwright', '.local'].filter((folder) => existsSync(inHome(folder)))).toEqual([]);
  });
});
