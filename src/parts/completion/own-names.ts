import { basename } from 'node:path';
import { isProgramName } from '../../complete/script/script.js';
import type { Host } from '../../host/host.js';
import { binsAround, runningFile } from '../../system/bins.js';
import { findExecutables } from '../../system/executables.js';
import { systemOf } from '../../system/folders.js';
import { choosesVersion } from '../../system/shims.js';

/** The commands that start the running script. */
export interface OwnNames {
  /** The name that was typed, as far as that can be told. */
  readonly main: string;
  readonly others: readonly string[];
}

/** `parserName` is the name in the program's spec. A second executable of the package may share it with the first. */
export function ownNames(host: Host, parserName: string, isTyped: boolean): OwnNames {
  // If the words were passed to `parse` in code, the running script may be another program, such as a test runner.
  if (!isTyped) return { main: parserName, others: [] };
  const script = runningFile();
  const bins = binsAround(script).filter(({ name }) => isProgramName(name));
  const published = bins.filter(({ isScript }) => isScript).map(({ name }) => name);
  if (published.length === 0) return { main: parserName, others: [] };
  const [onPath] = findExecutables(parserName, systemOf({}));
  // A name that the package does not publish counts if the author gave it, or if a link of that name starts the script.
  const isOwn =
    bins.find(({ name }) => name === parserName)?.isScript ??
    (host.options?.name === parserName ||
      basename(script) === parserName ||
      (onPath !== undefined && !choosesVersion(onPath, script)));
  const names = [...new Set([...(isOwn ? [parserName] : []), ...published])];
  const main = names.find((name) => name === basename(script)) ?? (names[0] as string);
  return { main, others: names.filter((name) => name !== main) };
}
