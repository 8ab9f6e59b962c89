import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { withTabwright } from '../../cli/command.js';
import { closing } from '../../support/per-test.js';
import { openSession, prepareHome } from '../../support/session.js';
import { isMissing, ROOT } from '../../support/tools.js';

const BINS = join(ROOT, 'test/published/node_modules/.bin');

// For each: its framework, a subcommand, and a line with what TAB makes of it.
const PROGRAMS = [
  ['knex', 'commander', 'migrate:make', 'migrate:ma↹--stu↹', 'migrate:make --stub'],
  ['cspell', 'commander', 'trace', 'link rem↹--he↹', 'link remove --help'],
  ['typeorm', 'yargs', 'migration:run', 'migration:ru↹--dataS↹', 'migration:run --dataSource'],
  ['node-pg-migrate', 'yargs', undefined, 'up --migrations-t↹', 'up --migrations-table'],
  ['electron-vite', 'cac', 'preview', 'prev↹--skipB↹', 'preview --skipBuild'],
  ['vite-node', 'cac', undefined, '--wat↹', '--watch'],
];

// What native help says in words of its own: headings, and annotations that ours spells differently.
const FRAMING =
  /^(usage|commands?|options|positionals|arguments|examples|choices|boolean|string|array|default|true|false|aliases)$/;
const words = (text) =>
  text
    .replace(/\[no-\]([\w-]+)/g, '$1 --no-$1')
    .toLowerCase()
    .match(/-{0,2}\w+(?:[-:]\w+)*/g);

/** A command's row may be cut, so the words of the list of commands may be on any page of `all`. */
function expectNothingLost(native, ours, all) {
  const [commands = ''] = /^Commands:\n(?:(?: .*)?\n)+/m.exec(native) ?? [];
  const below = new Set(words(all));
  const advice = /For more info, run any command with the `--help` flag:\n( {2}\$ .*\n)+/;
  const missing = (text, shown) => (words(text) ?? []).filter((word) => !shown.has(word) && !FRAMING.test(word));
  const page = native.replace(commands, '').replace(advice, '');
  const lost = [...missing(page, new Set(words(ours))), ...missing(commands, below)];
  expect([...new Set(lost)]).toEqual([]);
}

describe.each(PROGRAMS)('%s', (name, framework, subcommand, keys, completed) => {
  const pages = [[], ...(subcommand ? [[subcommand]] : [])];
  const NO_WRAP = { YARGS_DISABLE_WRAP: '1' };

  function setUp() {
    const made = withTabwright();
    symlinkSync(join(BINS, name), join(made.sandbox.bin, name));
    return made;
  }

  test('enhanced through a preload, it completes, and its help loses nothing', () => {
    const { sandbox } = setUp();
    const env = { NODE_OPTIONS: `--require ${join(ROOT, 'test/fixtures/enhance-on-parse.cjs')}`, FRAMEWORK: framework };
    const last = completed.split(' ').at(-1);
    const request = [...completed.split(' ').slice(0, -1), last.slice(0, -1), '--generate-shell-completion'];
    expect(sandbox.run(name, request, { env }).stdout).toContain(`${last}\n`);
    expect(sandbox.run(name, ['completion', 'bash'], { env }).stdout).toContain(`${last}\t`);
    for (const path of pages) {
      const [native, ours] = [NO_WRAP, env].map((each) => sandbox.run(name, [...path, '--help'], { env: each }));
      expect(ours.stdout).toMatch(/^Options$/m);
      expect(ours.status).toBe(native.status);
      expectNothingLost(native.stdout, ours.stdout, sandbox.run(name, [...path, '--help=all'], { env }).stdout);
    }
  });

  test('tabwright show loses nothing', () => {
    const { sandbox, tabwright } = setUp();
    for (const path of pages) {
      const native = sandbox.run(name, [...path, '--help'], { env: NO_WRAP }).stdout;
      // cac opens every page with the version, which vite-node sets only after it has parsed.
      const [ours, all] = [[], ['--help=all']].map((form) => tabwright('show', name, ...path, ...form).stdout);
      expectNothingLost(native.replace(/^[\w-]+\/[\d.]+$/m, ''), ours, all);
    }
  });

  test.skipIf(isMissing('bash'))('tabwright install gives it TAB', async () => {
    const { sandbox, tabwright } = setUp();
    prepareHome(sandbox, 'bash');
    expect(tabwright('install', name, '--shell', 'bash')).toMatchObject({ status: 0, stderr: '' });
    const session = await closing(openSession(sandbox, 'bash'));
    await session.type(`${name} ${keys}END`);
    await session.terminal.until('the line', () => session.terminal.screen.endsWith('END'));
    expect(session.terminal.screen).toBe(`ready> ${name} ${completed} END`);
  });

  test('its spec, saved to a file, gives the same script', () => {
    const { sandbox, tabwright } = setUp();
    const file = sandbox.write('saved.json', tabwright('spec', name).stdout);
    const direct = tabwright('script', name, '--shell', 'zsh').stdout;
    const saved = tabwright('script', file, '--shell', 'zsh').stdout;
    expect(direct).toMatch(new RegExp(`^#compdef ${name}[ \n]`));
    // A spec file knows nothing of the package's other names, which the script accepts, and registers after its table.
    const tableOf = (script) =>
      script
        .slice(script.indexOf('\n'), script.lastIndexOf('_rows=('))
        .replace(new RegExp(`' ${name}( \\S+)* '`), 'NAMES');
    expect(tableOf(saved)).toContain('_rows=(');
    expect(tableOf(saved)).toBe(tableOf(direct));
  });

  test.skipIf(isMissing('mandoc'))('its man pages pass mandoc, and it has as many in Markdown', () => {
    const { sandbox, tabwright } = setUp();
    const pagesOf = (format) => tabwright('docs', name, '--format', format, '--out', format).stdout.trim().split('\n');
    const whole = sandbox.write('whole.1', tabwright('docs', name, '--format', 'man').stdout);
    const man = pagesOf('man');
    expect(sandbox.run('mandoc', ['-Tlint', whole, ...man])).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect(pagesOf('markdown')).toHaveLength(man.length);
    expect(readdirSync(join(sandbox.cwd, 'markdown'))).toContain(`${name}.md`);
  });
});
