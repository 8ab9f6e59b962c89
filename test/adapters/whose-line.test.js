import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { PATIENCE, runs } from '../support/seed.js';
import { kindOf } from '../support/versions.js';
import { runProgram } from './random-program.js';

const command = (name) =>
  fc.record({
    name: fc.constant(name),
    help: fc.constantFrom('framework', 'framework', 'framework', 'none', 'value', 'switch', 'late'),
    operands: fc.constantFrom('none', 'free', 'declared'),
    wraps: fc.constantFrom(false, false, true),
    hasHandler: name === 'root' ? fc.boolean() : fc.constant(true),
  });

const models = fc.record({
  root: command('root'),
  commands: fc
    .oneof(fc.subarray(['list', 'run']), fc.constant(['list', 'run']), fc.subarray(['list', 'help', 'completion']))
    .chain((names) => fc.tuple(...names.map(command))),
  defaultName: fc.constantFrom(undefined, undefined, 'run'),
  listens: fc.boolean(),
  isPositional: fc.boolean(),
  isAsync: fc.boolean(),
  isString: fc.boolean(),
});

const KNOWN_FORMS = ['--help=json', '--help=all', '--help=environment'];
const phrases = fc.constantFrom(
  ...[...KNOWN_FORMS, '--help=warnings', 'help', 'completion', '--json', 'environment', 'bash'].map((word) => [word]),
  ...['list', 'list', 'run', 'run', 'other', '--', '--root-value', '--run-value'].map((word) => [word]),
  ['help', 'list'],
  ['help', 'environment'],
  ['try gcc --help=warnings first'],
);
const lines = fc.array(phrases, { minLength: 1, maxLength: 3 }).map((each) => each.flat());

/** The rule, stated by what the plain program made of the line, and not by Tabwright's reading of it. */
function isGivenToUs(kind, model, words, { who, operands, options }) {
  const declares = (name) => model.commands.some((each) => each.name === name);
  if (words[0] === 'completion' && words[1] === 'bash' && !declares('completion')) return true;
  const flag = words.find((word) => word.startsWith('--help='));
  if (!flag) return false;
  // After it has shown help, cac calls its listener for any operand, and takes the text after `--help=` for one.
  const followsHelp = kind === 'cac' && model.root.help === 'framework';
  if (who === 'listener') return followsHelp && (words.some(declares) || flag === `--help=${operands[0]}`);
  const handler = [model.root, ...model.commands].find(({ name }) => name === who);
  const isKnown = KNOWN_FORMS.includes(flag);
  // cac has one `--help` for all commands. In yargs, only the builder's own late declarations can be waited for.
  const { help } = kind === 'cac' ? model.root : handler;
  if (help !== 'framework' && !(kind === 'commander' && help === 'late' && isKnown)) return false;
  const isValue = Object.values(options).flat().includes(flag);
  if (isValue || words.slice(0, words.indexOf(flag)).includes('--')) return false;
  // A wrapper's flags come before its first operand.
  return (
    !operands.includes(flag) || (isKnown && operands.slice(0, operands.indexOf(flag)).every((word) => word[0] === '-'))
  );
}

test.each(sampleOf(['commander9', 'commander', 'yargs17', 'yargs', 'cac6', 'cac']))(
  '%s: what reaches a handler of the plain program reaches the enhanced one, unless the rule gives the line to us',
  async (framework) => {
    for (const method of ['log', 'info', 'error']) vi.spyOn(console, method).mockImplementation(() => {});
    onTestFinished(() => vi.restoreAllMocks());
    let compared = 0;
    const settings = runs(2500);
    await fc.assert(
      fc.asyncProperty(models, lines, async (model, words) => {
        const plain = await runProgram(framework, model, words, false);
        if (plain.reached.every((call) => isGivenToUs(kindOf(framework), model, words, call))) return;
        compared++;
        expect(await runProgram(framework, model, words, true)).toEqual(plain);
      }),
      settings,
    );
    expect(compared).toBeGreaterThan(settings.numRuns / 5);
  },
  PATIENCE,
);
