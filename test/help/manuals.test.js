import { homedir } from 'node:os';
import { marked } from 'marked';
import { renderMan, renderMarkdown } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { KILN, plain } from '../support/screen.js';
import { isMissing } from '../support/tools.js';
import { formsHost } from './forms-host.js';

const TEXTS = [
  '.TH leading dot',
  "'quote first",
  'C:\\dir\\fB',
  'a | b',
  '<name> & *stars* __x__',
  '# no heading',
  '1. no list',
  'café 日本 "x"',
  '[a](b) ![c]',
];
const HOSTILE = {
  name: 'app',
  description: TEXTS.join('\n'),
  details:
    '# Title\n\n.dot **bold** `a\\b`\n\n- one\n  - two\n\n  more\n- three\n\n> quote\n\n```\n.code\n\n\\end\n```\n\n| a | b |\n|---|---|\n| c | d |\n\n---\n',
  flags: TEXTS.map((description, index) => ({
    names: [`--f${index}`],
    description,
    placeholder: 'a|`b',
    group: 'One "two"/.three',
  })),
  commands: [
    { name: '.x', examples: [{ comment: '.remark', command: '.run ```\n\n\\' }] },
    { name: 'hidden', hidden: true },
  ],
};

describe.skipIf(isMissing('mandoc'))('man', () => {
  const mandoc = (page, ...args) => sandboxForTest().run('mandoc', args, { input: page });

  test.each([
    ['one document', KILN, {}],
    ['a page', KILN, { command: ['fire'] }],
    ['awkward text', HOSTILE, {}],
    ['a bare program', { name: 'x' }, {}],
  ])('%s passes mandoc -Tlint', (_, spec, options) => {
    expect(mandoc(renderMan(spec, options), '-Tlint')).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('text stays text', () => {
    const shown = mandoc(renderMan(HOSTILE), '-Tutf8').stdout.replace(/.\u0008/g, '');
    for (const text of [...TEXTS, '.dot bold a\\b', '.code', '\\end', '.run ```', 'b: d'])
      expect(shown).toContain(text);
    expect(shown).not.toContain('hidden');
  });

  test('a page has the facts of the help', () => {
    const page = renderMan(KILN, { command: ['fire'], date: new Date(0) });
    expect(page).toMatch(/^\.TH "KILN\\-FIRE" 1 1970-01-01 "kiln 3.1.0"/);
    const shown = mandoc(page, '-Tutf8')
      .stdout.replace(/.\u0008/g, '')
      .replace(/\s+/g, ' ');
    expect(shown).toContain(
      'SYNOPSIS kiln fire --operator <id> [options] <batch> [shelf...] DESCRIPTION Heat one batch',
    );
    expect(shown).toContain('-m, --mode <mode> Firing curve [bisque, glaze, raku] (default: glaze)');
    expect(shown).toContain('SEE ALSO kiln(1)');
  });
});

test.skipIf(isMissing('lexgrog')).each([
  ['Fire — à point, `now`. More.', 'Fire — à point, now.'],
  ['app - Fire', 'Fire'],
  [undefined, 'command-line reference'],
])('whatis reads the description %j as %j', (description, said) => {
  const sandbox = sandboxForTest();
  const file = sandbox.write('app.1', renderMan({ name: 'app', description }));
  expect(sandbox.run('lexgrog', [file], { env: { LC_ALL: 'C.UTF-8' } }).stdout).toContain(`"app - ${said}"`);
});

test.skipIf(isMissing('groff'))('groff can break a long link', () => {
  const input = renderMan({ name: 'app', flags: [{ names: ['--a'], link: `https://e.com/${'folder/'.repeat(20)}` }] });
  expect(sandboxForTest().run('groff', ['-man', '-Tutf8', '-ww'], { input }).stderr).toBe('');
});

test.each([renderMan, renderMarkdown])('a global flag stands once, and its own page says where', (render) => {
  expect(render(KILN).match(/Log every reading/g)).toHaveLength(1);
  const page = render(KILN, { command: ['fire'] });
  expect(page).toMatch(/global options"?\n+See \S+kiln/i);
  expect(page).not.toContain('Log every reading');
});

test('a default below the home folder is written with a tilde', () => {
  const flags = [`${homedir()}/a, ${homedir()}/b`, `${homedir()}x`].map((value, at) => ({
    names: [`-${at}`],
    default: value,
  }));
  expect(renderMarkdown({ name: 'app', flags })).toMatch(/default: \\~\/a, \\~\/b\).*default: [^~]+x\)/s);
});

test.each(['man', 'markdown'])('help.transform edits --help=%s', (form) => {
  const transform =
    "(sections, { name }) => [...sections, { title: 'More', blocks: [{ type: 'text', text: 'On ' + name }] }]";
  const { run } = formsHost('commander', { parse: `enhance(cli, { help: { transform: ${transform} } }).parse();` });
  expect(run(`--help=${form}`).stdout).toMatch(/On app.*On go/s);
});

test('an indented example in addHelpText stays as written, in every form', () => {
  const example = `app --dir \`pwd\` --glob '*_x' ${'--more '.repeat(12)}end`;
  const more = `cli.addHelpText('after', ${JSON.stringify(`Try \`go\`:\n  ${example}\n  - or \`remote\``)});`;
  const { run, sandbox } = formsHost('commander', { more });
  expect(plain(run('--help=all', { FORCE_COLOR: '1' }).stdout)).toContain(`\n  ${example}\n`);
  expect(run('--help=markdown').stdout).toContain(`Try \`go\`:\n\n\`\`\`text\n  ${example}\n`);
  if (isMissing('mandoc')) return;
  const man = sandbox.run('mandoc', ['-Tascii', '-Owidth=200'], { input: run('--help=man').stdout }).stdout;
  expect(man.replace(/.\u0008/g, '').replace(/\s+/g, ' ')).toContain(`Try go: ${example} - or remote`);
});

describe('Markdown', () => {
  test("a topic's headings go below its own", () => {
    const topics = { env: { summary: 'Env', details: '# One\n\n## Two\n\n```sh\n# remark\n```' } };
    expect(renderMarkdown({ name: 'app', topics })).toContain(
      '### env\n\nEnv\n\n#### One\n\n##### Two\n\n```sh\n# remark\n',
    );
  });

  test('nothing is left that MDX would take for code', () => {
    const text = 'export {name} to <dir> or <https://e.com/a>, as `{a} <b>`';
    const written = renderMarkdown({ name: 'app', description: text, details: `${text}\n\n    {indented}` });
    expect(written.replace(/(`+)[^`]*\1|\\./g, '')).not.toMatch(/[<{]|^export/m);
    expect(
      marked.parse(written).match(/\{name\} to &lt;dir&gt;.*href="https:\/\/e.com\/a.*<code>\{a\} &lt;b/g),
    ).toHaveLength(2);
  });

  test.each([
    ['https://x.dev/npm_proxy?a=1&b=2'],
    ['https://x.dev/~a/*/b#c&copy;d'],
    ['HTTPS://x.dev/a_b'],
    ['www.example.com/a_b', 'http://www.example.com/a_b'],
    ['https://x.dev/{id}', 'https://x.dev/%7Bid%7D'],
  ])('%s is linked to as it is written', (url, target = url) => {
    const flag = { names: ['--to'], description: `Go!${url.startsWith('www') ? ' ' : ''}${url}, now`, default: url };
    const flags = [{ ...flag, choices: [url, 'x'], deprecated: `see ${url}.` }];
    const written = renderMarkdown({ name: 'app', flags, epilog: `See ${url}` });
    const targets = marked.parse(written).match(/(?<=href=")[^"]*/g);
    expect(targets.map((each) => each.replaceAll('&amp;', '&'))).toEqual(Array(5).fill(target));
    expect(written.replace(/(`+)[^`]*\1|\\./g, '')).not.toMatch(/[<{]/);
  });

  test('a bare URL in details keeps its braces', () => {
    const html = marked.parse(renderMarkdown({ name: 'app', details: 'See https://x.dev/{id}/a_b.' }));
    expect(html).toContain('<a href="https://x.dev/%7Bid%7D/a_b">https://x.dev/{id}/a_b</a>.');
  });

  test('a document', async () => {
    await expect(renderMarkdown(KILN)).toMatchFileSnapshot('pages/kiln.md');
  });

  test('text stays text', () => {
    const html = marked.parse(renderMarkdown({ ...HOSTILE, details: undefined }));
    const entities = { lt: '<', gt: '>', amp: '&', quot: '"', '#39': "'" };
    const shown = html.replace(/<[^>]+>/g, '').replace(/&(\w+|#39);/g, (_, name) => entities[name]);
    for (const text of TEXTS) expect(shown.split(text)).toHaveLength(3);
    expect(shown).toContain('.run ```');
    expect(shown).toContain('--f0 <a|`b>');
  });

  test("a page links to its subcommands' pages", () => {
    expect(renderMarkdown(KILN, { command: [] })).toContain('- [`fire <batch> [shelf…]`](kiln-fire.md): Heat');
  });
});
