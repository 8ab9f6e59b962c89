import { realpathSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { HOOK_NAME } from '../complete/script/hook-names.js';
import { digest } from '../complete/values/digest.js';
import { notedExtras } from '../host/runtime/globals.js';
import type { Extras } from '../spec/extra-types.js';
import { takesOf } from '../spec/flags.js';
import { askProgram } from '../spec/json.js';
import { publishable } from '../spec/publishable.js';
import type { Flag, Predictor, Shell, Spec } from '../spec/types.js';
import { runningFile } from '../system/bins.js';
import { debug } from '../system/debug.js';
import { namesIn, writeAtomically } from '../system/files.js';
import { systemOf } from '../system/folders.js';
import { programFolder } from './folders.js';
import { arePathsUnchanged } from './paths.js';
import { readPaths, readStamped } from './stamped.js';
import { isUnchanged, readWatch, withSlashes } from './watch.js';

// The spec that is kept beside a table for `answerEarly`. docs/formats.md describes the file.

interface SavedSpec {
  /** The real path of the script that wrote it. */
  readonly script: string;
  /** In place of each predictor it has `{ predictor: id }`. It has no defaults. */
  readonly spec: Spec;
}

/** Gives each predictor an id that another process can work out again. An id that two of them share has no predictor. */
export function predictorsById(calls: readonly Extras[]): Map<string, Predictor | undefined> {
  const found = new Map<string, Predictor | undefined>();
  for (const [key, extra] of calls.flatMap((extras) => Object.entries(extras ?? {}))) {
    // This visits the predictors of `keys` too, at any depth.
    JSON.stringify(extra?.complete, (name, value) => {
      if (typeof value !== 'function') return value;
      const id = digest([key, name, String(value)]);
      found.set(id, found.has(id) && found.get(id) !== value ? undefined : value);
    });
  }
  return found;
}

/**
 * Another run may compute any default differently, so none is saved. Where the program would guess from it how to
 * complete the value, an unknown predictor leaves that to the program.
 */
function withoutDefault<V extends Partial<Flag>>(value: V): V {
  const bare = { ...value, default: undefined, preset: undefined };
  if (value.default === undefined) return bare;
  const isGuessed = !value.complete && !value.choices && (!value.names || takesOf(value as Flag) !== 0);
  return { ...bare, ...(value.names && { required: false }), ...(isGuessed && { complete: askProgram }) };
}

function withoutDefaults(command: Spec): Spec {
  const { flags, args, commands } = command;
  return {
    ...command,
    flags: flags?.map(withoutDefault),
    args: args?.map(withoutDefault),
    commands: commands?.map(withoutDefaults),
  };
}

export function saveSpec(spec: Spec, folder: string): void {
  const calls = notedExtras();
  if (!calls || spec.completion?.dynamic) return;
  try {
    const ids = new Map<unknown, string>([...predictorsById(calls)].map(([id, predictor]) => [predictor, id]));
    // The rule for what is saved comes second, so that it is known which values have had a default.
    const bare = publishable(withoutDefaults(spec));
    const saved: SavedSpec = { script: realpathSync(runningFile()), spec: bare };
    const json = JSON.stringify(saved, (_, value) =>
      typeof value === 'function' ? { predictor: ids.get(value) ?? '' } : value,
    );
    writeAtomically(join(folder, 'spec'), readStamped(folder, 'watch').stamp + json, 0o600);
  } catch (error) {
    debug('no spec is saved, so the program will answer', error);
  }
}

function currentSpecIn(folder: string): SavedSpec | undefined {
  const { stamp, text } = readStamped(folder, 'spec');
  const watch = stamp && stamp === readStamped(folder, 'watch').stamp ? readWatch(folder) : undefined;
  if (!watch?.files.every(isUnchanged) || !arePathsUnchanged(readPaths(folder), process.cwd())) return undefined;
  const isInProject = !watch.project || withSlashes(process.cwd() + sep).startsWith(`${watch.project}/`);
  const saved: SavedSpec = JSON.parse(text);
  return isInProject && saved.script === realpathSync(runningFile()) ? saved : undefined;
}

const withoutEnding = (name: string): string => name.replace(/\.(cmd|exe|ps1|bat)$/i, '');

/** The spec that this very script has saved for `shell`, unless its table is out of date. `program` is as it was typed. */
export function readSavedSpec(program: string, shell: Shell): Spec | undefined {
  const name = withoutEnding(basename(program));
  for (const owner of [name, HOOK_NAME]) {
    const parent = programFolder(owner, shell, systemOf({}));
    const folders = namesIn(parent).filter(
      (entry) => entry.startsWith(shell) && withoutEnding(entry).endsWith(`%${name}`),
    );
    for (const folder of folders) {
      const saved = currentSpecIn(join(parent, folder));
      if (saved) return saved.spec;
    }
  }
  return undefined;
}
