import { complete } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { appWith, FRAMEWORKS } from './program.js';

const FLAGS = {
  commander: `const { Option } = await import('commander');
    program.command('run').argument('[job]').option('--no-color').option('--only <kinds...>', '', ['a', 'b'])
      .addOption(new Option('--file <path>').env('APP_FILE').default('app.yml'))
      .addOption(new Option('--quiet').env('APP_QUIET').default(false))
      .addOption(new Option('--key <key>').default('secret', 'from the key ring'));`,
  yargs: `program.env('APP').command('run [job]', '', {
    color: { type: 'boolean', default: true }, only: { type: 'array', default: ['a', 'b'] },
    file: { default: 'app.yml' }, quiet: { type: 'boolean', default: false },
    key: { default: 'secret', defaultDescription: 'from the key ring' },
  });`,
  cac: `program.command('run [job]').option('--no-color', '').option('--only <kinds>', '', { default: ['a', 'b'] })
    .option('--file <path>', '', { default: 'app.yml' }).option('--quiet', '', { default: false });
    extend(program, { 'run --file': { env: 'APP_FILE' }, 'run --quiet': { env: 'APP_QUIET' } });`,
};

describe.each(FRAMEWORKS)('a predictor in %s', (framework) => {
  test('gets each flag from the line, else its variable, else its default', () => {
    const { sandbox, script } = appWith(
      framework,
      `${FLAGS[framework]} extend(enhance(program), { 'run <job>': { complete: (context) => [JSON.stringify(context)] } });`,
    );
    const contextAfter = (words, env) =>
      JSON.parse(sandbox.node(script, ['--generate-shell-completion', 'run', ...words, ''], { env }).stdout);
    const defaults = { color: true, only: ['a', 'b'], file: 'app.yml', quiet: false };
    const env = { APP_FILE: 'other.yml', APP_QUIET: 'true' };

    expect(contextAfter([])).toMatchObject({ cwd: sandbox.cwd });
    expect([contextAfter([]).flags, contextAfter([]).resolved]).toEqual([{}, defaults]);
    expect(contextAfter([], env).resolved).toEqual({ ...defaults, file: 'other.yml', quiet: true });
    expect(contextAfter(['--no-color', '--file', 'typed.yml'], env).resolved).toMatchObject({
      color: false,
      file: 'typed.yml',
    });
  });
});

test("complete's folder reaches a predictor", async () => {
  const spec = { name: 'app', args: [{ name: 'job', complete: ({ cwd }) => [cwd] }] };
  expect(await complete(spec, [''], { cwd: '/some/folder' })).toEqual([{ value: '/some/folder' }]);
});
