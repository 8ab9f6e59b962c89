import { resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { enhance, extend } from '../adapters/commander/index.js';
import { generateScript } from '../complete/script.js';
import { SHELLS, toShell } from '../complete/shells.js';
import { renderHelp } from '../help/terminal.js';
import { detectShell } from '../install/detect.js';
import { findExecutables } from '../install/executables.js';
import { install } from '../install/install.js';
import { readLedger } from '../install/ledger.js';
import { reportInstall } from '../install/report.js';
import { systemOf } from '../install/system.js';
import type { InstallOptions, InstallResult } from '../install/types.js';
import { uninstall } from '../install/uninstall.js';
import { DEFAULT_TIME_LIMIT } from '../read/read-program.js';
import { commandName, findSource, readSource } from '../read/source.js';
import { specToJson } from '../spec/json.js';
import type { Spec } from '../spec/types.js';
import { PRESET_NAMES } from '../theme/presets.js';
import { loaderRelay, scriptRelay } from './relay.js';
import { FORMATS, type Format, writeManual } from './write-manual.js';

declare const TABWRIGHT_VERSION: string;

const CLI = 'A command on PATH or in `node_modules/.bin`, a script, or a `.json` spec';

interface ReadOptions {
  readonly timeout: number;
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 3600) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds, at most 3600.');
}

function specOf(cli: string, { timeout }: ReadOptions): Spec {
  return readSource(findSource(cli), timeout).spec;
}

function print(text: string): void {
  process.stdout.write(text);
}

function printResult(name: string, result: InstallResult, dryRun = false): void {
  const { text, isComplete } = reportInstall(name, result, dryRun);
  print(text);
  if (!isComplete) process.exitCode = 1;
}

function installFor(cli: string, options: ReadOptions & InstallOptions): void {
  const shell = detectShell(options.shell, systemOf({}));
  const source = findSource(cli);
  const { spec } = readSource(source, options.timeout);
  // A script that no package publishes is typed by its file's name.
  const isByFile = source.kind === 'program' && findExecutables(spec.name, process).length === 0;
  const name = isByFile ? commandName(source.file) : spec.name;
  printResult(name, install({ ...spec, name }, { ...options, shell }, loaderRelay(spec, source)), options.dryRun);
}

/** The program or its spec may be gone by now, so the ledger comes first. */
function uninstallFor(cli: string, options: InstallOptions): void {
  const { installations } = readLedger(systemOf({}));
  const path = resolve(cli);
  const name =
    installations.find(({ relay }) => relay.at(-1) === path)?.name ??
    (/\.json$/i.test(cli) ? specOf(cli, { timeout: DEFAULT_TIME_LIMIT }).name : commandName(path));
  const recorded = installations.filter((installation) => installation.name === name).map(({ shell }) => shell);
  for (const shell of options.shell || recorded.length === 0 ? [options.shell] : recorded) {
    printResult(name, uninstall(name, { ...options, shell }), options.dryRun);
  }
}

function list(): void {
  const rows = readLedger(systemOf({})).installations.map(
    ({ name, shell, files }) => [name, shell, files.join(', ')] as const,
  );
  const width = Math.max(...rows.map(([name]) => name.length)) + 2;
  const lines = rows.map(([name, shell, files]) => `${name.padEnd(width)}${shell.padEnd(12)}${files}\n`);
  print(lines.sort().join('') || 'No completions are installed.\n');
}

function docs(cli: string, options: ReadOptions & { readonly format: Format; readonly out?: string }): void {
  const spec = specOf(cli, options);
  if (options.out === undefined) print(FORMATS[options.format].render(spec));
  else print(`${writeManual(spec, options.format, options.out).join('\n')}\n`);
}

export function createProgram(): Command {
  const program = new Command('tabwright')
    .description(
      'Tab completion, help and manuals for any commander, yargs or cac program, with no change to its source.',
    )
    .version(TABWRIGHT_VERSION, '-V, --version', 'Show the version')
    .helpOption('-h, --help', 'Show help')
    .helpCommand('help [command]', 'Show help for a command')
    .enablePositionalOptions();
  const shell = (): Option =>
    new Option('-s, --shell <shell>', 'By default, the one that you are in').argParser((name) => toShell(name));
  const reader = (name: string, group: string, description: string): Command => {
    const command = program.command(name).helpGroup(group).description(description).argument('<cli>', CLI);
    return command.option('--timeout <seconds>', 'How long the program may take to start', seconds, DEFAULT_TIME_LIMIT);
  };

  reader('install', 'Completion', 'Install completion for a program, kept current across its upgrades')
    .addOption(shell())
    .option('--dry-run', 'Show what would change, and change nothing')
    .option('--force', 'Replace a completion file that another tool wrote')
    .action(installFor);
  program
    .command('uninstall')
    .helpGroup('Completion')
    .description('Remove what `install` made')
    .argument('<cli>', 'A name that `list` shows')
    .addOption(shell())
    .option('--dry-run', 'Show what would change, and change nothing')
    .option('--force', 'Remove a completion file that another tool wrote')
    .action(uninstallFor);
  program.command('list').helpGroup('Completion').description('List the installed completions').action(list);
  reader('script', 'Completion', 'Print a completion script')
    .addOption(shell())
    .action((cli: string, options: ReadOptions & InstallOptions) => {
      const chosen = detectShell(options.shell, systemOf({}));
      const spec = specOf(cli, options);
      print(generateScript(spec, chosen, scriptRelay(spec)));
    });
  reader('show', 'Documentation', "Show a program's help, themed")
    .argument('[command...]', 'The subcommand')
    .option('-t, --theme <theme>', 'A preset, such as `nord`')
    .action((cli: string, command: string[], options: ReadOptions & { readonly theme?: string }) => {
      // The flag is the person's last word, so it comes before their variables.
      const env = Object.fromEntries(
        Object.entries(process.env).filter(([name]) => !(options.theme && name.endsWith('_THEME'))),
      );
      print(renderHelp(specOf(cli, options), { command, theme: options.theme, env }));
    });
  reader('docs', 'Documentation', 'Make a man page or Markdown')
    .addOption(new Option('-f, --format <format>', 'What to make').choices(Object.keys(FORMATS)).default('markdown'))
    .option('-o, --out <dir>', 'Write a page per command there, instead of printing one document')
    .action(docs);
  reader('spec', 'Documentation', "Print a program's command tree as JSON").action(
    (cli: string, options: ReadOptions) => print(`${specToJson(specOf(cli, options), 2)}\n`),
  );

  return extend(enhance(program), {
    '': {
      examples: [
        { comment: 'TAB for knex in every new shell', command: 'tabwright install knex' },
        { comment: 'Its help, in colour', command: 'tabwright show knex migrate:make' },
      ],
    },
    'install --shell': { choices: SHELLS },
    'uninstall --shell': { choices: SHELLS },
    'script --shell': { choices: SHELLS },
    'uninstall <cli>': { complete: () => readLedger(systemOf({})).installations.map(({ name }) => name) },
    'show --theme': { complete: PRESET_NAMES },
    'show <command>': { complete: 'none' },
  });
}
