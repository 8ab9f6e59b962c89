import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { firstOf } from '../support/matrix.js';
import { sandboxForTest } from '../support/per-test.js';
import { ROOT } from '../support/tools.js';

const FLAG = '--generate-shell-completion';
const CREATE = {
  commander: `const cli = new (require('commander').Command)('app');
    cli.command('go').description('Travel').option('--via <road>', 'The road').action(() => {});`,
  yargs: `const cli = require('yargs17/yargs')(process.argv.slice(2)).scriptName('app');
    cli.command('go', 'Travel', { via: { type: 'string', describe: 'The road' } }, () => {});`,
  cac: `const cli = require('cac6').cac('app').help();
    cli.command('go', 'Travel').option('--via <road>', 'The road').action(() => {});`,
};
const EXTRAS = "{ go: { details: '**Bold**' }, 'go --via': { complete: () => ['lane'] } }";

const entryOf = (part) => `tabwright/${part.replace('F', '-f')}`;

function source(framework, parts, options = '', rest = 'cli.parse();') {
  const use = parts.map((part) => `require('${entryOf(part)}').${part}`);
  return `const { enhance, extend } = require('tabwright/${framework}/core'); ${CREATE[framework]}
    extend(enhance(cli, { use: [${use}], ${options} }), ${EXTRAS}); ${rest}`;
}

function host(...args) {
  const sandbox = sandboxForTest();
  const script = sandbox.script('app.cjs', source(...args));
  return { sandbox, script, run: (line, options) => sandbox.node(script, line.split(' '), options) };
}

describe.each(firstOf(['commander', 'yargs', 'cac']))('the core for %s', (framework) => {
  test('with `help` alone shows pages, and takes no line', () => {
    const { run } = host(framework, ['help'], "help: { topics: { tips: { summary: 'Tips', details: '' } } }");
    expect(run('go --help').stdout).toMatch(/^Travel\n\n.*\*\*Bold\*\*.*The road/s);
    expect(run('--help').stdout).not.toMatch(/completion|--help=|Tips/);
    for (const line of ['completion bash', '--help=json', `go --via ${FLAG}`])
      expect(run(line).stdout).not.toMatch(/_tabwright|specVersion|lane/);
  });

  test("with `completion` alone completes, and keeps the framework's help", () => {
    const { run, sandbox } = host(framework, ['completion'], "theme: 'nord'");
    expect(run(`go --via ${FLAG}`).stdout).toBe('lane\n');
    expect(run('completion fish').stdout).toContain('complete -c app');
    expect(run('completion --help').stdout).toMatch(/^Usage: completion \[bash.*install\|uninstall/s);
    expect(run('go --help').stdout).toMatch(/^Options:$/m);
    expect(run('completion install fish').status).toBe(0);
    expect(Object.keys(sandbox.snapshot())).toContain('.config/fish/completions/app.fish');
  });

  test('with `predictors` answers a request, and leaves every other line to the program', () => {
    const own = "cli.command('completion'); cli.parse();";
    const { run, sandbox } = host(framework, ['help', 'predictors'], '', own);
    expect(run(`go --via ${FLAG}`).stdout).toBe('lane\n');
    expect(run(`${FLAG} v1:table:bash :app :${sandbox.home}/app/bash --help`)).toEqual({
      status: 2,
      stdout: '',
      stderr: '',
    });
    for (const line of ['--help', 'completion --help', 'completion bash', '--install-completion bash'])
      expect(run(line).stdout).not.toMatch(/install|_tabwright/i);
    expect(host(framework, ['predictors']).run(FLAG).stdout).toMatch(/^go\n(help\n)?$/);
    expect(sandbox.snapshot()).toEqual({});
  });

  test('with all five parts is the full entry', () => {
    const { run, sandbox } = host(framework, ['help', 'helpForms', 'markdown', 'completion', 'launchers']);
    const full = sandbox.script('full.cjs', source(framework, []).replace('/core', '').replace('use: [],', ''));
    for (const line of ['--help', 'go --help', '--help=all', 'completion zsh', `go --via ${FLAG}`])
      expect(run(line)).toEqual(sandbox.node(full, line.split(' ')));
    expect(run('go --help').stdout).not.toContain('**');
  });

  test('`toSpec` reads it, and names the import that an option needs', () => {
    const show = `require('tabwright/${framework}').toSpec(cli).then(
      ({ commands }) => console.log(commands.map(({ name }) => name).join()), ({ message }) => console.log(message));`;
    expect(host(framework, ['help'], '', show).run('').stdout).toMatch(/^go(,help)?\n$/);
    expect(host(framework, ['predictors'], "completion: { command: 'tab', timeout: 9 }", show).run('').stdout).toMatch(
      /^(?!.*timeout).*options\.completion\.command: .*'tabwright\/completion'/s,
    );
    expect(host(framework, ['completion'], "theme: 'nord', help: { pager: true }", show).run('').stdout).toMatch(
      /options\.theme: .*'tabwright\/help'.*options\.help\.pager: .*'tabwright\/help-forms'/s,
    );
  });
});

test.each([
  [['helpForms'], "import { help } from 'tabwright/help'"],
  [['completion', 'markdown'], "import { help } from 'tabwright/help'"],
  [['launchers'], "import { completion } from 'tabwright/completion'"],
])('%j lacks a part that it needs', (parts, advice) => {
  expect(host('commander', parts).run('go')).toMatchObject({ status: 1, stderr: expect.stringContaining(advice) });
});

test('a core without `use` says what it needs', async () => {
  const [{ enhance }, { Command }] = [await import('tabwright/commander/core'), await import('commander')];
  expect(() => enhance(new Command())).toThrow('{ use: [help] }');
});

test('without `launchers`, an install through npx says what to do, and changes nothing', () => {
  const { sandbox, script } = host('commander', ['completion']);
  const tool = sandbox.write('work/node_modules/.bin/app', `#!/bin/sh\nexec node ${script} "$@"\n`, 0o755);
  const env = { PATH: `${join(tool, '..')}:${sandbox.env.PATH}`, npm_config_user_agent: 'npm/10' };
  expect(sandbox.run(tool, ['completion', 'install', 'fish'], { env })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Install it globally.*`tabwright install`/),
  });
  expect(sandbox.snapshot()).toEqual({});
});

/** What shows that a kind of code is in a file of the package. */
const SIGNS = {
  'shell code': /compadd/,
  inspector: /Runtime\.terminateExecution/,
  marked: /require\("marked/,
  theme: /catppuccin/,
  manual: /\.SH NAME/,
  forms: /function helpJson/,
  engine: /function prepareAnswer/,
  cache: /function saveTable/,
  installer: /function applyEdits/,
  launcher: /tw_launch/,
};

function kindsIn(files) {
  const text = files.map((file) => readFileSync(join(ROOT, 'dist', basename(file)), 'utf8')).join('\n');
  return Object.keys(SIGNS).filter((kind) => SIGNS[kind].test(text));
}

describe.each(['commander', 'yargs', 'cac'])('in a %s host', (framework) => {
  const COMPLETION = ['shell code', 'inspector', 'engine', 'cache', 'installer'];

  test.each([
    [[], []],
    [['help'], ['theme']],
    [
      ['help', 'markdown'],
      ['marked', 'theme'],
    ],
    [
      ['help', 'helpForms'],
      ['inspector', 'theme', 'manual', 'forms'],
    ],
    [['predictors'], ['inspector', 'engine']],
    [['completion'], COMPLETION],
    [
      ['completion', 'launchers'],
      [...COMPLETION, 'launcher'],
    ],
  ])('a bundle with %j has %j', (parts, kinds) => {
    const { metafile } = buildSync({
      stdin: { contents: source(framework, parts), resolveDir: ROOT },
      ...{ absWorkingDir: ROOT, bundle: true, platform: 'node', write: false, metafile: true },
      external: ['commander', 'yargs17', 'cac6', 'marked', 'marked-terminal'],
    });
    expect(kindsIn(Object.keys(metafile.inputs).filter((file) => file.startsWith('dist/')))).toEqual(kinds);
  });

  test.runIf(process.features.require_module)('an ES module loads none of our CommonJS in a normal run', () => {
    const sandbox = sandboxForTest();
    const text = `import { createRequire } from 'node:module'; import { enhance } from 'tabwright/${framework}';
      const require = createRequire(import.meta.url); ${CREATE[framework]} enhance(cli).parse();
      console.error(Object.keys(require.cache).filter((file) => file.startsWith(${JSON.stringify(join(ROOT, 'dist'))})).length);`;
    const script = sandbox.script('app.mjs', text);
    expect(sandbox.node(script, ['go']).stderr).toBe('0\n');
    expect(sandbox.node(script, ['--help']).stdout).toContain('Set up tab completion');
  });

  test.each([
    ['go', 1, []],
    ['--help', 4, ['theme']],
    [`${FLAG} v1:complete:bash :app :go :--via :`, 5, ['engine']],
    ['--help=json', 9, ['theme', 'forms']],
  ])('`%s` loads at most %i files, with %j', (line, most, kinds) => {
    const sandbox = sandboxForTest();
    const report = "process.on('exit', () => require('fs').writeSync(2, Object.keys(require.cache).join('\\n')));";
    const text = source(framework, []).replace('/core', '').replace('use: [],', '');
    const { stderr } = sandbox.node(sandbox.script('app.cjs', report + text), line.split(' '));
    const files = stderr.split('\n').filter((file) => file.startsWith(join(ROOT, 'dist')));
    expect(kindsIn(files)).toEqual(kinds);
    expect(files).toContain(join(ROOT, `dist/${framework}.cjs`));
    expect(files.length).toBeLessThanOrEqual(most);
  });
});
