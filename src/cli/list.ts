import { type Installation, installedPrograms } from '../install/ledger.js';
import { systemOf } from '../system/folders.js';
import { print } from './output.js';
import { projectLines } from './projects/verbs.js';
import { extrasIn } from './relay/words.js';

function notesOn({ method, relay }: Installation): string {
  const extras = extrasIn(relay);
  const notes = [method === 'help text' && 'read from its help text', extras && `extras from ${extras}`].filter(
    Boolean,
  );
  return notes.length > 0 ? `  (${notes.join('; ')})` : '';
}

export function list(): void {
  const installations = installedPrograms(systemOf({}));
  const width = Math.max(...installations.map(({ name }) => name.length)) + 2;
  const programs = installations.map(
    (each) => `${each.name.padEnd(width)}${each.shell.padEnd(12)}${each.files.join(', ')}${notesOn(each)}`,
  );
  const projects = projectLines();
  const parts = [programs.sort(), projects.length > 0 ? ['Projects:', ...projects] : []];
  print(
    `${
      parts
        .map((lines) => lines.join('\n'))
        .filter(Boolean)
        .join('\n\n') || 'No completions are installed.'
    }\n`,
  );
}
