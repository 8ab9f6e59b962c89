import { linkSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from './files.js';

// A loader decides with its shell's file tests, and no process, whether the table in a cache folder is current.
// The folder's layout is a stored format; docs/formats.md describes it.

/** Wider than the error of setting a time through a floating-point number. */
const MARGIN_MS = 1;

function writeDated(path: string, content: string, milliseconds: number): void {
  writeAtomically(path, content, 0o600);
  utimesSync(path, milliseconds / 1000, milliseconds / 1000);
}

/** Tries each way to link. Windows may allow none, and its loader needs none. */
function replaceLink(path: string, target: string, ways: readonly ((target: string, path: string) => void)[]): void {
  const temporary = `${path}.tabwright-${process.pid}`;
  for (const makeLink of ways) {
    try {
      makeLink(target, temporary);
      renameSync(temporary, path);
      return;
    } catch {
      // The next way may work.
    } finally {
      rmSync(temporary, { force: true });
    }
  }
}

/** `program` is the executable that the user would run, and `script` the file that the table was really read from. */
export function writeCache(folder: string, table: string, program: string, script: string | undefined): void {
  const real = realpathSync(program);
  const { mtimeMs } = statSync(real);
  const scriptTime = script ? statSync(script).mtimeMs : 0;
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  // The first line tells a shell that has an older table in memory to load this one.
  const stamp = `# ${Date.now()}-${process.pid}\n`;
  writeDated(join(folder, 'table'), stamp + table, Math.max(Date.now(), scriptTime + MARGIN_MS));
  // A hard link also notices a new file that has the old one's name and time.
  replaceLink(join(folder, 'program'), real, [linkSync, symlinkSync]);
  if (script) replaceLink(join(folder, 'script'), script, [symlinkSync]);
  else rmSync(join(folder, 'script'), { force: true });
  writeDated(join(folder, 'before'), '', Math.max(mtimeMs - MARGIN_MS, 0));
  writeDated(join(folder, 'after'), '', mtimeMs + MARGIN_MS);
}
