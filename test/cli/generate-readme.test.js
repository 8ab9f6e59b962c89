import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { ROOT } from '../support/tools.js';

const [START, END] = ['<!-- tabwright:start -->', '<!-- tabwright:end -->'];

describe('--readme', () => {
  function rewritten(content, more = {}) {
    const sandbox = sandboxForTest();
    const spec = { specVersion: 1, name: 'app', version: '4.5.6', commands: [{ name: 'go' }], ...more };
    const file = sandbox.write('README.md', content);
    const args = ['generate', sandbox.write('app.json', JSON.stringify(spec)), '--readme', file];
    const result = sandbox.node(join(ROOT, 'dist/bin.cjs'), args);
    if (result.status === 0) expect(sandbox.node(join(ROOT, 'dist/bin.cjs'), [...args, '--check']).status).toBe(0);
    else expect(readFileSync(file)).toEqual(Buffer.from(content));
    return { ...result, text: readFileSync(file, 'latin1') };
  }

  test.each([
    ['', 1],
    ['# App\n## Commands\n\n```sh\n# a comment\n```\n', 3],
    ['Commands\n--------\n', 3],
    ['# App\n<h3 align="center">Commands</h3>\n', 4],
    ['---\ntitle: App\n---\n', 1],
    ['# App\n\n- item\n---\n<!--\n### Old\n-->\n', 2],
    [`## App\n\n~~~\n${START}\n${END}\n~~~\n`, 3],
  ])('after %j, the first heading has level %i', (above, level) => {
    const { text } = rewritten(`${above}${START}\n###### Stale\n${END}\n`);
    expect(text).toContain(`${above}${START}\n\n${'#'.repeat(level)} app\n`);
    expect(text).toContain(`\n${'#'.repeat(level + 1)} app go\n`);
    expect(text).not.toMatch(/Stale|4\.5\.6/);
  });

  test('the headings of details go down too, and its code stays', () => {
    const { text } = rewritten(`## A\n${START}\n${END}`, { details: 'Tides\n=====\n\n```sh\n# low\n```' });
    expect(text).toMatch(/\n#{3,6} Tides\n\n```sh\n# low\n/);
  });

  test('each command links to its heading, past earlier headings of the same name', () => {
    const names = ['a-b', 'env:get', 'c', 'd'].map((name) => ({ name }));
    const commands = [{ name: 'a', commands: [{ name: 'b' }] }, ...names, { name: 'secret', hidden: true }];
    expect(rewritten(`# App c\n${START}\n${END}`, { commands }).text.match(/^- \[.*\(#.*/gm)).toEqual([
      '- [`a`](#app-a)',
      '- [`a-b`](#app-a-b-1)',
      '- [`env:get`](#app-envget)',
      '- [`c`](#app-c-1)',
      '- [`d`](#app-d)',
      '- [`b`](#app-a-b)',
    ]);
  });

  const between = (more) => rewritten(`${START}\n${END}`, more).text.slice(START.length, -END.length).trim();
  const [token, help] = [
    { names: ['-t', '--token'], takes: 1, description: 'Who you are' },
    { names: ['--help'], description: 'Show help' },
  ];

  test('a shared flag is described once, and a deprecated command has one line', () => {
    const commands = [
      { name: 'old', deprecated: 'use up', flags: [token], commands: [{ name: 'older' }] },
      { name: 'up', flags: [token, { names: ['--all'], description: 'Every site' }, help] },
      { name: 'down', flags: [token, { names: ['--all'], description: 'Every server' }, help] },
    ];
    expect(between({ commands }).replace(/```text\n.*\n```\n\n/g, '')).toBe(`# app

**Commands**

- \`old\`: (deprecated: use up)
- [\`up\`](#app-up)
- [\`down\`](#app-down)

## app up

- \`-t, --token <token>\`: Who you are
- \`--all\`: Every site
- \`--help\`: Show help

## app down

- \`--all\`: Every server

\`--token\`: See [\`app up\`](#app-up).`);
  });

  test.each([
    ['app version 4.5.6\n=========\n\nGoes', 'Goes'],
    ['app: The Goer - Version 4.5.6', 'app: The Goer'],
    ['Goes (v4.5.6) far', 'Goes far'],
    ['app/4.5.6\n\nNew in 4.5.6', 'New in 4.5.6'],
    ['Needs lib 4.5.60 or 14.5.6', 'Needs lib 4.5.60 or 14.5.6'],
  ])('the banner %j loses its version', (description, kept) => {
    expect(between({ commands: undefined, description }).split('\n\n```')[0]).toBe(kept);
  });

  test('a program with one command has no headings', () => {
    expect(between({ commands: undefined, description: 'Goes', flags: [token] })).toBe(
      'Goes\n\n```text\napp [options]\n```\n\n- `-t, --token <token>`: Who you are',
    );
  });

  test.each([
    ['a BOM and CRLF', `\xef\xbb\xbf${START}\r\n`, `${END}\r\ncaf\xc3\xa9\n`, /[^\r]\n/],
    ['Latin-1 and no final newline', `caf\xe9 \r\n${START} \n`, `${END}\n\xff`, /\r/],
  ])('%s: the rest keeps its bytes', (_, head, tail, otherLineEnd) => {
    const { text } = rewritten(Buffer.from(head + tail, 'latin1'));
    expect([text.slice(0, head.length), text.slice(-tail.length)]).toEqual([head, tail]);
    expect(text.slice(head.length, -tail.length)).toContain('app go');
    expect(text.slice(head.length, -tail.length)).not.toMatch(otherLineEnd);
  });

  test.each([
    ['# App\n', `no markers.*${START}.*${END}`],
    [`${START}\nMine\n`, `line 1: ${START}`],
    [`${END}\n${START}\n`, `line 1: ${END}.*line 2: ${START}`],
    [`${START}\nMine\n${START}\n${END}\n`, 'line 1.*line 3.*line 4'],
    [`${START}\n<!-- tabwright:stop -->\n`, 'line 2: <!-- tabwright:stop -->'],
    [`\`\`\`\n${START}\n${END}\n`, 'line 2, in a code block'],
    [Buffer.from(`\ufeff${START}\n${END}\n`, 'utf16le'), 'UTF-16'],
    [Buffer.from(`\xe9\n${START}\n${END}\n`, 'latin1'), 'not UTF-8.*→', { description: 'a → b' }],
    [`${START}\n${END}\n`, 'holds a marker or a code block', { details: '- ~~~\n  open' }],
  ])('%j is refused', (content, message, more) => {
    expect(rewritten(content, more)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(new RegExp(message, 's')),
    });
  });
});
