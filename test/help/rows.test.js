import { renderHelp, renderMan, renderMarkdown } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { isMissing } from '../support/tools.js';
import { formsHost } from './forms-host.js';

const page = (spec, options) => renderHelp({ name: 'app', ...spec }, { env: {}, stream: {}, width: 200, ...options });
const row = (flag) =>
  /^ +--flag(?: <\w+>)? +(.*)/ms.exec(page({ flags: [{ names: ['--flag'], ...flag }] }))[1].trimEnd();

describe('a fact is said once', () => {
  const formats = { choices: ['esm', 'cjs'] };

  test.each([
    ['Port (default: 80)', { takes: 1, default: '80' }],
    ['Port. Defaults to `80`.', { takes: 1, default: '80' }],
    ['Host [default: "a.b"]', { takes: 1, default: 'a.b' }],
    ['Format: esm, cjs', formats],
    ['Format ("cjs" or "esm").', formats],
    ['Format <esm|cjs>', formats],
    ['Format: esm (default), cjs', { ...formats, default: 'esm' }],
    ['[deprecated] Old', { deprecated: true }],
    ['DEPRECATED: use --new', { deprecated: 'use --new' }],
    ['Who (required)', { required: true }],
    ['Key, or $APP_KEY', { env: 'APP_KEY' }],
  ])('%j gets no note', (description, flag) => {
    expect(row({ description, ...flag })).toBe(description);
  });

  test.each([
    ['Port (default: 8080)', { takes: 1, default: '80' }, '(default: 80)'],
    ['Ratio (default: 1.5)', { takes: 1, default: '1' }, '(default: 1)'],
    ['Override the default branch', { takes: 1, default: 'branch' }, '(default: branch)'],
    ['Format: esm, cjs, iife', formats, '[esm, cjs]'],
    ['Prefer esm to cjs', formats, '[esm, cjs]'],
    ['Allow deprecated calls', { deprecated: true }, '(deprecated)'],
    ['[deprecated] Old', { deprecated: 'use --new' }, '(use --new)'],
    ['Not required in CI', { required: true }, '(required)'],
    ['Like APP_KEY_FILE', { env: 'APP_KEY' }, '(env: APP_KEY)'],
  ])('%j keeps the note for %j', (description, flag, note) => {
    expect(row({ description, ...flag })).toBe(`${description} ${note}`);
  });

  test("in a command's row and on its page", () => {
    const spec = { commands: [{ name: 'old', description: 'Deprecated. Use new.', deprecated: true }] };
    for (const command of [[], ['old']]) expect(page(spec, { command }).match(/deprecated/gi)).toHaveLength(1);
  });
});

describe('choices with meanings', () => {
  const choices = [{ value: 'lane', description: 'Narrow and *quiet*' }, 'highway'];

  test.each(['commander', 'yargs', 'cac'])('have a row each in %s, and stay strings in JSON', (framework) => {
    const { run } = formsHost(framework, { more: `extend(cli, ${JSON.stringify({ 'go --road': { choices } })});` });
    const rows = /Which way.*\n +lane {5}Narrow and \*«?quiet»?\*\n +highway\n/;
    expect(run('go --help').stdout).toMatch(rows);
    expect(run('--help=search:quiet').stdout).toMatch(rows);
    const { flags } = JSON.parse(run('go --help=json').stdout);
    expect(flags.find(({ names }) => names.includes('--road'))).toMatchObject({
      choices: ['lane', 'highway'],
      choiceDescriptions: { lane: 'Narrow and *quiet*' },
    });
  });

  test('may come from a `complete` list, and are in the manuals', () => {
    const spec = { name: 'app', args: [{ name: 'road', complete: choices }] };
    expect(page(spec)).toMatch(/\[road\] +lane {5}Narrow and \*quiet\*\n +highway\n/);
    expect(renderMarkdown(spec)).toContain('- `[road]`\n  - `lane`: Narrow and \\*quiet\\*\n  - `highway`');
    const input = renderMan(spec);
    expect(input).toContain('.RS\n.TP\n\\fBlane\\fR\nNarrow and *quiet*\n.TP\n\\fBhighway\\fR\n');
    if (!isMissing('mandoc')) expect(sandboxForTest().run('mandoc', ['-Tlint'], { input }).stdout).toBe('');
  });

  test('the commands that `help` completes are not listed as its choices', () => {
    expect(formsHost('commander').run('--help=markdown').stdout).not.toMatch(/^ +- `go`/m);
  });
});

test.each([
  [{ names: ['--config'], type: 'string' }, '<file>'],
  [{ names: ['--config'], type: 'string', description: 'Set key=value' }, '<config>'],
  [{ names: ['-b', '--branch'], type: 'string' }, '<branch>'],
  [{ names: ['--port'], type: 'number' }, '<n>'],
  [{ names: ['--outDir'], type: 'string' }, '<dir>'],
  [{ names: ['--sort-by'], type: 'string' }, '<value>'],
  [{ names: ['--into'], complete: 'directories' }, '<dir>'],
  [{ names: ['--theme'], complete: { extensions: ['css'] } }, '<file>'],
])('the value of %j is shown as %s', (flag, placeholder) => {
  expect(/(?<=--[\w-]+ )\S+(?: +\(.*)?/.exec(page({ flags: [{ takes: 1, ...flag }] }))[0]).toBe(placeholder);
});
