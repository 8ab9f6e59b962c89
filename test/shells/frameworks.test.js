import { sampleOf } from '../support/matrix.js';
import { shellSuite } from './suite.js';

// A framework only changes the table, and test/differential runs every walker on every framework's syntax.
const PAIRS = [
  ['bash', 'yargs'],
  ['fish', 'yargs'],
  ['bash', 'cac'],
  ['zsh', 'cac'],
];

for (const [shell, framework] of sampleOf(PAIRS)) shellSuite({ shell, framework });
