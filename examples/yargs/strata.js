#!/usr/bin/env node
// A migration tool's command line. Its handlers only say what they would do.
import { readdir } from 'node:fs/promises';
import { enhance, extend } from 'tabwright/yargs';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';

async function migrations({ flags }) {
  const files = await readdir(flags.dir ?? 'migrations').catch(() => []);
  const names = files.filter((file) => file.endsWith('.sql')).map((file) => file.slice(0, -'.sql'.length));
  return names.length > 0 ? names : [{ hint: 'No migrations yet: run `strata create`' }];
}

function report({ _: path, $0, ...settings }) {
  console.log(`${$0} would ${path.join(' ')}`, settings);
}

function moveOptions(command) {
  command
    .positional('migration', { describe: 'Stop after this one' })
    .option('dry-run', { type: 'boolean', describe: 'Print the SQL without running it' })
    .option('lock', { type: 'boolean', default: true, describe: 'Hold an advisory lock', group: 'Safety:' })
    .option('timeout', { type: 'number', default: 30, describe: 'Seconds for each statement', group: 'Safety:' });
  return extend(command, { '<migration>': { complete: migrations } });
}

const cli = yargs(hideBin(process.argv))
  .scriptName('strata')
  .version('1.8.2')
  .usage('Move a database schema forward and back.')
  .option('url', { alias: 'u', type: 'string', describe: 'The database to work on' })
  .option('dir', { type: 'string', default: 'migrations', describe: 'Where the migrations are' })
  .command('up [migration]', 'Apply pending migrations', moveOptions, report)
  .command(['down [migration]', 'undo'], 'Take migrations back', moveOptions, report)
  .command(
    'create <name>',
    'Write a new migration',
    { template: { choices: ['blank', 'table', 'index'], describe: 'What to start from' } },
    report,
  )
  .command('seed', 'Work with sample data', (seed) =>
    seed
      .command('load <files..>', 'Insert rows from files', {}, report)
      .command(
        'dump',
        'Print all rows',
        { format: { choices: ['csv', 'json'], default: 'csv', describe: 'How to print' } },
        report,
      )
      .demandCommand(),
  )
  .example('$0 up --dry-run', 'See what is pending')
  .alias('help', 'h')
  .demandCommand()
  .strict();

enhance(cli);
extend(cli, {
  '--url': { placeholder: 'url', hint: 'Such as postgres://localhost/shop' },
  '--dir': { placeholder: 'dir' },
  up: { group: 'Migrate' },
  down: { group: 'Migrate' },
  'create <name>': { hint: 'What it changes, such as add-orders' },
  'seed load <files>': { complete: { extensions: ['csv', 'json'] } },
});

cli.parse();
