// The program of docs/guide.md, as it is before the pull request.
import { Command, Option } from 'commander';

export const program = new Command('ferry')
  .description('Ship services to your own servers')
  .addOption(new Option('--config <file>', 'The list of services').env('FERRY_CONFIG').default('ferry.json'));

function add(usage, description) {
  const command = program.command(usage).description(description);
  return command.action(() => console.log(`Would ${command.name()}`, ...command.args));
}

add('init', 'Write a first ferry.json');
add('deploy <service>', 'Builds an image of the service, uploads it, and switches traffic over once it is healthy')
  .option('--branch <name>', 'What to build')
  .addOption(new Option('--stage <name>', 'Where it goes').choices(['preview', 'production']))
  .option('--skip-checks', 'Switch over without waiting for the health check');
add('rollback <service>', 'Return to the previous release');
add('status', 'Show what runs where');
add('logs <service>', 'Print what a service has written').option('--follow', 'Keep printing');
add('login', 'Store a token for this machine');
add('logout', 'Forget the token');

program
  .command('completion')
  .description('Print a script for bash')
  .action(() => console.log("complete -W 'init deploy rollback status logs login logout' ferry"));
