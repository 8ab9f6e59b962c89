import { kindOf } from './versions.js';

const CREATE = {
  commander: `const cli = new library.Command('app').exitOverride();
    cli.requiredOption('--must <x>', 'Required').hook('preAction', () => mark('hook'));
    cli.command('go').description('Go somewhere').argument('[where]').option('--via <road>', 'The road').action(() => mark('action'));`,
  yargs: `const cli = library.default(process.argv.slice(2)).scriptName('app').alias('help', 'h').demandOption('must');
    cli.middleware(() => mark('middleware'), true).check(() => mark('check')).coerce('must', () => mark('coerce'));
    cli.command('go [where]', 'Go somewhere', { via: { type: 'string', describe: 'The road' } }, () => mark('action'));`,
  cac: `const cli = library.cac('app').help().option('--must <x>', 'Required');
    (cli.on ?? cli.addEventListener).call(cli, 'command:go', () => mark('event'));
    cli.command('go [where]', 'Go somewhere').option('--via <road>', 'The road').action(() => mark('action'));`,
};

/**
 * Writes a small host: `app go [where] --via <road>`, with a required option and hooks. `rest` follows its creation.
 * Whatever calls `mark` shows in `marks()`, which works although output is muted.
 */
export function writeHost(sandbox, framework, rest, { format = 'mjs' } = {}) {
  const log = sandbox.write('marks', '');
  const kind = kindOf(framework);
  const imports =
    format === 'mjs'
      ? `import * as library from '${framework}'; import { enhance, extend, toSpec } from 'tabwright/${kind}'; import fs from 'node:fs';`
      : `const loaded = require('${framework}'); const library = { Command: loaded.Command, default: loaded, cac: loaded.cac ?? loaded };
         const { enhance, extend, toSpec } = require('tabwright/${kind}'); const fs = require('node:fs');`;
  const mark = `const mark = (what) => { fs.appendFileSync('${log}', what + ' '); return true; };`;
  const script = sandbox.script(`host.${format}`, [imports, mark, CREATE[kind], rest].join('\n'));
  return {
    script,
    run: (args, options) => sandbox.node(script, args, options),
    ask: (args, options) => sandbox.node(script, [...args, '--generate-shell-completion'], options),
    marks: () => sandbox.run('cat', [log]).stdout.trim(),
  };
}
