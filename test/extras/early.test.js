import { appendFileSync, cpSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { rolldown } from 'rolldown';
import { describe, expect, test } from 'vitest';
import { waitForTables } from '../install/patience.js';
import { sampleOf } from '../support/matrix.js';
import { closing } from '../support/per-test.js';
import { openSession, prepareHome } from '../support/session.js';
import { isMissing, ROOT, WALKERS } from '../support/tools.js';
import { slowHost } from './slow-host.js';

const POD = ['deploy', '--pod', ''];
const pods = (predictor = "() => ['web']") => `{ 'deploy --pod': { complete: ${predictor} } }`;
const answer = (value, isEarly) => ({ stdout: expect.stringContaining(`\n${value}\t`), status: 0, isEarly });

function installed(...args) {
  const host = slowHost('commander', ...args);
  host.install();
  return host;
}

for (const shell of sampleOf(WALKERS)) {
  test.skipIf(isMissing(shell))(`a TAB in ${shell} loads only the extras`, async () => {
    const { sandbox, install, takeLoads } = slowHost('commander', pods("() => ['web', 'db']"));
    prepareHome(sandbox, shell);
    waitForTables(sandbox);
    install(shell);
    const session = await closing(openSession(sandbox, shell));
    await session.menu('app deploy --e', ['--extra']);
    takeLoads();
    expect((await session.menu('app deploy --pod ', ['web'])).text).toContain('web');
    expect(takeLoads()).toBe(0);
  });
}

describe('the program answers', () => {
  test('before an install, and after a change to its files', () => {
    const { script, install, ask } = slowHost('commander', pods());
    expect(ask(POD)).toEqual(answer('web', false));
    install();
    expect(ask(POD)).toEqual(answer('web', true));
    appendFileSync(join(dirname(script), 'cli.mjs'), '\n');
    expect(ask(POD)).toEqual(answer('web', false));
  });

  test('after a change to a watched path', () => {
    const { sandbox, ask } = installed(pods(), { code: "enhance(program, { completion: { watch: ['~/plugins'] } });" });
    expect(ask(POD)).toEqual(answer('web', true));
    mkdirSync(join(sandbox.home, 'plugins'));
    expect(ask(POD)).toEqual(answer('web', false));
  });

  test('if the spec is that of another copy', () => {
    const { script, ask } = installed(pods());
    const copy = script.replace('app.mjs', 'other.mjs');
    cpSync(script, copy);
    expect(ask(POD, { program: copy })).toEqual(answer('web', false));
  });

  test('if the saved spec is damaged', () => {
    const { sandbox, ask } = installed(pods());
    sandbox.run('sh', ['-c', 'truncate -s 99 ~/.cache/tabwright/app/*/spec']);
    expect(ask(POD)).toEqual(answer('web', false));
  });

  test.each([
    ['under `dynamic`', pods(), 'enhance(program, { completion: { dynamic: true } });'],
    ['for a predictor that is not in the extras', '{}', `extend(enhance(program), ${pods()});`],
    ['for a predictor that replaces one in the extras', pods("() => ['old']"), `extend(enhance(program), ${pods()});`],
    [
      'for a predictor that only looks the same',
      pods("from('old')"),
      `const from = (name) => () => [name]; extend(enhance(program), ${pods("from('web')")});`,
    ],
    [
      'for a predictor that needs the program',
      pods('() => globalThis.pods.slice()'),
      "globalThis.pods = ['web']; enhance(program);",
    ],
    [
      'for a predictor that exits',
      pods('() => globalThis.pods ?? process.exit(3)'),
      "globalThis.pods = ['web']; enhance(program);",
    ],
  ])('%s', (_, extras, code) => {
    expect(installed(extras, { code, before: 'const from = (name) => () => [name];' }).ask(POD)).toEqual(
      answer('web', false),
    );
  });

  test('where a predictor reads a default, since none is saved', () => {
    const code = `enhance(program).commands[2].option('--root <dir>', '', process.cwd().split('/').pop())
      .option('--stage <name>', '', process.env.STAGE ?? 'development').option('--zone <name>', '', process.env.ZONE)
      .option('--file <name>', '', 'app.yml').option('--wait <value>', '', '30s');`;
    const predictor = `({ resolved, current }) => { try { return [current + ({ ...(current === 'all' && resolved) }.stage ?? resolved[current])]; }
      catch { return [current]; } }`;
    const { sandbox, ask } = installed(pods(predictor), { code });
    const env = { STAGE: 'production', ZONE: 'west' };
    const read = (key, ...typed) => ask(['deploy', ...typed, '--pod', key], { cwd: sandbox.home, env });
    for (const [key, value] of Object.entries({
      file: 'app.yml',
      root: 'home',
      stage: 'production',
      zone: 'west',
      all: 'production',
    }))
      expect(read(key)).toEqual(answer(key + value, false));
    expect(read('stage', '--stage=test')).toEqual(answer('stagetest', true));
    const guessed = (more) => ask(['deploy', '--wait', ''], { env: more }).stdout;
    expect(guessed({})).toBe(guessed({ NOT_EARLY: '1' }));
    const [, saved] = Object.entries(sandbox.snapshot()).find(([path]) => path.endsWith('/spec'));
    expect(saved).not.toMatch(/development|app\.yml|30s/);
  });

  test.each([
    ['fails later', 'const list = process.env.PODS;', "() => list.split(',')"],
    ['throws', "const list = process.env.PODS.split(',');", '() => list'],
    ['exits', 'const list = process.env.PODS ?? process.exit(1);', '() => [list]'],
  ])('in a fresh run, if a module that is loaded before `.env` %s', (_, before, predictor) => {
    const entry = `#!/usr/bin/env node
      import { answerEarly } from 'tabwright/early';
      await answerEarly(() => import('./extras.mjs'));
      process.env.PODS = 'web';
      await import('./cli.mjs');`;
    const { sandbox, ask } = installed(pods(predictor), { before, entry });
    expect(ask(POD)).toEqual(answer('web', false));
    const request = ['--generate-shell-completion', 'v1:complete:bash', ':app', ':deploy', ':--pod', ':', '--help'];
    expect(sandbox.run('app', request).stderr).toBe('');
  });
});

test('a predictor that is out of time is not run again', () => {
  const { ask } = installed(pods('() => new Promise(() => {})'), {
    code: 'enhance(program, { completion: { timeout: 50 } });',
  });
  expect(ask(POD)).toMatchObject({ stdout: expect.stringContaining('::tabwright:1:end'), status: 0, isEarly: true });
});

test('the request flag may be the author’s own', () => {
  const { ask } = installed(pods(), { code: "enhance(program, { completion: { flag: '--tab' } });" });
  expect(ask(POD, { flag: '--tab' })).toEqual(answer('web', true));
  expect(ask(POD).isEarly).toBe(false);
});

test('it works from CommonJS', () => {
  const { sandbox, install, ask } = slowHost('commander', 'shared', { before: "import shared from './shared.cjs';" });
  sandbox.script('shared.cjs', `module.exports = ${pods()};`);
  const script = sandbox.script(
    'app.cjs',
    "#!/usr/bin/env node\nrequire('tabwright/early').answerEarly(() => require('./shared.cjs')).then(() => import('./cli.mjs'));",
  );
  sandbox.run('chmod', ['+x', script]);
  rmSync(join(sandbox.bin, 'app'));
  symlinkSync(script, join(sandbox.bin, 'app'));
  install();
  expect(ask(POD)).toEqual(answer('web', true));
});

test('it works in a bundle', async () => {
  const { sandbox, script, install, ask } = slowHost('commander', pods());
  const bundled = sandbox.path('bundle/app.mjs');
  const build = await rolldown({ input: script, platform: 'node', external: ['marked', 'marked-terminal'] });
  await build.write({ file: bundled, codeSplitting: false, minify: true });
  sandbox.run('chmod', ['+x', bundled]);
  rmSync(join(sandbox.bin, 'app'));
  symlinkSync(bundled, join(sandbox.bin, 'app'));
  install();
  expect(ask(POD)).toEqual(answer('web', true));
});

test.each([
  [['--generate-shell-completion', 'v1:table:bash', ':app', ':folder'], true],
  [['--tab', 'v1:complete:zsh', ':app', ':', '--help'], true],
  [['--force', 'v1:complete:bash', ':x'], false],
  [['deploy', '--generate-shell-completion'], true],
  [['deploy', '--tag', 'v1:complete:zsh'], false],
  [['completion', 'install'], false],
  [[], false],
])('isCompletionRequest() for %j is %s', (args, expected) => {
  const entry = "import { isCompletionRequest } from 'tabwright/early'; console.log(isCompletionRequest());";
  const { sandbox, script } = slowHost('commander', '{}', { entry });
  expect(sandbox.node(script, args).stdout).toBe(`${expected}\n`);
});

test.each([
  ['--force v1:complete:bash :x', 'true', /Log in/],
  ['-- --force v1:complete:bash :x --help', 'true', /does not answer/],
  ['--generate-shell-completion', 'false', /does not answer/],
  ['--generate-shell-completion', "{ flag: '--tab' }", /does not answer/],
])('`%s` does not get past a login guard, with completion: %s', (line, completion, message) => {
  const entry = `import { Command } from 'commander'; import { enhance } from 'tabwright/commander';
    import { isCompletionRequest } from 'tabwright/early';
    if (!isCompletionRequest()) { console.error('Log in first'); process.exit(1); }
    enhance(new Command('app'), { completion: ${completion} }).option('--force').allowUnknownOption()
      .argument('[words...]').action(() => console.log('ran')).parse();`;
  const { sandbox, script } = slowHost('commander', '{}', { entry });
  expect(sandbox.node(script, line.split(' '))).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('a normal run loads one small file', () => {
  const entry = `import { createRequire } from 'node:module'; import { answerEarly } from 'tabwright/early';
    await answerEarly(() => import('./missing.mjs'));
    console.log(Object.keys(createRequire(import.meta.url).cache).join());`;
  const { sandbox, script } = slowHost('commander', '{}', { entry });
  // Where Node takes the real ES entry, that one file is not in the cache of `require`.
  const loaded = process.features.require_module ? '' : join(ROOT, 'dist/early.cjs');
  expect(sandbox.node(script, ['deploy']).stdout).toBe(`${loaded}\n`);
});
