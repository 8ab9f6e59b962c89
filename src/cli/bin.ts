#!/usr/bin/env node
import { failure } from '../host/outcome.js';
import { RELAY_FLAG } from './relay/words.js';

async function main(): Promise<unknown> {
  if (process.argv[2] === RELAY_FLAG)
    return (require('#lazy/cli/relay/relay') as typeof import('./relay/relay.js')).relay(process.argv.slice(3));
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));
  return (require('#lazy/cli/program') as typeof import('./program.js')).createProgram().parseAsync();
}

main().catch((error) => {
  process.stderr.write(failure(error).stderr ?? '');
  process.exitCode = 1;
});
