import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readHelpText } from '../../src/cli/read/help-text/read-help-text.ts';
import { parseSpecFile } from '../../src/cli/read/spec-file.ts';
import { PATIENCE, runs } from '../support/seed.js';
import { renderPage, STYLES } from './help-styles.js';

const word = fc.stringMatching(/^[bdgkmz][aeiou][bdgkmz][a-z]{0,5}$/);
const name = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join('-'));
// A wrapped line may begin with any of these.
const PROSE = [
  'the',
  'a',
  'file',
  'Use',
  'NAME',
  '--other',
  '-x',
  'note:',
  'one,',
  'two.',
  'options',
  '<it>',
  'commands',
];
const description = fc
  .array(fc.constantFrom(...PROSE), { maxLength: 25 })
  .map((words) => ['Set', ...words, 'up'].join(' '));
const flag = fc.record({
  long: name.map((text) => `--${text}`),
  hasShort: fc.boolean(),
  description,
  group: fc.constantFrom(undefined, 'Output options', 'Debugging'),
  value: fc.option(
    fc.oneof(fc.record({ name: word }), fc.record({ choices: fc.uniqueArray(word, { minLength: 2, maxLength: 5 }) })),
  ),
});
const program = fc.record({
  flags: fc
    .uniqueArray(flag, { selector: ({ long }) => long, minLength: 1, maxLength: 12 })
    .map((flags) =>
      flags.map((each, index) => ({ ...each, short: each.hasShort ? `-${'abcdefgHIJKL'[index]}` : undefined })),
    ),
  commands: fc.uniqueArray(fc.record({ name, description }), { selector: (command) => command.name, maxLength: 6 }),
});

test.each(Object.entries(STYLES))(
  'a random program in the style of %s reads back',
  (_, style) => {
    const property = fc.property(
      program,
      fc.integer({ min: 50, max: 140 }),
      fc.boolean(),
      (given, width, isColoured) => {
        const page = renderPage(style, given, width, isColoured);
        const { spec } = readHelpText(page, ['app']);
        expect(spec.commands ?? [], page).toMatchObject(given.commands);
        expect(spec.flags, page).toHaveLength(given.flags.length);
        for (const { short, long, description, group, value } of given.flags) {
          const read = spec.flags.find(({ names }) => names.includes(long));
          const names = short ? [short, long] : [long];
          expect(read, page).toMatchObject({ names, description, takes: value ? 1 : 0 });
          expect([read.group, read.choices], page).toEqual([group, value?.choices]);
          if (value?.name && style.hasPlaceholders !== false)
            expect(read.placeholder.toLowerCase(), page).toBe(value.name);
        }
      },
    );
    fc.assert(property, runs(60));
  },
  PATIENCE,
);

const PIECES = [
  ...[
    '\n',
    '\n\n',
    '\n  ',
    '\n      ',
    ' ',
    '  ',
    '\t',
    '\r',
    '\b',
    '\u001b[1m',
    '\u001b]8;;',
    '\0',
    '\u202e',
    '│',
    '╭─',
    '🚀',
  ],
  ...[
    '-',
    '--',
    '-a',
    '--all',
    '--no-all',
    '--[no-]',
    ',',
    ', ',
    '|',
    '=',
    ':',
    '.',
    '...',
    ' - ',
    ' or ',
    '"',
    '/',
    '$ ',
    '#',
  ],
  ...[
    '<',
    '>',
    '[',
    ']',
    '{',
    '}',
    '(',
    ')',
    '[-',
    '[default: ',
    '(choices: ',
    '[aliases: ',
    ' - either: ',
    'one of: ',
  ],
  ...['Usage: ', 'app', 'app ', 'Options:', 'Commands:', 'Arguments:', 'Examples:', 'command', 'a', 'A', '__proto__'],
];
const noise = (maxLength) =>
  fc.array(fc.constantFrom(...PIECES), { maxLength, size: 'max' }).map((pieces) => pieces.join(''));
const OPENINGS = [
  '',
  'Usage: app ',
  'Options:\n  --all',
  'Options:\n  --all  ',
  'Commands:\n  go',
  'Arguments:\n  a  ',
];

test(
  'any text gives a reason, or a spec that is valid as a file',
  () => {
    const property = fc.property(
      fc.constantFrom(...OPENINGS),
      fc.oneof(noise(150), fc.string({ unit: 'binary' })),
      (opening, text) => {
        const { spec, refusal } = readHelpText(opening + text, ['app']);
        if (!spec) expect(refusal).toMatch(/^Its --help prints /);
        else expect(parseSpecFile(Buffer.from(JSON.stringify({ specVersion: 1, ...spec })), 'page')).toEqual(spec);
      },
    );
    fc.assert(property, runs(1500));
  },
  PATIENCE,
);

/** The processor's time, which a busy machine does not stretch. The best of three leaves out the compiler's. */
function cost(text) {
  const once = () => {
    const start = process.cpuUsage();
    readHelpText(text, ['app']);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  };
  return Math.min(once(), once(), once());
}

test(
  'the time is linear in the length of a page, whatever it repeats',
  () => {
    const property = fc.property(fc.constantFrom(...OPENINGS), noise(5), fc.boolean(), (opening, unit, isNumbered) => {
      const page = (count) =>
        opening + Array.from({ length: count }, (_, index) => unit + (isNumbered ? index : '')).join('');
      // Sixteen times the text would cost 256 times as much if the time were quadratic.
      expect(cost(page(8000))).toBeLessThan(64 * cost(page(500)) + 100);
    });
    fc.assert(property, runs(40));
  },
  PATIENCE,
);
