import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeHost } from '../support/hosts.js';
import { sandboxForTest } from '../support/per-test.js';
import { plain } from '../support/screen.js';
import { ROOT } from '../support/tools.js';

const DETAILS = `## Steps

- Use **bold**, \`app --fast\` and [a link](https://e.com/a+b) in an item that has to wrap
  1. Inner *one* &amp; <b>

| Name | Meaning |
|---|---|
| \`a\` | The first |

\`\`\`js
const a = "text";
\`\`\``;

const RENDERED = `app

Steps

• Use bold, \`app --fast\` and a link
  (https://e.com/a+b) in an item that
  has to wrap
  1. Inner one & <b>

Name  Meaning
\`a\`   The first

  const a = "text";

Usage: app
`;

/** A project with a copy of the package, and with marked and marked-terminal from `peers` if that is given. */
function render(peers, options, env) {
  const sandbox = sandboxForTest();
  const modules = sandbox.path('work/node_modules');
  for (const part of ['dist', 'package.json'])
    cpSync(join(ROOT, part), join(modules, 'tabwright', part), { recursive: true });
  for (const name of peers ? ['marked', 'marked-terminal'] : [])
    symlinkSync(join(ROOT, peers, name), join(modules, name));
  const source = `process.stdout.write(require('tabwright').renderHelp({ name: 'app', details: ${JSON.stringify(DETAILS)} }, { width: 40, ...${JSON.stringify(options)} }));
    console.error(String(Object.keys(require.cache).some((file) => file.includes('marked'))));`;
  return sandbox.node(sandbox.write('work/host.cjs', source), [], { env });
}

describe.each([
  ['7', 'node_modules'],
  ['8', 'test/published/node_modules'],
])('marked-terminal %s', (_, peers) => {
  test('renders Markdown to the width, with no colour when that is off', () => {
    const { stdout, stderr } = render(peers, { color: false }, { FORCE_COLOR: '3' });
    expect(stdout.slice(0, RENDERED.length)).toBe(RENDERED);
    expect(stderr).toBe('true\n');
  });

  test("uses the theme's colours and no others", () => {
    const { stdout } = render(peers, { theme: 'dracula' }, { FORCE_COLOR: '3' });
    const words = (text) => text.replaceAll('`', '').split(/\s+/);
    expect(words(plain(stdout))).toEqual(words(RENDERED));
    expect(stdout).toContain('\u001b[1mbold\u001b[22m');
    expect(stdout).toContain('\u001b[38;2;80;250;123m\u001b[1mconst\u001b[22m\u001b[39m');
    expect(stdout).not.toMatch(/\u001b\[(3[0-7]|9\d)m/);
  });

  test('is not loaded for brief help', () => {
    expect(render(peers, { brief: true })).toMatchObject({
      stderr: 'false\n',
      stdout: expect.stringContaining('for details.'),
    });
  });
});

test('with a marked that gives a renderer text and not tokens, as before 13, details are printed as written', () => {
  const sandbox = sandboxForTest();
  const { run } = writeHost(sandbox, 'commander', "extend(enhance(cli), { '': { details: '- **bold**' } }).parse();");
  const modules = sandbox.path('project/node_modules');
  rmSync(join(modules, 'tabwright'));
  for (const part of ['dist', 'package.json'])
    cpSync(join(ROOT, part), join(modules, 'tabwright', part), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules/marked-terminal'), join(modules, 'marked-terminal'));
  sandbox.write(
    join(modules, 'marked/index.js'),
    `exports.Marked = class {
      use({ renderer }) { this.renderer = renderer; return this; }
      parseInline(text) { return this.renderer.codespan(text); }
    };`,
  );
  expect(run(['--help'], { env: { TABWRIGHT_DEBUG: sandbox.path('log') } }).stdout).toContain('- **bold**');
  expect(sandbox.read('log')).toContain('This version of marked or marked-terminal is not supported');
});

test('without marked-terminal, details are printed as written, wrapped', () => {
  expect(render(undefined, {}).stdout).toContain(
    '## Steps\n\n- Use **bold**, `app --fast` and [a\n  link](https://e.com/a+b) in an item\n',
  );
});
