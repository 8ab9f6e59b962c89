import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/tools.js';
import { appWith, FRAMEWORKS } from './program.js';

test.each(FRAMEWORKS)('in %s, a wrong key warns at an install, and fails a printed script', (framework) => {
  const extras = { 'lint <files>': {}, 'exec <wrods>': {}, 'deploy --tga': {}, 'deploy --zzz': {}, 'exec <...>': {} };
  const { sandbox, script, offers } = appWith(
    framework,
    `extend(enhance(program), { ...${JSON.stringify(extras)}, 'deploy --pod': { complete: ['web'] } });`,
  );
  const installed = sandbox.node(script, ['completion', 'install', 'fish']);
  const printed = sandbox.node(script, ['completion', 'fish']);
  expect([installed.status, printed.status]).toEqual([0, 1]);
  expect(installed.stderr).toMatch(/^(warning: .*\n){5}$/);
  for (const { stderr } of [installed, printed]) {
    expect(stderr).toMatch(/lint <files>.*use "lint <\.\.\.>"\n/);
    expect(stderr).toContain('did you mean "exec <words>"?');
    expect(stderr).toContain('did you mean "deploy --tag"?');
    expect(stderr).toMatch(/--zzz.*flag or argument\n/);
    expect(stderr).toContain('<words> takes all remaining operands');
  }
  expect(offers('deploy', '--pod', '')).toEqual(['web']);
});

test('the new keys work in an extras file, and in the spec file that it gives', () => {
  const { sandbox, script } = appWith('commander', '');
  symlinkSync(join(ROOT, 'dist/bin.cjs'), join(sandbox.bin, 'tabwright'));
  const extras = {
    'lint <...>': { complete: ['one'] },
    'exec <words>': { complete: 'command' },
    'deploy --tag': { repeatable: true },
    'deploy --set': { complete: { keys: { ref: { run: ['echo', 'main'] } } } },
  };
  const file = sandbox.write('extras.json', JSON.stringify(extras));
  const spec = sandbox.write('app.json', sandbox.run('tabwright', ['spec', script, '--extras', file]).stdout);
  const offers = (...words) =>
    sandbox.run('tabwright', [
      '--relay-completion',
      spec,
      'v1:complete:elvish',
      ...['app', ...words].map((word) => `:${word}`),
    ]).stdout;
  expect(offers('lint', 'one', '')).toContain('\none\t');
  expect(offers('exec', 'tabwr')).toContain('\ntabwright\t');
  expect(offers('deploy', '--tag', 'a', '--t')).toContain('\n--tag\t');
  expect(offers('deploy', '--set', 'ref=')).toContain('\nref=main\t');
  expect(sandbox.run('tabwright', ['install', spec, '--shell', 'fish', '--dry-run']).stdout).toContain('echo main');
});

test.each([
  [{ keys: ['a'] }, 'complete.keys: expected an object'],
  [{ keys: { a: 'fiels' } }, 'complete.keys.a: expected'],
  [{ keys: {}, separator: '' }, 'complete.separator: expected a sign'],
])('%j is refused', (complete, cause) => {
  const { sandbox, script } = appWith(
    'cac',
    `extend(enhance(program), { 'deploy --set': ${JSON.stringify({ complete })} });`,
  );
  expect(sandbox.node(script, ['completion', 'bash'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
});

describe.each(FRAMEWORKS)('in %s', (framework) => {
  const SCOPES = {
    commander: `program.command('a').option('--scope <s>'); program.command('b').option('--scope <s>').argument('[words]');`,
    yargs: `const scope = { scope: text }; program.command('a', '', scope).command('b [words]', '', scope);`,
    cac: `program.command('a').option('--scope <s>', ''); program.command('b [words]').option('--scope <s>', '');`,
  }[framework];

  test('a key names several targets, and one that names the command wins', () => {
    const { sandbox, script, offers } = appWith(
      framework,
      `${SCOPES} extend(enhance(program), {
        'b --scope': { complete: ['own'] },
        '* --scope <words>': { complete: ['any'] },
        'deploy --pod --tag': { complete: ['both'] },
      });`,
    );
    expect(offers('a', '--scope', '')).toEqual(['any']);
    expect(offers('b', '--scope', '')).toEqual(['own']);
    expect([offers('b', ''), offers('exec', '')]).toEqual([['any'], ['any']]);
    expect([offers('deploy', '--pod', ''), offers('deploy', '--tag', '')]).toEqual([['both'], ['both']]);
    expect(sandbox.node(script, ['completion', 'bash'])).toMatchObject({ status: 0, stderr: '' });
  });

  test('each wrong target is reported, and each wrong field once', () => {
    const extras = { '* --nowhere': {}, '* --scope': { order: 'up' }, 'deploy --pdo --tag': {}, 'exec * --scope': {} };
    const { sandbox, script } = appWith(framework, `${SCOPES} extend(enhance(program), ${JSON.stringify(extras)});`);
    const { status, stderr } = sandbox.node(script, ['completion', 'bash']);
    expect(status).toBe(1);
    expect(stderr.match(/extend\[/g)).toHaveLength(4);
    expect(stderr).toContain('"* --nowhere"]: no command declares --nowhere');
    expect(stderr).toContain('"exec * --scope"]: no command declares --scope');
    expect(stderr).toContain('--pdo matches no command, flag or argument; did you mean "deploy --pod --tag"?');
  });
});
