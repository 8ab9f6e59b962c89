import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { isProgramName } from '../complete/script/script.js';
import type { Shell } from '../spec/types.js';
import { binNames } from '../system/bins.js';
import { messageOf } from '../system/errors.js';
import { findExecutables } from '../system/executables.js';
import type { System } from '../system/folders.js';
import { choosesVersion } from '../system/shims.js';
import { type Installation, installedPrograms } from './ledger.js';
import { type Report, reportOf, warningLine } from './report.js';

// A package may publish one script under several names. Each name gets a loader and a table of its own, because the
// script may behave differently under each.

/** The further names under which its package publishes the command `name`, which starts `script`. */
export function otherNames(name: string, script: string): string[] {
  const published = binNames(script).filter(isProgramName);
  return published.includes(name) ? published.filter((other) => other !== name) : [];
}

/** Whether the command `name` on PATH is some other program than `script`, whose main name is `main`. */
function isAnotherProgram(name: string, main: string, script: string, system: System): boolean {
  const [found] = findExecutables(name, system);
  if (!found || !choosesVersion(found, script)) return false;
  // It does not lead to this file, but both names may belong to another copy, or to a version manager.
  const [mainFile] = findExecutables(main, system);
  if (!mainFile || dirname(mainFile) !== dirname(found)) return true;
  return realpathSync(mainFile) !== realpathSync(found) && !choosesVersion(found, undefined);
}

/** The other names that were installed together with `name`. The package may no longer have them. */
export function installedWith(name: string, shell: Shell, system: System): string[] {
  const installed = installedPrograms(system).filter((each) => each.shell === shell);
  const namesOf = (each?: Installation): readonly string[] => (Array.isArray(each?.names) ? each.names : []);
  const together = [name, ...namesOf(installed.find((each) => each.name === name))];
  return installed
    .filter((each) => each.name !== name && namesOf(each).some((other) => together.includes(other)))
    .map((each) => each.name);
}

function leftOut(name: string, reason: string): Report {
  return reportOf(warningLine(`${name} was left out: ${reason}`));
}

/** Of the `others` of `main`, which starts `script`: those that are free, and a report for each that is not. */
export function freeNames(
  main: string,
  others: readonly string[],
  script: string,
  system: System,
): { readonly free: string[]; readonly taken: Report[] } {
  const taken = others.filter((name) => isAnotherProgram(name, main, script, system));
  return {
    free: others.filter((name) => !taken.includes(name)),
    taken: taken.map((name) => leftOut(name, 'the command of that name on your PATH is another program.')),
  };
}

/**
 * Does the work for each name once, the main name first. Its failure is thrown. That of another is reported, so that
 * it does not hide what has been done.
 */
export function forEachName(names: readonly string[], work: (name: string) => Report | undefined): Report[] {
  return [...new Set(names)].flatMap((name, index) => {
    try {
      return work(name) ?? [];
    } catch (error) {
      if (index === 0) throw error;
      return { ...leftOut(name, messageOf(error)), isComplete: false };
    }
  });
}
