#!/usr/bin/env node
import { failure } from '../host/take-over.js';
import { RELAY_FLAG, relay } from './relay.js';

if (process.argv[2] === RELAY_FLAG) relay(process.argv.slice(3));

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));
try {
  (require('./program.js') as typeof import('./program.js')).createProgram().parse();
} catch (error) {
  process.stderr.write(failure(error).stderr ?? '');
  process.exitCode = 1;
}
