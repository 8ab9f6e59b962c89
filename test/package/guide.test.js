import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { waitForTables } from '../install/patience.js';
import { closing, sandboxForTest } from '../support/per-test.js';
import { openSession, prepareHome } from '../support/session.js';
import { ROOT } from '../support/tools.js';

const GUIDE = readFileSync(join(ROOT, 'docs/guide.md'), 'utf8');
const blocks = (language) =>
  [...GUIDE.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);
const [oneLine, extras, unitTest, withParts, withPredictors, ...otherFiles] = blocks('js');
const [check, ask, install, generate, ...otherCommands] = blocks('sh');

/** The example, with the given files of the guide written over it. */
function ferry(...files) {
  const sandbox = sandboxForTest();
  sandbox.script('ferry.json', '{ "web": {}, "db": {} }');
  const cwd = sandbox.path('project');
  cpSync(join(ROOT, 'examples/guide'), cwd, { recursive: true });
  for (const code of files) sandbox.script(/^\/\/ (\S+)/.exec(code)[1], `#!/usr/bin/env node\n${code}`);
  symlinkSync(join(cwd, 'cli.js'), join(sandbox.bin, 'ferry'));
  symlinkSync(join(ROOT, 'dist/bin.cjs'), join(sandbox.bin, 'tabwright'));
  return { sandbox, cwd, run: (line) => sandbox.run('sh', ['-c', line], { cwd }) };
}

test('no block of the guide is left untried', () => {
  expect([...otherFiles, ...otherCommands]).toEqual([]);
});

test('the one line, the extras and the test', () => {
  const { run } = ferry(oneLine, extras, unitTest);
  expect(run('ferry deploy web').stdout).toBe('Would deploy web\n');
  expect(run('ferry --help').stdout).toContain(blocks('text')[0]);
  expect(run('ferry deploy --help').stdout).not.toContain('--skip-checks');
  expect(run(check).stdout).toContain(blocks('text')[1]);
  expect(run(ask).stdout).toBe('web\ndb\n');
  expect(run(`echo '{ "mail": {} }' > other.json; FERRY_CONFIG=other.json ${ask}`).stdout).toBe('mail\n');
  expect(run('node --test completion.test.js')).toMatchObject({ status: 0, stdout: expect.stringMatching(/pass 1/) });
});

test('the extras in TypeScript pass a strict check, and fail it without their type', () => {
  const { sandbox, cwd } = ferry();
  const [typed] = blocks('ts');
  const use = `import { Command } from 'commander'; import { extend } from 'tabwright/commander';
    import extras from './extras.js'; extend(new Command(), extras);`;
  sandbox.script('use.ts', use);
  const compile = (source) => {
    sandbox.script('extras.ts', source);
    const options = `--strict --noEmit --skipLibCheck --module nodenext --types node --typeRoots ${ROOT}/node_modules/@types`;
    return sandbox.node(join(ROOT, 'node_modules/typescript/bin/tsc'), [...options.split(' '), 'use.ts'], { cwd });
  };
  expect(compile(typed)).toMatchObject({ status: 0, stdout: '' });
  expect(compile(typed.replace(': Extras =', ' =')).stdout).toContain('error TS');
});

test('the install takes over from the old completion', async () => {
  const { sandbox, cwd, run } = ferry(oneLine, extras);
  prepareHome(sandbox, 'bash', `source <(ferry completion)\ncd ${cwd}`);
  waitForTables(sandbox);
  const { stdout, stderr } = run(install);
  expect(stdout + stderr).toContain('source <(ferry completion)');
  const session = await closing(openSession(sandbox, 'bash'));
  expect((await session.menu('ferry rollback ', ['web', 'db'])).text).not.toContain('login');
});

test('completion alone leaves the help as it is', () => {
  const { run } = ferry(withParts, extras);
  expect(run('ferry --help').stdout).toBe(ferry().run('ferry --help').stdout);
  expect(run(ask).stdout).toBe('web\ndb\n');
});

test('files need no change to the program', () => {
  const { sandbox, run } = ferry();
  sandbox.script('README.md', '# ferry\n\n<!-- tabwright:start -->\n<!-- tabwright:end -->\n');
  expect(run(`${generate.trim()} --check`).status).toBe(1);
  expect(run(generate).status).toBe(0);
  expect(run(`${generate.trim()} --check`).status).toBe(0);
  expect(sandbox.read('project/README.md')).toContain('--skip-checks');
  expect(sandbox.read('project/share/bash-completion/completions/ferry')).toContain('production');
});

test('with predictors, the files ask the program', async () => {
  const { sandbox, cwd, run } = ferry(withPredictors, extras);
  sandbox.script('README.md', '<!-- tabwright:start -->\n<!-- tabwright:end -->\n');
  expect(run(generate).status).toBe(0);
  prepareHome(sandbox, 'bash', `cd ${cwd}\n${run('node share/completion.cjs bash').stdout}`);
  const session = await closing(openSession(sandbox, 'bash'));
  expect((await session.menu('ferry rollback ', ['web', 'db'])).text).not.toContain('cli.js');
});
