import fc from 'fast-check';
import { complete } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { PATIENCE, runs } from '../support/seed.js';
import { FRAMEWORKS, kindOf } from '../support/versions.js';
import { build, engineRoleOf } from './parsers.js';

const flag = (long, short, takes) => ({ long, short, takes });
const TREE = {
  flags: [flag('global', 'g', 0), flag('file', 'f', 1)],
  commands: [
    {
      name: 'sub',
      flags: [
        flag('all', 'a', 0),
        flag('boolean', 'b', 0),
        flag('dry-run', undefined, 0),
        flag('required', 'r', 1),
        flag('optional', 'o', 'optional'),
        flag('list', 'l', 'many'),
      ],
    },
    { name: 'other', flags: [] },
  ],
};

const operand = (...before) => `sub: operand after [${before}]`;
const value = (name) => `sub: value of ${name}`;
const REJECTED = undefined;

// The line, and what the word after it is to commander, yargs and cac.
const GRAMMAR = [
  ['sub --file', value('file'), value('file'), value('file')],
  ['sub --file x', operand(), operand(), operand()],
  ['--required x sub', REJECTED, operand(), operand()],
  ['--boolean sub', REJECTED, REJECTED, operand()],
  ['sub x --required', value('required'), value('required'), value('required')],
  ['sub --optional', value('optional'), value('optional'), value('optional')],
  ['sub --required -b', operand(), operand(), REJECTED],
  ['sub --required -o', operand(), value('optional'), REJECTED],
  ['sub --required -- --optional', value('optional'), 'nothing declared', REJECTED],
  ['sub --required -5', operand(), operand(), REJECTED],
  [
    'sub -5',
    (framework) => (/\b(commander|commander15)$/.test(framework) ? operand('-5') : REJECTED),
    operand('-5'),
    REJECTED,
  ],
  ['sub --list a', value('list'), value('list'), operand()],
  ['sub --list a -b', operand(), operand(), operand()],
  ['sub --list=a', operand(), value('list'), operand()],
  ['sub -ab', operand(), operand(), operand()],
  ['sub -abr', value('required'), value('required'), value('required')],
  ['sub -rab', operand(), operand(), REJECTED],
  ['sub -rao', operand(), value('optional'), REJECTED],
  ['sub -r=x', operand(), operand(), operand()],
  ['sub --boolean false', operand('false'), operand(), operand()],
  ['sub --dry-run', operand(), operand(), 'nothing declared'],
  ['sub --dryRun', REJECTED, operand(), operand()],
  ['sub --no-all', REJECTED, operand(), operand()],
  ['sub --optional.a', REJECTED, value('optional'), value('optional')],
  ['-- sub', operand(), REJECTED, REJECTED],
];

// Not followed by the engine: yargs 17 gives `--` to a short flag as its value, and cac makes an operand of
// the `x` in `--switch=x`. cac also loses the value of a flag that is given under two spellings.
const CAC_QUIRKS = /=|--(no-)?(aa|bb|top).* -\w+$|(^| )-[abt]+ .*--(aa|bb|top)$/;
const KNOWN_QUIRKS = { yargs17: /(^| )-\w+ --( |$)/, cac6: CAC_QUIRKS, cac: CAC_QUIRKS };

describe.each(sampleOf(FRAMEWORKS))('%s', (framework) => {
  const kind = kindOf(framework);
  const column = ['commander', 'yargs', 'cac'].indexOf(kind);

  test.each(GRAMMAR)('reads the word after "%s" as the engine does', async (line, ...roles) => {
    const role = typeof roles[column] === 'function' ? roles[column](framework) : roles[column];
    const { spec, roleOf } = await build(framework, TREE);
    expect(roleOf([...line.split(' '), 'PROBE'])).toBe(role);
    if (role !== REJECTED) expect(await engineRoleOf(spec, line.split(' '), complete)).toBe(role);
  });

  test('reads random lines as the engine does', { timeout: PATIENCE }, async () => {
    const takes = fc.constantFrom(0, 0, 1, 1, 'optional', 'many');
    const flags = (...names) => fc.tuple(...names.map(([long, short]) => takes.map((kind) => flag(long, short, kind))));
    const leaf = (name, ...names) => fc.record({ name: fc.constant(name), flags: flags(...names) });
    const group = fc.record({
      name: fc.constant('group'),
      flags: flags(['mid', 'm']),
      commands: fc.tuple(leaf('deep', ['low', 'l'])),
    });
    const settings = fc.constantFrom(
      {},
      {},
      { 'greedy-arrays': false },
      { 'short-option-groups': false },
      { 'boolean-negation': false },
      { 'camel-case-expansion': false },
      { 'unknown-options-as-args': true },
    );
    const tree = fc
      .tuple(
        flags(['top', 't'], ['dry-run', undefined]),
        leaf('one', ['aa', 'a'], ['bb', 'b']),
        leaf('two', ['aa', 'a']),
        group,
        fc.boolean(),
        fc.nat(3),
        settings,
      )
      .map(([top, one, two, nested, isDefault, mode, chosen]) => ({
        flags: top,
        positional: mode < 2,
        settings: chosen,
        commands: [{ ...one, isDefault }, { ...two, passThrough: mode === 0 }, ...(kind === 'cac' ? [] : [nested])],
      }));
    const command = fc.constantFrom([], ['one'], ['one'], ['two'], ['group', 'deep']);
    const word = fc.constantFrom(
      ...'x y one deep true -- -5 --top -t --top=x --dry-run --dryRun --aa -a --aa=x --bb -b -ab -ta -ax -a=x --mid -m --low --no-aa'.split(
        ' ',
      ),
    );
    const line = fc
      .tuple(fc.array(word, { maxLength: 2, size: 'xsmall' }), command, fc.array(word, { maxLength: 4 }))
      .map((parts) => parts.flat());
    let accepted = 0;
    const property = fc.asyncProperty(
      tree,
      fc.array(line, { minLength: 20, maxLength: 20 }),
      async (described, lines) => {
        const { spec, roleOf } = await build(framework, described);
        for (const words of lines) {
          const role = roleOf([...words, 'PROBE']);
          if (role === REJECTED || KNOWN_QUIRKS[framework]?.test(words.join(' '))) continue;
          // Without clusters, yargs 17 reads a negative number as a flag.
          if (framework === 'yargs17' && described.settings['short-option-groups'] === false && words.includes('-5'))
            continue;
          accepted++;
          expect(await engineRoleOf(spec, words, complete), words.join(' ')).toBe(role);
        }
      },
    );
    await fc.assert(property, { ...runs(40), endOnFailure: true });
    expect(accepted).toBeGreaterThan(runs(40).numRuns * 2);
  });
});
