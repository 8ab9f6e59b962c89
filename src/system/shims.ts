import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { findExecutables } from '../install/shells/ask.js';

// Windows starts only real executables, so npm, pnpm and Yarn put three shims there for each command: `app.cmd`,
// `app.ps1` and `app`, for sh. All three run the same script, and only the first is read here.

/** What to give `spawn`. */
export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  /** Variables that the shim would have set. */
  readonly env?: Readonly<NodeJS.ProcessEnv>;
  readonly windowsVerbatimArguments?: boolean;
}

/** The line that passes all arguments on: perhaps Node and its options, then a quoted file. */
const CALL = /(?:^|& )[ @]*((?:"%_prog%"|node|"[^"\n]*\\node(?:\.exe)?")((?: +-[^\s"%]+)*) +)?"([^"\n]+)" +%\*\s*$/im;
const OWN_FOLDER = /^(?:%dp0%|%~dp0)\\?/i;
/** A batch file that sets anything else is more than a shim. */
const OTHER_VARIABLE = /\bSET +"?(?!(?:dp0|_prog|PATHEXT|NODE_PATH)=)\w/i;
const NODE_PATH = /\bSET +"?NODE_PATH=([^"%\r\n]+)/i;
/** Yarn's global shims run other shims; a loop must end. */
const MOST_SHIMS = 4;

function batchFileOf(file: string): string | undefined {
  if (/\.(cmd|bat)$/i.test(file)) return file;
  const isShim = /\.ps1$/i.test(file) || (process.platform === 'win32' && !/\.([cm]?js|exe|com)$/i.test(file));
  return [`${file.replace(/\.ps1$/i, '')}.cmd`].find((twin) => isShim && existsSync(twin));
}

function followShim(shim: string, words: readonly string[], depth: number): Launch | undefined {
  const text = readFileSync(shim, 'utf8');
  const [, node, options = '', written] = CALL.exec(text) ?? [];
  const path = written?.replace(OWN_FOLDER, '.\\');
  if (!path || !/^(\.|[a-z]:)\\[^%]+$/i.test(path) || OTHER_VARIABLE.test(text)) return undefined;
  const target = resolve(dirname(shim), path.replaceAll('\\', sep));
  if (!node) return depth < MOST_SHIMS && existsSync(target) ? launchOf(target, words, depth + 1) : undefined;
  const folders = [NODE_PATH.exec(text)?.[1], process.env.NODE_PATH].filter(Boolean);
  return {
    command: [resolve(dirname(shim), 'node.exe')].find(existsSync) ?? process.execPath,
    args: [...(options.match(/\S+/g) ?? []), target, ...words],
    env: folders.length > 0 ? { NODE_PATH: folders.join(';') } : {},
  };
}

function throughCmd(batchFile: string, words: readonly string[]): Launch {
  const unsafe = words.find((word) => !/^[\w:./=@+-]+$/.test(word));
  if (unsafe !== undefined) throw new Error(`cmd.exe would read ${JSON.stringify(unsafe)} as shell text.`);
  // By its bare name, Windows would look for it in the current folder first.
  const command = process.env.ComSpec ?? 'cmd.exe';
  return { command, args: ['/d', '/s', '/c', `""${batchFile}" ${words.join(' ')}"`], windowsVerbatimArguments: true };
}

/** How to run `file` with `words`. A shim is followed to its script. */
export function launchOf(file: string, words: readonly string[], depth = 0): Launch {
  if (/\.[cm]?js$/i.test(file)) return { command: process.execPath, args: [file, ...words] };
  const batchFile = batchFileOf(file);
  if (batchFile) return followShim(batchFile, words, depth) ?? throughCmd(batchFile, words);
  const shells = /\.ps1$/i.test(file) ? ['pwsh', 'powershell'] : [];
  const [shell] = shells.flatMap((name) => findExecutables(name, process));
  if (shell) return { command: shell, args: ['-NoProfile', '-NonInteractive', '-File', file, ...words] };
  return { command: file, args: words };
}
