import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { FILES, HOME_FILES, INSERTIONS, MENUS, QUOTING } from '../../shells/cases.js';
import { fixture, installGlobally, pack, packLibraries, RECORDER } from './packages.js';
import { HOME, hasWine, Windows } from './wine.js';

const applies = ({ shells, frameworks }) =>
  (shells?.includes('powershell') ?? true) && (frameworks?.includes('commander') ?? true);

/** Windows has no such file name, or no such command. */
const UNIX_ONLY = /a file with a colon|\/dev\/null|\.\.\/bin\/|^after &&/;
const here = (cases) => cases.filter(applies).filter(({ name, line }) => !UNIX_ONLY.test(`${name} ${line}`));

/** What the shared cases expect, as it is on Windows. PowerShell keeps the first `--` from a script. */
function onWindows(args) {
  const spelled = args.map((arg) => arg.replace(/^\$HOME\//, `${HOME}\\`).replace(/^docs\//, 'docs\\'));
  return spelled.filter((_, index) => index !== args.indexOf('--'));
}

const inserts = (name, line, args, asks) => ({ name, line, args, asks });
const THROUGH_A_SCRIPT = [
  inserts('into a short flag before other words', 'app build -mpro api←←←←↹', ['build', '-mprod', 'api']),
  inserts('a list that is already quoted', 'app build --only js,c↹,h↹', ['build', '--only', 'js,css,html']),
  inserts('a list after an alias', 'short build --only js,c↹', ['build', '--only', 'js,css']),
  inserts('a list after a pipe', '1 | app build --only js,c↹', ['build', '--only', 'js,css']),
  inserts(
    'what a predictor makes of a tilde',
    'app make web -m dev --input ~\\x --context bui↹',
    ['make', 'web', '-m', 'dev', '--input', `${HOME}\\x`, '--context', `build.dev.${HOME}\\x.web.end`],
    true,
  ),
  inserts('a file after a backslash', 'app build api .\\docs\\gu↹', ['build', 'api', '.\\docs\\guide.md']),
  inserts('a file on a drive', 'app build --config C:\\work\\si↹', ['build', '--config', 'C:\\work\\site.toml']),
];

describe.skipIf(!hasWine)("the shared cases, through npm's shim for PowerShell", () => {
  let windows;
  let session;

  beforeAll(async () => {
    windows = new Windows();
    for (const file of FILES.filter((name) => !name.includes(':'))) windows.write(`work/${file}`, '');
    for (const file of HOME_FILES) windows.write(join(windows.home, file), '');
    const app = pack(windows, 'app', '1.0.0', {
      'cli.cjs': `${RECORDER}import('./app.js');`,
      'app.js': fixture('app.js'),
      'awkward.js': fixture('awkward.js'),
    });
    session = await windows.open();
    await installGlobally(session, [...packLibraries(windows), app]);
    await session.run('Set-StrictMode -Version Latest; Set-Alias short app');
    await session.run('app completion powershell | Out-String | Invoke-Expression');
    await session.run("$env:RECORD_ALL = '1'; $env:BANNER = '1'");
    expect(await session.run('(Get-Command app).Name')).toBe('app.ps1');
  });

  afterAll(() => windows?.remove());

  function expectRequests(asks) {
    expect(windows.takeRequests()).toEqual(asks ? ['v1:complete:powershell'] : []);
    expect(existsSync(join(windows.cwd, 'pwned'))).toBe(false);
  }

  test.each([...here([...INSERTIONS, ...QUOTING]), ...THROUGH_A_SCRIPT])(
    'inserts $name',
    async ({ line, args, asks }) => {
      windows.takeRequests();
      expect(await session.enter(line)).toEqual(onWindows(args));
      expectRequests(asks);
    },
  );

  test.each(here(MENUS))('lists $name', async ({ line, shows, hides = [], order, asks }) => {
    windows.takeRequests();
    const { text } = await session.menu(line);
    for (const shown of shows) expect(text).toContain(shown);
    for (const hidden of hides) expect(text).not.toContain(hidden);
    if (order) expect(text).toMatch(order);
    expectRequests(asks);
  });

  const texts = async (line) => (await session.complete(line)).matches.map(({ text }) => text);

  test.each([
    ['-m', '-m'],
    ['-', '-q'],
    ['--', '--mode'],
  ])('offers for %s the flag %s, unquoted', async (typed, flag) => {
    expect(await texts(`app build ${typed}`)).toContain(flag);
  });

  test('leaves an unknown flag as it is', async () => {
    expect(await session.enter('app build -z↹')).toEqual(['build', '-z']);
    expect((await session.complete('app build -z')).empty).toMatchObject([{ text: '-z' }]);
  });

  test("other commands' completion is as it was", async () => {
    expect(await texts('Get-ChildItem -Lit')).toEqual(['-LiteralPath']);
    expect(await texts('app build (Get-ChildItem -Lit')).toEqual(['-LiteralPath']);
    expect(
      await session.run("(TabExpansion2 -inputScript 'Get-ChildI' -cursorColumn 10).CompletionMatches.CompletionText"),
    ).toBe('Get-ChildItem');
  });
});
