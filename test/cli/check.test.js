import { expect, test } from 'vitest';
import { withTabwright } from './command.js';

const program = (ending) => `import { Command, Option } from 'commander';
  import { enhance, extend } from 'tabwright/commander';
  const program = new Command('ship').option('--cwd <path>', 'Working directory').option('--loud');
  program.command('deploy').argument('<files...>').option('--tag <t>', 'A release').option('--via <tool>', 'npm, yarn, pnpm')
    .addOption(new Option('--to <region>').choices(['east', 'west'])).addOption(new Option('--old <x>').hideHelp());
  program.command('undo').option('--tag <t>', 'A release').allowExcessArguments();
  ${ending}.parse();`;

function check(ending, extras) {
  const { sandbox, tabwright } = withTabwright();
  const more = extras ? ['--extras', sandbox.write('extras.json', JSON.stringify(extras))] : [];
  return tabwright('check', sandbox.script('ship.mjs', program(ending)), ...more);
}

test('check lists each value under its key, the guesses first', () => {
  const stdout = `Guessed (5)
  deploy <files>  files
  undo <...>      files    Undeclared operands
  --cwd           folders  Working directory
  * --tag         a hint   A release
  deploy --via    one of   npm, yarn, pnpm

Declared (1)
  deploy --to     one of east, west

To replace a guess, set its key in extend() or in an --extras file:
  "* --tag": { "complete": ["a", "b"] }
`;
  expect(check('program')).toEqual({ status: 0, stderr: '', stdout });
  expect(check('enhance(program)').stdout).toBe(stdout);
});

test('each key that it prints sets that value', () => {
  const complete = { anyOf: [['-'], { run: ['git', 'tag'] }, { extensions: ['yaml'] }] };
  const keys = [...check('program').stdout.matchAll(/^ {2}([^"]+?) {2}/gm)].map(([, key]) => key);
  const { stdout } = check('program', Object.fromEntries(keys.map((key) => [key, { complete }])));
  expect(stdout).toMatch(/^Declared \(6\)\n( .* what git prints \+ \*\.yaml \+ one of -\n){6}$/);
});

test.each([
  ['in a file', 'program', { 'deploy --too': {} }],
  ['in the program', `extend(enhance(program), { 'deploy --too': {} })`],
])('a wrong key %s fails it', (_, ending, extras) => {
  expect(check(ending, extras)).toMatchObject({ status: 1, stderr: expect.stringContaining('mean "deploy --to"?') });
});
