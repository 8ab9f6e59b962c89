import { Command, InvalidArgumentError, Option } from 'commander';
import { enhance, extend } from '../adapters/commander/index.js';
import { SHELLS, toShell } from '../complete/shells.js';
import { installedPrograms } from '../install/ledger.js';
import { systemOf } from '../system/folders.js';
import { PRESET_NAMES } from '../theme/presets.js';
import { check } from './check/check.js';
import { FORMATS, printManual, printScript, printSpec } from './documents.js';
import { generate } from './generate/generate.js';
import { SHIPPED_SHELLS } from './generate/share.js';
import { installNamed } from './install.js';
import { list } from './list.js';
import { DEFAULT_TIME_LIMIT } from './read/reading.js';
import { show, withShownForm } from './show.js';
import { status } from './status.js';
import { uninstallNamed } from './uninstall.js';

declare const TABWRIGHT_VERSION: string;

type Operand = readonly [name: string, description: string];

const CLI: Operand = ['<cli>', 'A command on PATH or in `node_modules/.bin`, a script, or a `.json` spec'];
const CLI_OR_FOLDER: Operand = [
  '[cli|folder]',
  'A command, a script or a `.json` spec; or a folder of projects. By default, the tools of this project',
];

const READERS = ['install', 'script', 'show', 'docs', 'spec', 'check', 'generate'];

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 3600) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds, at most 3600.');
}

export function createProgram(): Command {
  const program = new Command('tabwright')
    .description('Tab completion, help and manuals for any command-line program, with no change to its source.')
    .version(TABWRIGHT_VERSION, '-V, --version', 'Show the version')
    .helpOption('-h, --help', 'Show help')
    .helpCommand('help [command]', 'Show help for a command')
    .enablePositionalOptions();
  const shell = (): Option =>
    new Option('-s, --shell <shell>', 'By default, the one that you are in').argParser((name) => toShell(name));
  const reader = (name: string, group: string, description: string, operand: Operand = CLI): Command => {
    const command = program
      .command(name)
      .helpGroup(group)
      .description(description)
      .argument(...operand);
    return command
      .option('--extras <file>', 'A JSON file of choices, commands to run and hints, with the keys of `extend`')
      .option(
        '--timeout <seconds>',
        `How long the program may take to start (default: ${DEFAULT_TIME_LIMIT})`,
        seconds,
      );
  };

  reader(
    'install',
    'Completion',
    'Install completion for a project or a program, kept current across upgrades',
    CLI_OR_FOLDER,
  )
    .addOption(shell())
    .option('--dry-run', 'Show what would change, and change nothing')
    .option('--force', 'Replace a completion that the shell already has, until uninstall')
    .action(installNamed);
  program
    .command('uninstall')
    .helpGroup('Completion')
    .description('Remove what `install` made')
    .argument('[cli|folder]', 'A name or a folder that `list` shows; by default this project')
    .addOption(shell())
    .option('--dry-run', 'Show what would change, and change nothing')
    .option('--force', 'Remove a completion file that another tool wrote')
    .action(uninstallNamed);
  program.command('list').helpGroup('Completion').description('List the installed completions').action(list);
  program
    .command('status')
    .alias('doctor')
    .helpGroup('Completion')
    .description('Check whether TAB works in this shell and this project, and say what to do if not')
    .addOption(shell())
    .action(status);
  reader('script', 'Completion', 'Print a completion script').addOption(shell()).action(printScript);
  reader('show', 'Documentation', "Show a program's help, themed")
    .argument('[command...]', 'The subcommand')
    .option('-t, --theme <theme>', 'A preset, such as `nord`')
    .addOption(new Option('--help-form <form>').hideHelp())
    .action(show);
  reader('docs', 'Documentation', 'Make a man page or Markdown')
    .addOption(new Option('-f, --format <format>', 'What to make').choices(Object.keys(FORMATS)).default('markdown'))
    .option('-o, --out <dir>', 'Write a page per command there, instead of printing one document')
    .action(printManual);
  reader('spec', 'Documentation', "Print a program's command tree as JSON").action(printSpec);
  reader('check', 'Packaging', 'List what TAB offers for each value, guesses first; fail on wrong extras').action(
    check,
  );
  reader('generate', 'Packaging', 'Write the completion scripts, man page and command reference that a package ships')
    .option('-o, --out <dir>', "Write the scripts and the man page there, laid out as a package's `share`")
    .option('--shells <list>', 'Write only the scripts of these shells')
    .option('--no-man', 'Write no man page')
    .option('--readme <file>', 'Rewrite the command reference between the markers of this Markdown file')
    .option('--check', 'Write nothing; name each stale file and exit with 1')
    .action(generate);

  const { parseAsync } = enhance(program);
  program.parseAsync = (argv = process.argv, options) => parseAsync.call(program, withShownForm(argv), options);

  return extend(program, {
    '': {
      examples: [
        { comment: 'TAB for npx vite, pnpm dev and every tool of this project', command: 'tabwright install' },
        { comment: 'TAB for knex in every new shell', command: 'tabwright install knex' },
        { comment: 'Its help, in colour', command: 'tabwright show knex migrate:make' },
      ],
    },
    ...Object.fromEntries(READERS.map((verb) => [`${verb} --extras`, { complete: { extensions: ['json', 'jsonc'] } }])),
    'install --shell': { choices: SHELLS },
    'uninstall --shell': { choices: SHELLS },
    'status --shell': { choices: SHELLS },
    'script --shell': { choices: SHELLS },
    'uninstall <cli|folder>': { complete: () => installedPrograms(systemOf({})).map(({ name }) => name) },
    show: {
      examples: [
        { comment: 'Search its help', command: 'tabwright show knex --help=search:rollback' },
        { comment: 'All its pages at once', command: 'tabwright show knex --help=all' },
      ],
    },
    generate: {
      examples: [
        { comment: 'In the build', command: 'tabwright generate ./cli.js --out share --readme README.md' },
        { comment: 'In CI', command: 'tabwright generate ./cli.js --out share --readme README.md --check' },
      ],
    },
    'generate --shells': { choices: SHIPPED_SHELLS, comma: true },
    'generate --readme': { complete: { extensions: ['md', 'markdown'] } },
    'show --theme': { complete: PRESET_NAMES },
    'show <command>': { complete: 'none' },
  });
}
