import { expect, test } from 'vitest';
import { appWith, FRAMEWORKS } from './program.js';

test.each(FRAMEWORKS)('in %s, our completion command gives way to the program’s own', (framework) => {
  const { offers } = appWith(framework, "addCommand('compute'); enhance(program);");
  expect([offers('comp'), offers('compl')]).toEqual([['compute'], ['completion']]);
  expect(offers('')).toEqual(expect.arrayContaining(['compute', 'completion']));
});

test.each([
  ['cac', "program.option('--fileParallelism', 'Run files at once').option('--maxWorkers <n>', '');"],
  [
    'yargs',
    "program.options({ fileParallelism: { type: 'boolean', describe: 'Run files at once' }, maxWorkers: text });",
  ],
])('in %s, a flag in camel case is offered with dashes once one is typed', (framework, code) => {
  const { sandbox, script, offers } = appWith(framework, `${code} enhance(program);`);
  expect([offers('--no-file'), offers('--no-file-p')]).toEqual([['--no-fileParallelism'], ['--no-file-parallelism']]);
  expect([offers('--max'), offers('--max-')]).toEqual([['--maxWorkers'], ['--max-workers']]);
  // cac would take the next word as the value of a switch that is spelled with dashes.
  expect(offers('--file-')).toEqual(framework === 'cac' ? [] : ['--file-parallelism']);
  const reply = sandbox.node(script, ['--generate-shell-completion', 'v1:complete:bash', ':app', ':--no-f']).stdout;
  expect(reply).toContain('--no-fileParallelism\tTurn off --fileParallelism\t');
});

test.each([
  [
    'commander',
    "const remote = program.command('remote'); remote.command('add'); remote.command('tag').command('drop');",
  ],
  [
    'yargs',
    "program.command('remote', '', (remote) => remote.command('add', '').command('tag', '', (tag) => tag.command('drop', '')));",
  ],
])('in %s, the words after help name subcommands too', (framework, code) => {
  const { offers } = appWith(framework, `${code} enhance(program);`);
  expect(offers('help', 'rem')).toEqual(['remote']);
  expect(offers('help', 'remote', '')).toEqual(expect.arrayContaining(['add', 'tag']));
  expect(offers('help', 'remote', 'tag', 'd')).toEqual(['drop']);
  expect(offers('help', 'deploy', '')).toEqual([]);
});
