// The programs under test: one tree, written for each framework and each way of completing.
import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from '../test/support/tools.js';

export const SIZES = { small: { commands: 10, flags: 5 }, large: { commands: 1000, flags: 20 } };

/** A built checkout of another version, to compare with. */
export const BASELINE = process.env.BASELINE;

const LOOPS = ({ commands, flags }, command, flag) => `
for (let c = 0; c < ${commands}; c++) {
  const name = c === 7 ? 'deploy' : 'task' + c;
  const flags = Array.from({ length: ${flags} - 2 }, (_, f) => 'flag' + c + '-' + f);
  ${command}
  for (const flag of flags) ${flag}
}`;

const TREES = {
  commander: (size, name) => `import { Command, Option } from 'commander';
const cli = new Command('${name}').option('-v, --verbose', 'Say more');
${LOOPS(
  size,
  `const command = cli.command(name).description('Run ' + name).action(() => {});
  command.addOption(new Option('--mode <mode>', 'How').choices(['development', 'production'])).option('--branch <name>', 'Which');`,
  "command.option('--' + flag + ' <value>', 'Set ' + flag);",
)}`,
  yargs: (size, name) => `import yargs from 'yargs';
const cli = yargs(process.argv.slice(2)).scriptName('${name}').option('verbose', { alias: 'v', type: 'boolean', describe: 'Say more' });
${LOOPS(
  size,
  `const options = { mode: { describe: 'How', choices: ['development', 'production'] }, branch: { type: 'string', describe: 'Which' } };
  cli.command(name, 'Run ' + name, options, () => {});`,
  "options[flag] = { type: 'string', describe: 'Set ' + flag };",
)}`,
  cac: (size, name) => `import { cac } from 'cac';
const cli = cac('${name}').option('-v, --verbose', 'Say more').help();
${LOOPS(
  size,
  `const command = cli.command(name, 'Run ' + name).action(() => {});
  command.option('--mode <mode>', 'How').option('--branch <name>', 'Which');`,
  "command.option('--' + flag + ' <value>', 'Set ' + flag);",
)}`,
};

const branches = (count) => `Array.from({ length: ${count} }, (_, i) => (i === 1 ? 'mainline' : 'feature' + i))`;

const GIT_BRANCHES = JSON.stringify(['git', 'branch', '--format=%(refname:short)']);

const enhanced = (entry, extra) => `import { enhance, extend } from '${entry}';
extend(enhance(cli), { 'deploy --branch': ${extra} });`;

const withBombshell = (values) => `import tab from '@bomb.sh/tab/commander';
const options = tab(cli).commands.get('deploy').options;
options.get('mode').handler = (complete) => ['development', 'production'].forEach((value) => complete(value, ''));
options.get('branch').handler = (complete) => ${values}.forEach((value) => complete(value, ''));`;

/** How a program completes; they differ in where the values of `deploy --branch` come from. */
const ADDITIONS = {
  plain: () => '',
  tabwright: (framework, count) => enhanced(`tabwright/${framework}`, `{ complete: () => ${branches(count)} }`),
  baseline: (framework, count) => enhanced(`baseline/${framework}`, `{ complete: () => ${branches(count)} }`),
  early: (framework) => `import { enhance, extend } from 'tabwright/${framework}';
import extras from './extras.mjs';
extend(enhance(cli), extras);`,
  cached: (framework, count) =>
    enhanced(`tabwright/${framework}`, `{ complete: () => ${branches(count)}, cache: 3600 }`),
  run: (framework) => enhanced(`tabwright/${framework}`, `{ complete: { run: ${GIT_BRANCHES} } }`),
  bombshell: (_, count) => withBombshell(branches(count)),
  builtIn: () => 'cli.completion();',
};

/** Stands for a program that takes this many milliseconds to load. */
export const SLOW_START = 600;

/** An executable that answers from the saved spec, and otherwise loads the program. */
const EARLY_ENTRY = `import { answerEarly } from 'tabwright/early';
await answerEarly(() => import('./extras.mjs'));
await import('./cli.mjs');`;

/** Real folders, as an install makes them: through a link, Node would read each package's manifest twice. */
function installPackages(sandbox) {
  const modules = sandbox.path('project/node_modules');
  if (existsSync(modules)) return;
  const copy = (from, to) => cpSync(resolve(ROOT, from), join(modules, to), { recursive: true });
  for (const name of ['commander', 'yargs', 'cac', '@bomb.sh/tab']) copy(`node_modules/${name}`, name);
  for (const part of ['package.json', 'dist']) {
    copy(part, `tabwright/${part}`);
    if (BASELINE) copy(resolve(BASELINE, part), `baseline/${part}`);
  }
  // For their own dependencies.
  symlinkSync(join(ROOT, 'node_modules'), sandbox.path('node_modules'));
}

/**
 * Writes a program onto the sandbox's PATH: into node_modules, or as a linked checkout if it has `sourceFiles`,
 * which a loader then watches. With PEAK set, it prints its peak memory in KiB as it ends.
 */
export function writeProgram(sandbox, name, options) {
  const { framework = 'commander', size, addition = 'tabwright', candidates = 3, sourceFiles = 0, isSlow } = options;
  const folder = `project/${sourceFiles > 0 ? '' : 'node_modules/'}${name}-cli`;
  const parts = Array.from({ length: sourceFiles }, (_, index) => `part${index}.mjs`);
  const source = [
    `#!${process.execPath}`,
    ...parts.map((part) => `import './${part}';`),
    "if (process.env.PEAK) process.on('exit', () => process.getBuiltinModule('node:fs').writeSync(2, String(process.resourceUsage().maxRSS)));",
    isSlow ? `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${SLOW_START});` : '',
    TREES[framework](size, name),
    ADDITIONS[addition](framework, candidates),
    'cli.parse();',
  ];
  installPackages(sandbox);
  sandbox.write(`${folder}/package.json`, JSON.stringify({ name: `${name}-cli` }));
  for (const part of parts) sandbox.write(`${folder}/${part}`, '');
  let entry = source.join('\n');
  if (addition === 'early') {
    sandbox.write(`${folder}/cli.mjs`, entry);
    sandbox.write(
      `${folder}/extras.mjs`,
      `export default { 'deploy --branch': { complete: () => ${branches(candidates)} } };`,
    );
    entry = `${source[0]}\n${EARLY_ENTRY}`;
  }
  const script = sandbox.write(`${folder}/${name}.mjs`, entry, 0o755);
  sandbox.run('ln', ['-sf', script, sandbox.path('bin', name)]);
  return script;
}
