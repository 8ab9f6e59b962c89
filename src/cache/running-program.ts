import { type Dirent, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import type { Shell } from '../spec/types.js';
import { fileBehind, runningFile } from '../system/bins.js';
import { findOnPath } from '../system/executables.js';
import type { System } from '../system/folders.js';
import { nearestPackage, upFrom } from '../system/paths.js';
import { scriptText } from '../system/shims.js';
import type { Inputs } from './watch.js';

// Finds the source files of the running program. Node lists the CommonJS files that it has loaded, but no ES modules.
// So every source file that the program may have imported is watched.

const SOURCE_FILE = /\.[cm]?[jt]sx?$/;
/** The folders at the top of a package from which a program imports nothing. */
const NOT_SOURCES = /^(tests?|__tests__|e2e|coverage)$/;
/** Each TAB checks every file that is found. */
const MOST_SEARCHED = 2000;

const isDependency = (file: string): boolean => file.split(sep).includes('node_modules');

function visibleEntries(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !/^\.|^node_modules$/.test(name));
  } catch {
    // The program could not have listed it either.
    return [];
  }
}

function sourcesBelow(roots: readonly string[]): string[] {
  const folders = new Set(roots);
  const files: string[] = [];
  for (const folder of folders) {
    if (folders.size + files.length > MOST_SEARCHED) break;
    const isTop = roots.includes(folder) && nearestPackage(folder) === folder;
    for (const entry of visibleEntries(folder)) {
      if (entry.isDirectory() && !(isTop && NOT_SOURCES.test(entry.name))) folders.add(join(folder, entry.name));
      else if (SOURCE_FILE.test(entry.name)) files.push(join(folder, entry.name));
    }
  }
  return files;
}

/** The package in `root`, and the dependencies that are linked to it, as in a workspace, and to those. */
function linkedPackages(root: string): string[] {
  const packages = new Set([root]);
  for (const folder of packages) {
    try {
      for (const name of Object.keys(
        JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trim()).dependencies,
      )) {
        const real = upFrom(folder)
          .map((above) => fileBehind(join(above, 'node_modules', name)))
          .find(Boolean);
        if (real && !isDependency(real)) packages.add(real);
      }
    } catch {
      // It has no list of dependencies.
    }
  }
  return [...packages];
}

/** The files and folders that change when the running program does. */
function loadedFiles(): string[] {
  if (runningFile() === process.execPath) return [];
  const script = realpathSync(runningFile());
  const root = nearestPackage(dirname(script));
  const manifest = root ? [join(root, 'package.json')] : [];
  // An upgrade recreates the package's folder, so its mtime changes even if the files keep their archive's dates.
  if (isDependency(script)) return [script, ...manifest, ...(root ? [root] : [])];
  const required = Object.keys(createRequire(script).cache ?? {});
  // A home may have a stray package.json, and is no program's folder. A lone CommonJS script has only what it requires.
  const packages = root && root !== homedir() ? linkedPackages(root) : [];
  const searched = packages.length > 0 || !required.includes(script) ? [dirname(script), ...packages] : [];
  const found = sourcesBelow(searched.filter((folder) => folder !== homedir()));
  const files = [script, ...found, ...required].filter((file) => !isDependency(file));
  // A program may load every file in a folder, so folders are watched for new files too. The package root and the
  // script's own folder are not: too many unrelated files come and go there.
  const folders = files.map((file) => dirname(file)).filter((folder) => root && folder.startsWith(root + sep));
  return [...new Set([...files, ...manifest, ...folders.filter((folder) => folder !== dirname(script))])];
}

/** What the running program's spec is made from. Call it once the program's tree is read, and its files are loaded. */
export function runningProgramInputs(): Inputs {
  return { script: runningFile(), files: loadedFiles() };
}

/** The executable through which `shell` reaches the running program, as far as that can be told. */
export function runningExecutable(name: string, shell: Shell, system: System): string | undefined {
  const script = runningFile();
  const onPath = findOnPath(name, shell, system);
  if (script === process.execPath) return onPath && realpathSync(onPath) === script ? onPath : undefined;
  if (!onPath) return script;
  // A shim on PATH may start this copy. A different script on PATH is certainly another copy.
  const isScript = /^#!.*\b(node|bun|deno|tsx)\b/.test(scriptText(onPath));
  return isScript && realpathSync(onPath) !== realpathSync(script) ? script : onPath;
}
