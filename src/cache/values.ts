import { realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '../complete/values/digest.js';
import type { ValueCache } from '../complete/values/dynamic-values.js';
import type { Prediction } from '../complete/values/predict.js';
import type { Shell } from '../spec/types.js';
import { runningFile } from '../system/bins.js';
import { namesIn } from '../system/files.js';
import { type System, systemOf } from '../system/folders.js';
import { readEntry, writeEntry } from './entry.js';
import { programFolder, removeEach } from './folders.js';

// The values that the engine has cached. A walker keeps its own files in the same folder, in its own format.

/** With more files than this, the folder is emptied: each is short-lived, and cheap to make again. */
const MAX_FILES = 200;

interface SavedValues {
  readonly key: string;
  readonly time: number;
  readonly prediction: Prediction;
}

function valuesFolder(name: string, shell: Shell, system: System): string {
  return join(programFolder(name, shell, system), `${shell}-values`);
}

/** Removes a program's cached values in one shell: the engine's and the walker's. */
export function removeValues(name: string, shell: Shell, system: System): void {
  removeEach([valuesFolder(name, shell, system)]);
}

/** The cache for the running program's predictors and commands. */
export function valueCache(name: string, shell: Shell): ValueCache {
  const folder = valuesFolder(name, shell, systemOf({}));
  return (parts) => {
    // The real path, because a version manager such as fnm gives each shell its own link to the program.
    const copy = { executable: realpathSync(runningFile()) };
    const key = JSON.stringify([copy, statSync(copy.executable).ino, ...parts]);
    const file = join(folder, `engine-${digest(key)}`);
    return {
      read(seconds) {
        const saved = readEntry<SavedValues>(file, copy);
        const age = Date.now() - (saved?.time ?? 0);
        return saved?.key === key && age >= 0 && age < seconds * 1000 ? saved.prediction : undefined;
      },
      write(prediction, watch) {
        if (namesIn(folder).length >= MAX_FILES) removeEach([folder]);
        writeEntry(file, { key, time: Date.now(), prediction }, copy, { files: [] }, watch);
      },
    };
  };
}
