#!/usr/bin/env node
// A site builder's command line. Its actions only say what they would do.
import { Command, Option } from 'commander';
import { commaList } from 'tabwright';
import { enhance, extend } from 'tabwright/commander';

const GIT_BRANCHES = ['git', 'branch', '--sort=-committerdate', '--format=%(refname:short)%09%(subject)'];

function report(...given) {
  const command = given.at(-1);
  console.log(`kiln would ${command.name()}`, command.processedArgs, command.optsWithGlobals());
}

const program = new Command('kiln')
  .description('Build a static site, preview it, and ship it from any git branch.')
  .option('-c, --config <file>', 'Settings file', 'kiln.toml')
  .option('-v, --verbose', 'Log every step')
  .version('2.4.0', '-V, --version', 'Show the version')
  .helpOption('-h, --help', 'Show help')
  .helpCommand('help [command]', 'Show help for a command');

enhance(program);

program
  .command('build')
  .alias('b')
  .summary('Build the site')
  .description('Build the site into a folder. See `kiln deploy` for the way out.')
  .argument('[pages...]', 'Build only these pages')
  .addOption(new Option('-m, --mode <mode>', 'What to optimise for').choices(['dev', 'preview', 'prod']).default('dev'))
  .option('--only <kinds>', 'Kinds of asset to build', commaList)
  .addOption(new Option('-o, --out <dir>', 'Where the site goes').default('dist').env('KILN_OUT'))
  .option('--minify', 'Minify scripts and styles')
  .option('--no-minify')
  .addOption(new Option('-w, --watch', 'Build again whenever a page, a layout or the settings file changes'))
  .action(report);

program
  .command('serve')
  .description('Preview the site on this machine')
  .option('-p, --port <port>', 'Port to listen on', Number, 4000)
  .option('--open [page]', 'Open a browser')
  .action(report);

program
  .command('deploy')
  .description('Publish a branch')
  .argument('<branch>', 'The git branch to build and publish')
  .addOption(
    new Option('-t, --to <stage>', 'Where to publish').choices(['staging', 'production']).makeOptionMandatory(),
  )
  .option('--note <text>', 'A note for the release log')
  .addOption(new Option('-n, --dry-run', 'List the uploads without making them').conflicts('force'))
  .option('-f, --force', 'Publish although checks fail')
  .action(report);

const domain = program.command('domain').description('Manage the domains that serve the site');
domain.command('add').description('Attach a domain').argument('<name>', 'Such as www.example.com').action(report);
domain.command('list').alias('ls').description('List the attached domains').action(report);

extend(program, {
  '': {
    link: 'https://example.com/kiln',
    examples: [{ comment: 'Ship the main branch', command: 'kiln deploy main --to production' }],
  },
  '--config': { complete: { extensions: ['toml'] } },
  build: {
    group: 'Develop',
    link: 'https://example.com/kiln/build',
    examples: [{ comment: 'Scripts and styles, for release', command: 'kiln build -m prod --only js,css' }],
  },
  'build <pages>': { complete: { extensions: ['md', 'html'] } },
  'build --mode': { group: 'Output', order: 'keep' },
  'build --only': { group: 'Output', complete: ['js', 'css', 'images', 'fonts'], comma: true },
  'build --out': { group: 'Output' },
  serve: { group: 'Develop' },
  deploy: {
    group: 'Publish',
    details: [
      'A deploy has three steps:',
      '',
      '1. Check out the branch in a **temporary** worktree.',
      '2. Run `kiln build --mode prod` there.',
      '3. Upload what changed; see [the cache rules](https://example.com/kiln/cache).',
    ].join('\n'),
  },
  'deploy <branch>': { complete: { run: GIT_BRANCHES }, order: 'keep' },
  'deploy --note': { hint: 'One line for the release log' },
  domain: { group: 'Publish' },
});

program.parse();
