import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '../complete/values/digest.js';
import type { Prediction } from '../complete/values/predict.js';

// The engine's share of a folder of cached values. A walker keeps its own files there, in its own way.

/** With more files than this, the folder is emptied: each is short-lived, and cheap to make again. */
const MAX_FILES = 200;

export interface CacheEntry {
  /** Undefined if there is none, or it is too old. */
  read(seconds: number): Prediction | undefined;
  write(prediction: Prediction): void;
}

/** Changes when the program is upgraded, which nothing else tells a shell that has no table. */
function programStamp(): unknown {
  const script = process.argv[1] ?? process.execPath;
  const stats = statSync(script, { throwIfNoEntry: false });
  return [script, stats?.ino, stats?.mtimeMs];
}

/** A cache that cannot be read or written costs time, and nothing else. */
export function cacheEntry(folder: string, parts: readonly unknown[]): CacheEntry {
  const key = JSON.stringify([programStamp(), ...parts]);
  const file = join(folder, `engine-${digest(key)}`);
  return {
    read(seconds) {
      try {
        const saved = JSON.parse(readFileSync(file, 'utf8'));
        const age = Date.now() - saved.time;
        return saved.key === key && age >= 0 && age < seconds * 1000 ? saved.prediction : undefined;
      } catch {
        return undefined;
      }
    },
    write(prediction) {
      const temporary = `${file}.${process.pid}`;
      try {
        mkdirSync(folder, { recursive: true, mode: 0o700 });
        const names = readdirSync(folder);
        if (names.length >= MAX_FILES) for (const name of names) rmSync(join(folder, name), { force: true });
        writeFileSync(temporary, JSON.stringify({ key, time: Date.now(), prediction }), { mode: 0o600, flag: 'wx' });
        renameSync(temporary, file);
      } catch {
        // What is left of the temporary file goes when the folder is next emptied.
      }
    },
  };
}
