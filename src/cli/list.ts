import { readLedger } from '../install/ledger.js';
import { systemOf } from '../install/system.js';
import { print } from './output.js';

export function list(): void {
  const { installations } = readLedger(systemOf({}));
  const width = Math.max(...installations.map(({ name }) => name.length)) + 2;
  const lines = installations.map(
    ({ name, shell, files }) => `${name.padEnd(width)}${shell.padEnd(12)}${files.join(', ')}\n`,
  );
  print(lines.sort().join('') || 'No completions are installed.\n');
}
