import { WriteStream } from 'node:tty';
import { renderHelp, renderMan, renderMarkdown } from 'tabwright';
import { expect, test } from 'vitest';

const page = (spec, columns) =>
  renderHelp({ name: 'app', ...spec }, { env: {}, color: false, stream: { isTTY: true, columns } });
const widest = (text) => Math.max(...text.split('\n').map(({ length }) => length));
const LONG = 'word '.repeat(60).trim();

test('the column stands where the list comes out shortest', () => {
  const list = (description, names) =>
    page({ flags: names.map((name) => ({ names: [name], description })) }, 80).split('Options\n')[1];
  const names = ['--list', '--all', '--validate-dependency-chain'];
  const line = 'word '.repeat(13).trim();
  expect(list('Short', names)).toContain('  --list                       Short\n');
  expect(list(line, names)).toBe(`  --list  ${line}\n  --all   ${line}\n  ${names[2]}\n          ${line}\n`);
  expect(list(LONG, [names[2], `${names[2]}s`])).toMatch(/-chain\n {6}word.*-chains\n {6}word/s);
});

test('rows use up to 120 columns, and prose 100', () => {
  expect(widest(page({ flags: [{ names: ['--abc'], description: LONG }] }, 140))).toBe(118);
  expect(widest(page({ description: LONG }, 140))).toBe(99);
});

test.each([
  ['alpha|beta|gamma|delta|epsilon', 'alpha|beta|gamma|\ndelta|epsilon'],
  ['see .local-pipeline-variables.yml', 'see .local-pipeline-\nvariables.yml'],
  ['Donaudampfschifffahrtsgesellschaft', 'Donaudampfschifffahrtsgesellschaft'],
  ['日本語のテキストです、日本語。', '日本語のテキストで\nす、日本語。'],
])('%s is whole, or broken at a separator', (description, lines) => {
  expect(page({ description }, 20)).toContain(`\n${lines}\n`);
});

test('a long text with no spaces loses nothing', () => {
  const description = '日本語'.repeat(28_000);
  expect(page({ description }, 80).replaceAll('\n', '')).toContain(description);
});

test('a sentence that was wrapped by hand is rejoined', () => {
  const description = 'Reads the settings from the nearest folder that has\nany, or else from the\nHome folder.';
  for (const spec of [{ description }, { flags: [{ names: ['--a'], description }] }])
    expect(page(spec, 120)).toContain(description.replaceAll('\n', ' '));
});

test.each([
  'The modes that a build can be made in are these\n- fast\n- slow',
  'Run it from the root of your project, like this\n  app build',
  'app build --mode production --out dist --verbose\napp deploy',
  'fast: skips the checks that take the longest time\nslow: runs them',
  'The first line is long enough to have been wrapped\nBut the second is a sentence',
])('the lines of %j stay', (epilog) => {
  expect(page({ epilog }, 100)).toContain(epilog);
});

test('a drawing is printed as written', () => {
  const [lines, letters] = [`${'|_/ '.repeat(26)}|`, `${'888b  '.repeat(17)}888`];
  expect(page({ description: letters, usage: [lines] }, 200)).toContain(`${letters}\n\nUsage: ${lines}\n`);
  expect(page({ description: lines }, 60)).toContain(lines);
});

test.each([
  [['┌───┬───┐', `│ a │ ${LONG} │`, '└───┴───┘']],
  [['+---+---+', `| a | \`b\` ${LONG} |`, '+---+---+']],
  [['name | what', '-----|-----', `a | ${LONG}`]],
])('a drawn table that is wider than the terminal is printed as written', (lines) => {
  const epilog = lines.join('\n');
  expect(page({ epilog }, 40)).toContain(epilog);
  expect(renderMarkdown({ name: 'app', epilog })).toContain(`\`\`\`text\n${epilog}\n\`\`\``);
  expect(renderMan({ name: 'app', epilog })).toMatch(new RegExp(`^\\.nf\n.*${LONG}.*^\\.fi$`, 'ms'));
});

test('columns that are aligned by hand hang under the second, and are kept in the manuals', () => {
  const epilog = '  HOME    where all the settings and caches are kept\n  EDITOR  what opens';
  expect(page({ epilog }, 40)).toContain('  HOME    where all the settings and\n          caches are kept\n');
  expect(renderMan({ name: 'app', epilog })).toContain('HOME\\~\\~\\~ where');
  expect(renderMarkdown({ name: 'app', epilog })).toContain(`\`\`\`text\n${epilog}\n\`\`\``);
});

test.each([
  [{ CLICOLOR_FORCE: '1' }, true],
  [{ CLICOLOR_FORCE: '0' }, false],
  [{ CLICOLOR_FORCE: '1', NO_COLOR: '1' }, false],
])('with %j, a pipe has colour: %s', (env, hasColor) => {
  expect(renderHelp({ name: 'app' }, { env, stream: {} }).includes('\u001b')).toBe(hasColor);
});

test.each([
  [{ TERM: 'xterm' }, true],
  [{ TERM: 'xterm', NODE_DISABLE_COLORS: '1' }, false],
  [{ TERM: 'xterm', NODE_DISABLE_COLORS: '1', FORCE_COLOR: '1' }, true],
  [{ TERM: '' }, false],
  [{}, false],
  [{ TERM: '', COLORTERM: 'truecolor' }, true],
])('with %j, a terminal has colour: %s', (env, hasColor) => {
  const { hasColors, getColorDepth } = WriteStream.prototype;
  const stream = { isTTY: true, hasColors, getColorDepth };
  expect(renderHelp({ name: 'app' }, { env, stream, hyperlinks: false }).includes('\u001b')).toBe(hasColor);
});

test('long flags have a column of their own, unless that costs more than two rows', () => {
  const list = (description) => {
    const flags = ['a', 'b', 'c', 'd'].map((name) => ({ names: [`--${name.repeat(12)}`], description }));
    return page({ flags: [{ names: ['-h', '--help'] }, ...flags] }, 80);
  };
  expect(list('Short')).toContain('  -h, --help\n      --aaa');
  expect(list('word '.repeat(12).trim())).toContain('  -h, --help\n  --aaa');
});

test('a note does not join the last item of a list', () => {
  const flags = [{ names: ['--a'], takes: 1, description: 'When:\n- first\n- last', default: 'all' }];
  expect(page({ flags }, 80)).toMatch(/\n( +)- last\n\1\(default: all\)\n/);
});
