import { describe, expect, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { formsHost } from './forms-host.js';

describe.each(sampleOf(['commander9', 'commander', 'yargs17', 'yargs']))('%s', (framework) => {
  const isYargs = framework.startsWith('yargs');

  test('a command from further down is suggested by its full name', () => {
    const { run } = formsHost(framework, { more: isYargs ? 'cli.strict();' : '' });
    expect(run('add --must x')).toMatchObject({ status: 1, stderr: expect.stringContaining('`app remote add`?') });
  });

  test('with `printErrors: false`, an error is the framework’s own', () => {
    const more = isYargs ? 'cli.strict().showHelpOnFail(false);' : '';
    const { stderr } = formsHost(framework, { more, options: { help: { printErrors: false } } }).run(
      'go --must x --zzz',
    );
    expect(stderr).toBe(isYargs ? 'Unknown argument: zzz\n' : "error: unknown option '--zzz'\n");
  });

  test('help for a command that does not exist says so', () => {
    const { run } = formsHost(framework);
    const stderr = '`app remote` has no command "adn".\n  Did you mean `add`?\n';
    const parents = run('remote --help');
    expect(parents.stderr).toBe('');
    expect(run('remote adn --help')).toEqual({ ...parents, stderr });
    expect(run('help remote adn').stderr).toContain(stderr);
    expect(run('go far --help').stderr).toBe('');
  });
});

test('commander suggests a command for an operand too many, unless the program wants no suggestions', () => {
  const run = (more) => formsHost('commander', { more: `cli.action(() => {})${more};` }).run('remtoe --must x');
  expect(run('')).toMatchObject({ status: 1, stderr: expect.stringMatching(/too many.*\n {2}Did you mean `remote`/) });
  expect(run('.showSuggestionAfterError(false)').stderr).not.toContain('Did you mean');
});

test('a word that the program accepts is not called a wrong command', () => {
  const { run } = formsHost('commander', { more: "cli.argument('[file]').action(() => {});" });
  expect(run('remtoe --help').stderr).toBe('');
});

test("a yargs builder that returns a promise does not hold up an error's exit", () => {
  const more = "cli.strict().command('late', 'Late', () => new Promise(() => {}));";
  const { status, stderr } = formsHost('yargs', { more }).run('add --must x');
  expect(status).toBe(1);
  expect(stderr).toMatch(/`app remote add`\?\n$/);
});

describe.each(['cac6', 'cac'])('%s', (framework) => {
  const options = { help: { printErrors: true } };

  test('help for a command that does not exist says so', () => {
    const { run } = formsHost(framework);
    const stderr = '`app` has no command "remtoe".\n  Did you mean `remote`?\n';
    expect(run('remtoe --help')).toEqual({ ...run('--help'), stderr });
  });

  test('a usage error is printed on request, and otherwise thrown', () => {
    const { run, marks } = formsHost(framework, { options });
    const { status, stderr } = run('go --raod x');
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^error: Unknown option `--raod`\n {2}Did you mean `--road`\?\n\nUsage: app go .*information\.\n$/s,
    );
    expect(marks()).toBe('event');
    expect(formsHost(framework).run('go --raod x').stderr).toContain('CACError');
  });

  test("an action's own error is still thrown", () => {
    const more = "cli.command('fail').action(() => { throw new RangeError('Mine'); });";
    expect(formsHost(framework, { options, more }).run('fail').stderr).toContain('RangeError: Mine');
  });
});

test('what a yargs builder prints while a suggestion is looked for is dropped', () => {
  const { run } = formsHost('yargs', { more: "cli.command('old', 'Removed', () => console.log('NOISE'));" });
  expect(run('zzz --help').stdout).toBe(run('--help').stdout);
});
