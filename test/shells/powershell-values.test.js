import { readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Sandbox } from '../support/sandbox.js';
import { sessionWith } from '../support/session.js';
import { isMissing, ROOT } from '../support/tools.js';

const ARGUMENTS = ['', 'a b', 'say "hi"', 'back\\', '\\"', '*', '$HOME', '~', 'é日'];

const PROGRAM = `const { enhance, extend } = require(${JSON.stringify(join(ROOT, 'dist/commander.cjs'))});
const program = new (require('commander').Command)('app');
const extras = {
  '--list': { complete: { run: ['lister'] } },
  '--items': { complete: { run: ['lister'] }, comma: true, order: 'keep' },
  '--kept': { complete: { run: ['lister'] }, cache: 600 },
  '--args': { complete: { run: ['echoer', ...${JSON.stringify(ARGUMENTS)}] } },
  '--failing': { complete: { run: ['sh', '-c', 'echo half; echo oops >&2; exit 1'] }, cache: 600, hint: 'Try later' },
  '--local': { complete: { run: ['local'] } },
  '--pod': { complete: ({ current }) => ['pod-a' + current, 'pod-b'], cache: 600 },
  '--team': { complete: () => [{ hint: 'Log in first' }], cache: 600 },
  '--seen': { complete: ({ args }) => [JSON.stringify(args)] },
};
for (const flag of Object.keys(extras)) program.option(flag + ' <value>');
program.argument('[words...]').option('--steps <n>', 'How many é steps', Number).option('--url <url>', 'Where');
program.command('go').requiredOption('--to <place>');
extend(enhance(program), extras).parse();`;

describe.skipIf(isMissing('powershell'))('PowerShell', () => {
  let sandbox;
  let session;
  const labels = async (line) => (await session.complete(line)).matches.map(({ label }) => label);
  const cache = () => join(sandbox.home, '.cache/tabwright/app/powershell-values');

  beforeAll(async () => {
    sandbox = new Sandbox();
    const program = sandbox.script('app.cjs', PROGRAM);
    sandbox.command('app', program);
    const lines = 'zéd\\tThe\\tlast\\r\\nmain\\nMain\\nmain\\tagain\\n\\nbad\\033\\n$(touch x) y';
    sandbox.write('bin/lister', `#!/bin/sh\ncat; echo lister >> ../requests; printf '${lines}'`, 0o755);
    sandbox.write('bin/echoer', `#!/bin/sh\nprintf '[%s]' "$@"`, 0o755);
    sandbox.write('work/local', '#!/bin/sh\necho ran', 0o755);
    const before = "function lister { 'function' }; function local { 'function' }; $env:PATH = '.::' + $env:PATH";
    const { stdout } = sandbox.node(program, ['--print-completion', 'pwsh']);
    session = await sessionWith(sandbox, 'powershell', stdout, { before, env: { FROZEN_CLOCK: '1' } });
  });

  afterAll(async () => {
    await session?.close();
    sandbox.remove();
  });

  test('starts a `run` itself, and takes each line as text', async () => {
    expect(await labels('app --items ')).toEqual(['zéd', 'main', 'Main', '$(touch x) y']);
    expect((await session.complete('app --list=z')).matches).toEqual([
      { text: '--list=zéd', label: 'zéd', tooltip: 'The last' },
    ]);
    expect(await session.enter('app --items main,M↹')).toEqual(['--items', 'main,Main']);
    expect(sandbox.takeRequests()).toEqual(['lister', 'lister', 'lister']);
  });

  test("gives a `run` its arguments exactly, and finds it in PATH's absolute folders only", async () => {
    expect(await labels('app --args ')).toEqual([ARGUMENTS.map((word) => `[${word}]`).join('')]);
    expect(await labels('app --local ')).toEqual([]);
  });

  test('reuses cached values for the same earlier words, until they are too old', async () => {
    sandbox.takeRequests();
    expect([await labels('app --kept m'), await labels('app --kept z')]).toEqual([['main'], ['zéd']]);
    expect([await labels('app --pod pod-a'), await labels('app --pod pod-b')]).toEqual([['pod-a'], ['pod-b']]);
    expect(sandbox.takeRequests()).toEqual(['lister', 'v1:complete:powershell']);
    for (const name of readdirSync(cache())) {
      expect(statSync(join(cache(), name)).mode & 0o777).toBe(0o600);
      utimesSync(join(cache(), name), 1e9, 1e9);
    }
    for (const line of ['app --kept m', 'app x --kept m']) await labels(line);
    expect(sandbox.takeRequests()).toEqual(['lister']);
    for (const line of ['app --pod p', 'app x --pod p', 'app X --pod p', 'app x --pod p']) await labels(line);
    expect(sandbox.takeRequests()).toHaveLength(3);
  });

  test('caches no failure, and keeps a bounded number of files', async () => {
    rmSync(cache(), { recursive: true, force: true });
    for (let count = 0; count < 200; count++) sandbox.write(join(cache(), `old${count}`), '');
    expect(await session.complete('app --failing ')).toMatchObject({ matches: [], hint: '<value>  Try later' });
    expect(await session.complete('app --team ')).toMatchObject({ matches: [], hint: 'Log in first' });
    expect(readdirSync(cache())).toHaveLength(200);
    await labels('app --kept m');
    expect(readdirSync(cache())).toHaveLength(1);
  });

  test('lists a hint that leaves the word as it is, and files only for what looks like a path', async () => {
    const { hint, empty } = await session.complete('app --steps 1');
    expect([hint, ...empty.map(({ text }) => text)]).toEqual(['<n>  How many é steps', '1', '1']);
    expect([await labels('app --url l'), await labels('app --url ./l')]).toEqual([[], ['local']]);
    await session.run("$env:TABWRIGHT_HINTS = '0'");
    expect(await session.complete('app --steps 1')).toMatchObject({ matches: [], hint: undefined });
    await session.run('$env:TABWRIGHT_HINTS = $null');
  });

  test('offers a missing required flag on an empty word', async () => {
    expect([await labels('app go '), await labels('app go --to x ')]).toEqual([['--to'], []]);
  });

  test('gives a predictor the earlier words that the program would get', async () => {
    await session.run(`$line = 'it''s "$x"'; $pair = 1, 'b'; $nothing = $null; $env:PLACE = 'there'`);
    const words = `~/a '~/b' $HOME/c "\${line}!" '$line' "\`$line" $pair $nothing $env:PLACE x$env:PLACE`;
    const [seen] = await labels(`app ${words} --seen `);
    expect(JSON.parse(seen)).toEqual(await session.enter(`app ${words}`));
    expect(await labels('app "$(New-Item x) $HOME" --seen ')).toEqual(['["$(New-Item x) $HOME"]']);
    expect(readdirSync(sandbox.cwd)).toEqual(['local']);
    expect(await session.run('"[$env:TABWRIGHT_REPLY]"')).toBe('[]');
  });
});
