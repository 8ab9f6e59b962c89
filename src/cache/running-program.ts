import { readdirSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Shell } from '../spec/types.js';
import { runningFile } from '../system/bins.js';
import { findOnPath } from '../system/executables.js';
import type { System } from '../system/folders.js';
import { nearestPackage } from '../system/paths.js';
import { scriptText } from '../system/shims.js';
import type { Inputs } from './watch.js';

// Finds the source files of the running program. Node lists the CommonJS files that it has loaded, but only its
// inspector lists ES modules too. If the inspector is unavailable, every source file of the package is watched.

const SOURCE_FILE = /\.[cm]?[jt]sx?$/;
/** A package.json in a home folder must not make us list all that is below it. */
const MOST_SEARCHED = 2000;

const isDependency = (file: string): boolean => file.split(sep).includes('node_modules');

function parsedScripts(): string[] {
  const urls: string[] = [];
  try {
    const session = new (require('node:inspector') as typeof import('node:inspector')).Session();
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
    // Before it returns, this call emits `scriptParsed` for every script loaded so far.
    session.post('Debugger.enable');
    session.disconnect();
    return urls.filter((url) => url.startsWith('file:')).map((url) => fileURLToPath(url));
  } catch {
    return [];
  }
}

function sourcesBelow(root: string): string[] {
  const folders = [root];
  const files: string[] = [];
  for (const folder of folders) {
    if (folders.length + files.length > MOST_SEARCHED) break;
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      if (entry.isDirectory()) folders.push(join(folder, entry.name));
      else if (SOURCE_FILE.test(entry.name)) files.push(join(folder, entry.name));
    }
  }
  return files;
}

/** The files and folders that change when the running program does. */
function loadedFiles(): string[] {
  if (runningFile() === process.execPath) return [];
  const script = realpathSync(runningFile());
  const root = nearestPackage(dirname(script));
  const manifest = root ? [join(root, 'package.json')] : [];
  // An upgrade recreates the package's folder, so its mtime changes even if the files keep their archive's dates.
  if (isDependency(script)) return [script, ...manifest, ...(root ? [root] : [])];
  const parsed = parsedScripts();
  const found = parsed.length === 0 && root ? sourcesBelow(root) : parsed;
  const required = Object.keys(createRequire(script).cache ?? {});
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
