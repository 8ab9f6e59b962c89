#!/usr/bin/env node
// A hosting service's command line, with enough commands to need sorting. They do nothing.
import { Command, Option } from 'commander';
import { enhance, extend } from 'tabwright/commander';

const program = new Command('harbor')
  .description('Run services, and keep them running.')
  .option('--team <name>', 'The team to act for')
  .option('--trace', 'Print every request')
  .version('5.1.0', '-V, --version', 'Show the version')
  .helpOption('-h, --help', 'Show help')
  .helpCommand(false);

enhance(program, { help: { groups: ['Every day', 'Resources', '', 'Account'], namespaces: true } });

const RESOURCES = { db: 'database', domain: 'domain', env: 'variable', job: 'scheduled job', key: 'key', disk: 'disk' };
for (const [name, thing] of Object.entries(RESOURCES)) {
  extend(program.command(name).description(`Manage ${thing}s`), { '': { group: 'Resources' } });
  program.command(`${name}:list`).description(`List the ${thing}s`);
  for (const verb of ['Add', 'Show', 'Remove'])
    program.command(`${name}:${verb.toLowerCase()} <name>`).description(`${verb} a ${thing}`);
}

program.command('login').description('Sign in through the browser. The token is kept in your keychain.');
program.command('logout').description('Forget the token');
program.command('api <path>').description('Call the API directly');
program.command('open').description('Open the service in a browser');
program.command('logs').description('Follow the log of a service');
program.command('status').description('Say what is running');
program.command('restart').description('Restart a service, one machine at a time');
program.command('rollback [release]').description('Go back to an earlier release');
program
  .command('deploy [folder]')
  .description('Ship a folder as a new release. The old one serves until the new one passes its checks.')
  .requiredOption('-s, --service <name>', 'The service to update')
  .option('--wait', 'Stay until the checks have passed', false)
  .addOption(new Option('--zone <zone>', 'Time zone of its clock').choices(Intl.supportedValuesOf('timeZone')))
  .option('--drain <seconds>', 'How long old connections may stay');

extend(program, {
  '--trace': { advanced: true },
  api: { advanced: true },
  login: { group: 'Account' },
  logout: { group: 'Account' },
  logs: { group: 'Every day' },
  status: { group: 'Every day' },
  restart: { group: 'Every day', summary: 'Restart a service' },
  deploy: { group: 'Every day', link: 'https://example.com/harbor/deploy' },
  'deploy --drain': { advanced: true },
});

program.parse();
