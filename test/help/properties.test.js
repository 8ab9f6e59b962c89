import fc from 'fast-check';
import stringWidth from 'fast-string-width';
import { renderHelp } from 'tabwright';
import { expect, test } from 'vitest';
import { endsUnstyled, plain } from '../support/screen.js';
import { PATIENCE, runs } from '../support/seed.js';

const WORDS = [
  'a',
  'word',
  'longer-word',
  'xxx|'.repeat(11),
  '日本語のテキスト、です。',
  '🚀',
  '👩‍👩‍👧',
  'e\u0301',
  '`app --aa b`',
  '`',
  '[a link](https://e.com/x)',
  'https://e.com/y',
  '*',
  '- ',
  ' ',
  '  ',
  '\n',
  '\n\n',
  '\t',
  '\r\n',
  '\u001b[31m',
  '\u001b[1;44m',
  '\u001b[0m',
  '\u001b[2J',
  '\u0007',
  '\u0000',
  '\u001b]8;;x\u001b\\',
];
const MARKDOWN = [
  '**bold**',
  '*it*',
  '~~no~~',
  '\n\n# Title\n\n',
  '\n- item ',
  '\n  - inner ',
  '\n1. one ',
  '\n\n> quote ',
  '\n\n```js\nconst a = "text";\n```\n\n',
  '\n\n| a | b |\n|---|---|\n| `c` | d e f |\n\n',
  '&#27;[31m',
];
const textOf = (words) =>
  fc
    .array(fc.tuple(fc.constantFrom(...words), fc.constantFrom(' ', ' ', '')), { maxLength: 14, size: 'max' })
    .map((parts) => parts.flat().join(''));
const text = textOf(WORDS);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const name = fc.constantFrom('a', 'bb', '日本', 'a-rather-long-name', `${'nnn-'.repeat(12)}n`);
const entry = {
  description: maybe(text),
  deprecated: maybe(fc.oneof(fc.constant(true), text)),
  link: maybe(fc.constant('https://e.com/z')),
};
const group = maybe(fc.constantFrom('Group', 'Group/Sub', 'A heading that is rather too long for a narrow page'));
const values = { choices: maybe(fc.array(text, { maxLength: 3 })), default: maybe(text) };
const spec = fc.record({
  name: fc.constant('app'),
  ...entry,
  details: maybe(textOf([...WORDS, ...MARKDOWN, ...MARKDOWN])),
  epilog: maybe(text),
  flags: fc.array(
    fc.record({
      names: name.map((long) => ['-x', `--${long}`]),
      placeholder: maybe(name),
      env: maybe(name),
      group,
      ...entry,
      ...values,
    }),
    { maxLength: 4 },
  ),
  args: fc.array(fc.record({ name, ...entry, ...values }), { maxLength: 2 }),
  commands: fc.array(fc.record({ name, group, ...entry }), { maxLength: 3 }),
  examples: fc.array(fc.record({ comment: maybe(text), command: fc.constant(`app ${'--long '.repeat(20)}x`) }), {
    maxLength: 2,
  }),
});
const options = fc.record({
  width: fc.integer({ min: 20, max: 100 }),
  hyperlinks: fc.boolean(),
  theme: fc.constantFrom('default', 'dracula'),
  env: fc.constant({ COLORTERM: 'truecolor' }),
});

test('pages fit, are balanced on every line, and say the same with colour on and off', {
  timeout: PATIENCE,
}, async () => {
  const property = fc.asyncProperty(spec, options, async (tree, chosen) => {
    const coloured = renderHelp(tree, { ...chosen, color: true });
    const lines = coloured.split('\n');
    // Colour takes the place of backticks, which moves the breaks. Where no line breaks, no other character differs.
    const [on, off] = [true, false].map((color) => plain(renderHelp(tree, { ...chosen, color, width: 2000 })));
    expect(on.replace(/[` ]/g, '')).toBe(off.replace(/[` ]/g, ''));
    const uncoloured = plain(renderHelp(tree, { ...chosen, color: false }));
    if (!JSON.stringify(tree).includes('`')) expect(plain(coloured)).toBe(uncoloured);
    expect(plain(coloured)).not.toMatch(/[\u0000-\u0009\u000b-\u001f\u007f-\u009f]| $/m);
    expect(await endsUnstyled(lines)).toBe(true);
    for (const line of lines) {
      const links = [...line.matchAll(/\u001b\]8;;([^\u001b]*)/g)].map(([, url]) => (url ? 'open' : 'close'));
      expect(links.join('')).toMatch(/^(openclose)*$/);
      // What has no space or separator left in it is never broken, nor is a drawing, a URL or a command.
      const isWhole = /:\/\/|\$ app/.test(plain(line)) || !/\w.* .*\w|\w[|-]\w/.test(plain(line));
      if (!isWhole) expect(stringWidth(plain(line)), line).toBeLessThanOrEqual(chosen.width);
    }
  });
  await fc.assert(property, runs(300));
});
