import { marked } from 'marked';
import { renderMan, renderMarkdown } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { KILN } from '../support/screen.js';
import { isMissing } from '../support/tools.js';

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
    expect(shown).toContain('SYNOPSIS kiln fire [options] <batch> [shelf...] DESCRIPTION Heat one batch');
    expect(shown).toContain('-m, --mode <mode> Firing curve [bisque, glaze, raku] (default: glaze)');
    expect(shown).toContain('SEE ALSO kiln(1)');
  });
});

describe('Markdown', () => {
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
