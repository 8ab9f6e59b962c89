import { join } from 'node:path';
import { addCommands, makeProject } from '../../launchers/project.js';
import { ROOT } from '../../support/tools.js';

const load = (path) => `require(${JSON.stringify(join(ROOT, path))})`;

// Each program has `open [file]`, and `wrap`, whose operands are not declared.
const commander = (name, finish) => `const { Command, Option } = ${load('node_modules/commander')};
const cli = new Command('${name}').option('--config <file>').option('--out-dir <dir>').option('--url <url>').option('--quiet');
cli.addOption(new Option('--mode <mode>').choices(['normal']));
cli.command('open').argument('[file]').action(() => {});
cli.command('wrap').allowExcessArguments().action(() => {});
${finish}.parse();`;

const ENHANCED = {
  'on-commander': commander('on-commander', `${load('dist/commander.cjs')}.enhance(cli)`),
  'on-yargs': `const cli = ${load('node_modules/yargs17/yargs')}(process.argv.slice(2)).scriptName('on-yargs');
cli.string(['config', 'out-dir', 'url']).boolean('quiet').choices('mode', ['normal']);
cli.command('open [file]', 'Open').command('wrap', 'Wrap');
${load('dist/yargs.cjs')}.enhance(cli).parse();`,
  'on-cac': `const cli = ${load('node_modules/cac6')}.cac('on-cac');
for (const flag of ['--config <file>', '--out-dir <dir>', '--url <url>', '--quiet', '--mode <mode>']) cli.option(flag, '');
cli.command('open [file]', 'Open').action(() => {});
cli.command('wrap', 'Wrap').action(() => {});
const { enhance, extend } = ${load('dist/cac.cjs')};
extend(enhance(cli), { '--mode': { choices: ['normal'] } }).parse();`,
};
const READ = { foreign: commander('foreign', 'cli') };

export const PROGRAMS = Object.keys({ ...ENHANCED, ...READ });

const FILES = [
  'work/notes.txt',
  'work/two words.txt',
  'work/.hidden-file',
  'work/report-2024-a.txt',
  'work/report-2024-b.txt',
  'work/docs/guide.md',
  'work/key=value.txt',
  'work/at:colon.txt',
  'home/letters/first.txt',
  'shared/data.csv',
];

/** The programs, a project and some files, with nothing of Tabwright's installed. */
export function furnish(sandbox) {
  addCommands(sandbox);
  makeProject(sandbox);
  for (const file of FILES) sandbox.write(file, '');
  for (const [name, source] of Object.entries({ ...ENHANCED, ...READ })) {
    sandbox.write(`bin/${name}`, `#!/usr/bin/env node\n${source}\n`, 0o755);
  }
  sandbox.env.SHARED_FOLDER = sandbox.path('shared');
  sandbox.run('git', ['init', '--initial-branch=trunk']);
  sandbox.run('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', 'commit', '--allow-empty', '-m', 'First']);
}

/** The commands that install Tabwright in each of its ways. */
export function installs(shell) {
  return [
    ...Object.keys(ENHANCED).map((name) => [name, 'completion', 'install', shell]),
    ...Object.keys(READ).map((name) => ['tabwright', 'install', name, '--shell', shell]),
    ['tabwright', 'install', '--shell', shell],
    // Where the shell has a completion of its own for git, this must leave it alone.
    ['tabwright', 'install', 'git', '--shell', shell],
  ];
}
