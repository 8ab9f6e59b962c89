import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { expectWorks, projectWith, writeProgram } from './project.js';
import { BUN, DENO, nodeVersion } from './runtimes.js';

const sandbox = projectWith(['commander9', 'commander12', 'commander', 'yargs17', 'yargs', 'cac6', 'cac']);

const OLDER = ['commander12', 'yargs17', 'cac6'];
const NEWER = ['commander', 'yargs', 'cac'];
const RUNTIMES = {
  'Node 18': [[nodeVersion('18')], OLDER],
  'Node 20.12': [[nodeVersion('20.12')], OLDER],
  'Node 20.19': [[nodeVersion('20.19')], NEWER],
  'Node 22.3': [[nodeVersion('22.3')], OLDER],
  'Node 26': [[nodeVersion('26')], NEWER],
  Bun: [[BUN], NEWER],
  Deno: [[DENO, 'run', '-A', '--cached-only'], NEWER],
};
const OFFLINE = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

const runner =
  ([command, ...words], script) =>
  (args, env) =>
    sandbox.run(command, [...words, script, ...args], { env: { ...OFFLINE, ...env } });

describe.each(Object.entries(RUNTIMES))('on %s', (_, [runtime, frameworks]) => {
  test.each(frameworks)('%s', (framework) => {
    expectWorks(runner(runtime, writeProgram(sandbox, framework, 'mjs')), framework);
  });

  test.each(frameworks.slice(0, 1))('%s, through its core', (framework) => {
    expectWorks(runner(runtime, writeProgram(sandbox, framework, 'mjs', true)), framework);
  });

  /** `parse` stands at the top of the module, where nothing of the host's could catch what ends it. */
  function ask(predictor, parse) {
    const script = sandbox.write(
      'work/top.mjs',
      `import { appendFileSync } from 'node:fs'; import { Command } from 'commander12';
      import { enhance, extend } from 'tabwright/commander';
      const mark = (what) => appendFileSync(process.env.MARKS, what);
      const cli = extend(enhance(new Command('app').argument('[where]')), { '<where>': { complete: ${predictor} } });
      ${parse}; mark('work');`,
    );
    const MARKS = sandbox.write('marks', '');
    return {
      ...runner(runtime, script)(['--generate-shell-completion'], { MARKS }),
      marks: readFileSync(MARKS, 'utf8'),
    };
  }
  const guarded = (parse) => `try { ${parse}; } catch { mark('catch'); } finally { mark('finally'); }`;
  const later = "() => new Promise((resolve) => setTimeout(resolve, 20, ['home']))";

  test.each([
    ['a sync predictor', "() => ['home']", guarded('cli.parse()')],
    ['an async predictor under parseAsync', later, guarded('await cli.parseAsync()')],
    ['an async predictor under parse', later, 'cli.parse()'],
  ])("%s answers, and none of the host's code runs", (_name, predictor, parse) => {
    expect(ask(predictor, parse)).toEqual({ status: 0, stdout: 'home\n', stderr: '', marks: '' });
  });
});

describe.each(['cjs', 'mjs'])('on Node 12, as %s', (format) => {
  const hosts = ['commander9', 'yargs17', 'cac6'].flatMap((framework) =>
    [false, true].map((core) => [framework, core]),
  );
  test.each(hosts)('%s is as without us, and a TAB is silent; through its core: %s', (framework, usesCore) => {
    const run = runner([nodeVersion('12')], writeProgram(sandbox, framework, format, usesCore));
    expect(run(['go']).stdout).toBe('ACTION\n');
    for (const args of [
      ['go', '--help'],
      ['go', '--via'],
    ])
      expect(run(args)).toEqual(run(args, { PLAIN: '1' }));
    expect(run(['go', '--generate-shell-completion'])).toEqual({ status: 1, stdout: '', stderr: '' });
  });
});
