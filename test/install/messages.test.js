import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { installCompletion } from 'tabwright';
import { expect, test } from 'vitest';
import { addCommands, addPackage, addTool, makeProject, writeManifest } from '../launchers/project.js';
import { closing, sandboxForTest } from '../support/per-test.js';
import { openSession, prepareHome } from '../support/session.js';
import { Terminal } from '../support/terminal.js';
import { findTool, isMissing } from '../support/tools.js';

/** A user with bash and a stand-in for fish, the program `kiln`, and a project in which some tools cannot be read. */
function setUp(parts = 'help, completion') {
  const sandbox = sandboxForTest();
  const project = join(sandbox.home, 'shop');
  addCommands(sandbox);
  for (const [name, file] of Object.entries({ bash: findTool('bash'), fish: findTool('true'), node: process.execPath }))
    symlinkSync(file, join(sandbox.bin, name));
  Object.assign(sandbox.env, { PATH: sandbox.bin, COMPLETE_SHELL: 'bash' });
  const kiln = sandbox.script(
    'kiln',
    `#!/usr/bin/env node
    const { help } = require('tabwright/help'), { completion } = require('tabwright/completion');
    require('tabwright/commander/core').enhance(new (require('commander').Command)('kiln'), { use: [${parts}] }).parse();`,
  );
  chmodSync(kiln, 0o755);
  symlinkSync(kiln, join(sandbox.bin, 'kiln'));
  for (const name of ['anvil', 'lathe']) addTool(sandbox, project, name);
  const tools = {
    shelf: "console.log('Usage: shelf <command>\\n\\nCommands:\\n  load   Load it\\n  empty  Empty it')",
    broken: "throw new Error('no licence was found for \\u001b[31mthis\\u001b[0m project')",
    lacking: "require('left-pad')",
  };
  for (const [name, code] of Object.entries(tools)) addPackage(sandbox, project, name, `#!/usr/bin/env node\n${code}`);
  const dependencies = Object.fromEntries(['anvil', 'lathe', ...Object.keys(tools)].map((name) => [name, '1']));
  writeManifest(sandbox, project, { scripts: { dev: 'lathe serve' }, dependencies });
  return { sandbox, project };
}

/** Runs the lines on a terminal. */
async function run({ sandbox, project }, cols, lines) {
  const script = lines.map((line) => `echo '$ ${line}'; ${line}; echo`).join('\n');
  const options = { env: sandbox.env, cwd: project, cols, rows: 150 };
  const terminal = await closing(Promise.resolve(new Terminal('/bin/sh', ['-c', `${script}\necho END`], options)));
  await terminal.until('the end', () => terminal.screen.endsWith('END'));
  return { screen: terminal.screen.replace(/\n+END$/, '\n'), raw: terminal.raw };
}

const golden = (name) => `screens/${name}.txt`;
const STYLE = /\u001b\[\d+m/;

test.each([80, 44])('a project, at %i columns', async (cols) => {
  const lines = ['status', 'install', 'install kiln', 'status', 'list', 'uninstall'].map((verb) => `tabwright ${verb}`);
  const { screen, raw } = await run(setUp(), cols, lines);
  await expect(screen).toMatchFileSnapshot(golden(`project-${cols}`));
  expect(raw).toMatch(STYLE);
});

test.each([
  ['help, completion', true],
  ['completion', false],
])('a host with %s has these words; styled: %s', async (parts, isStyled) => {
  const verbs = ['status', 'install --dry-run', 'install', 'install', 'status', 'uninstall'];
  const { screen, raw } = await run(
    setUp(parts),
    80,
    verbs.map((verb) => `kiln completion ${verb}`),
  );
  await expect(screen).toMatchFileSnapshot(golden('host'));
  expect(STYLE.test(raw)).toBe(isStyled);
});

test('an install that does not work yet says so first', async () => {
  const user = setUp();
  user.sandbox.write('home/.bashrc', 'return\n');
  const { screen } = await run(user, 80, ['kiln completion install', 'kiln completion status bash']);
  await expect(screen).toMatchFileSnapshot(golden('not-loaded'));
});

test.each([
  ['that is not on PATH', 'other', []],
  ['whose tables cannot be cached', 'kiln', ['home/.cache']],
])('a program %s is not said to complete', (_, name, files) => {
  const { sandbox } = setUp();
  for (const file of files) sandbox.write(file, '');
  expect(installCompletion({ name }, { env: sandbox.env }).text).toMatch(/^✗ TAB does not complete \w+ in bash yet/);
});

for (const shell of ['bash', 'zsh', 'fish']) {
  test.skipIf(isMissing(shell))(`the last two lines work in a ${shell} that is already open`, async () => {
    const sandbox = sandboxForTest();
    addCommands(sandbox);
    makeProject(sandbox);
    prepareHome(sandbox, shell);
    const session = await closing(openSession(sandbox, shell));
    const { stdout } = sandbox.run('tabwright', ['install', '--shell', shell]);
    const [, activate, attempt] = /(source .*)\nThen try: (.*)<TAB>\n$/.exec(stdout);
    await session.run(activate);
    expect((await session.enter(`${attempt}he↹`)).at(-1)).toBe('--help');
  });
}

test('a tool that takes too long is given more time', () => {
  const { sandbox, project } = setUp();
  addPackage(sandbox, project, 'slow', '#!/usr/bin/env node\nsetTimeout(() => {}, 9000)');
  writeManifest(sandbox, project, { dependencies: { slow: '1' } });
  expect(sandbox.run('tabwright', ['install', '--timeout', '0.2'], { cwd: project }).stdout).toMatch(
    /slow {2}It did not answer --help within 0.2 seconds.\n +To wait longer: tabwright install --timeout 60\n/,
  );
});
