#!/usr/bin/env node
// A development server's command line. Its actions only say what they would do.
import { readFileSync } from 'node:fs';
import { cac } from 'cac';
import { enhance, extend } from 'tabwright/cac';

function packageScripts() {
  const { scripts = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.entries(scripts).map(([value, description]) => ({ value, description }));
}

const cli = enhance(cac('lumen'));

function report(...given) {
  console.log(`lumen would ${cli.matchedCommandName ?? 'serve'}`, ...given);
}

cli
  .option('-c, --config <file>', 'Settings file')
  .option('-l, --log-level <level>', 'How much to log', { default: 'info' });
cli
  .command('[root]', 'Serve a project while you edit it')
  .alias('serve')
  .option('-p, --port <port>', 'Port to listen on', { default: 5173 })
  .option('--no-reload', 'Do not reload the page on a change')
  .action(report);
cli
  .command('build [...entries]', 'Bundle for production')
  .option('--out-dir <dir>', 'Where the bundle goes', { default: 'dist' })
  .option('--format <formats>', 'Module formats')
  .example((name) => `${name} build src/main.ts --format esm,cjs`)
  .action(report);
cli.command('run <script>', 'Run a script from package.json with the server up').action(report);
cli.help().version('0.9.1');

extend(cli, {
  '--config': { complete: { extensions: ['js', 'ts'] } },
  '--log-level': { choices: ['error', 'warn', 'info'], order: 'keep' },
  'serve <root>': { complete: 'directories' },
  'build --out-dir': { group: 'Output' },
  'build --format': { group: 'Output', choices: ['esm', 'cjs', 'iife'], comma: true },
  'run <script>': { complete: packageScripts, cache: 10 },
});

cli.parse();
