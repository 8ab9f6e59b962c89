import { readFileSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { checkProgramName } from '../complete/script/script.js';
import { occupantOf } from '../install/edits/completion-file.js';
import { type Report, reportOf, warningLine } from '../install/report.js';
import { LOCATIONS } from '../install/shells/locations.js';
import type { Shell } from '../spec/types.js';
import type { System } from '../system/folders.js';
import { sanitize } from '../terminal/text.js';

/** A message for the user if an install would displace another completion. Reinstalling our own displaces nothing. */
export function whyLeftAlone(name: string, shell: Shell, system: System): Report | undefined {
  checkProgramName(name);
  const locations = LOCATIONS[shell](name, system);
  if (locations.some(({ file }) => occupantOf(file)?.isOurs)) return undefined;
  const existing = locations.map((location) => location.existingCompletion?.()).find(Boolean);
  if (!existing) return undefined;
  return reportOf(
    warningLine(`${shell} already completes ${name}, with ${sanitize(existing)}.`),
    { indent: 2, text: 'That probably knows more than Tabwright can read, so nothing was changed.' },
    { indent: 2, text: 'To replace it, run this command again with `--force`.' },
  );
}

/** False where the file alone shows that the program is not enhanced, so that it need not be started to find out. */
export function mayBeEnhanced(file: string): boolean {
  try {
    const real = realpathSync(file);
    const content = readFileSync(real);
    const start = content.toString('latin1', 0, 256);
    if (/^#!.*\b(python|perl|ruby|php)/.test(start)) return false;
    const isBinary = start.includes('\0');
    // A binary may still be enhanced: it may be a version manager's, reached by a link, or have our code compiled in.
    return !isBinary || basename(real) !== basename(file) || content.includes('tabwright');
  } catch {
    return true;
  }
}
