import { sandboxForTest } from '../support/per-test.js';
import { kindOf } from '../support/versions.js';

export const TOPICS = {
  environment: { summary: 'Variables that app reads', details: 'Set `APP_HOME` to move the **quarry**.' },
};

// One program in each framework. cac has no nesting, so there `remote` has the flags of `remote add`.
const PROGRAMS = {
  commander: `const cli = new library.Command('app');
    cli.requiredOption('--must <x>', 'Needed everywhere').addOption(new library.Option('--token <t>', 'Key').env('APP_TOKEN'));
    cli.hook('preAction', () => mark('hook')).hook('preSubcommand', () => mark('hook'));
    cli.command('go').description('Travel by road').option('--road <name>', 'Which way').option('--covert', 'Unseen').action(() => mark('action'));
    cli.command('secret').description('Unseen').action(() => mark('action'));
    cli.command('remote').description('Manage remotes').command('add').alias('a').description('Attach one').option('--fetch', 'Get it now').action(() => mark('action'));`,
  yargs: `const cli = library.default(process.argv.slice(2)).scriptName('app').env('APP');
    cli.option('must', { demandOption: true, describe: 'Needed everywhere', type: 'string' }).option('token', { describe: 'Key', type: 'string' });
    cli.middleware(() => mark('middleware'), true).check(() => mark('check')).coerce('must', () => mark('coerce'));
    cli.command('go', 'Travel by road', { road: { type: 'string', describe: 'Which way' }, covert: { type: 'boolean', describe: 'Unseen' } }, () => mark('action'));
    cli.command('secret', 'Unseen', {}, () => mark('action'));
    cli.command('remote', 'Manage remotes', (remote) => remote.command(['add', 'a'], 'Attach one', { fetch: { type: 'boolean', describe: 'Get it now' } }, () => mark('action')));`,
  cac: `const cli = library.cac('app').help().option('--must <x>', 'Needed everywhere').option('--token <t>', 'Key');
    (cli.on ?? cli.addEventListener).call(cli, 'command:go', () => mark('event'));
    cli.command('go', 'Travel by road').option('--road <name>', 'Which way').option('--covert', 'Unseen').action(() => mark('action'));
    cli.command('secret', 'Unseen').action(() => mark('action'));
    cli.command('remote', 'Manage remotes').alias('a').option('--fetch', 'Get it now').action(() => mark('action'));`,
};

/** Writes that program. Whatever of it runs prints a line that begins with `RAN`, and is recorded in `marks()`. */
export function formsHost(
  framework,
  { options = { help: { topics: TOPICS } }, more = '', parse = 'cli.parse();' } = {},
) {
  const sandbox = sandboxForTest();
  const kind = kindOf(framework);
  const log = sandbox.write('marks', '');
  const script = sandbox.script(
    'app.mjs',
    `import * as library from '${framework}'; import { enhance, extend } from 'tabwright/${kind}'; import fs from 'node:fs';
    const mark = (what) => { fs.appendFileSync('${log}', what + ' '); console.log('RAN', what); return true; };
    ${PROGRAMS[kind]}
    ${more}
    enhance(cli, ${JSON.stringify(options)});
    extend(cli, { secret: { hidden: true, completeHidden: true }, 'go --covert': { hidden: true } });
    ${parse}`,
  );
  return {
    sandbox,
    script,
    run: (line, env) => sandbox.node(script, Array.isArray(line) ? line : line.split(' '), { env }),
    marks: () => sandbox.read(log).trim(),
    nested: kind === 'cac' ? 'remote' : 'remote add',
  };
}
