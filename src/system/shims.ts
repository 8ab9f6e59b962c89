import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import { throughCmd } from './batch.js';
import { findExecutables } from './executables.js';

// A shim is a small executable that starts the real program. A package manager's shim always starts the same script.
// A version manager's shim (Volta, asdf, mise) chooses a version each time that it runs.
// On Windows, a package manager writes three shims for a command: `app.cmd`, `app.ps1`, and `app` for sh.

/** What to give `spawn`. */
export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  /** Variables that the shim would have set. */
  readonly env?: Readonly<NodeJS.ProcessEnv>;
  readonly windowsVerbatimArguments?: boolean;
}

/** What a package manager's shim starts. */
interface ShimCall {
  readonly target: string;
  /** Present if a batch file runs the target with Node. */
  readonly node?: { readonly options: readonly string[]; readonly modulePath?: string };
}

const LONGEST_SHIM = 65_536;
/**
 * Matches the line of an sh shim that passes all arguments on, and captures the target's path relative to the shim:
 * inside the double quotes, or after them in single quotes.
 */
const SH_CALL = /"\$basedir\w*(?:\/([^"]+)"|"\/'((?:[^'\n]|'\\''|'"'"')+)') +"\$@"/;
/** Matches that line in a batch file: optionally Node and its options, then the quoted target. */
const BATCH_CALL =
  /(?:^|& )[ @]*((?:"%_prog%"|node|"[^"\n]*\\node(?:\.exe)?")((?: +-[^\s"%]+)*) +)?"([^"\n]+)" +%\*\s*$/im;
const OWN_FOLDER = /^(?:%dp0%|%~dp0)\\?/i;
/** A batch file that sets any other variable is not treated as a shim. pnpm's own serve a path that is not ASCII. */
const OTHER_VARIABLE = /\bSET +"?(?!(?:dp0|_prog|PATHEXT|NODE_PATH|ERRORLEVEL|_PNPM_\w+)=)\w/i;
const NODE_PATH = /\bSET +"?NODE_PATH=([^"%\r\n]+)/i;
/** Limits a chain of shims, which could be a loop. Yarn's global shims run other shims. */
const MOST_SHIMS = 4;

function batchFileOf(file: string): string | undefined {
  if (/\.(cmd|bat)$/i.test(file)) return file;
  const isShim = /\.ps1$/i.test(file) || (process.platform === 'win32' && !/\.([cm]?js|exe|com)$/i.test(file));
  return [`${file.replace(/\.ps1$/i, '')}.cmd`].find((twin) => isShim && existsSync(twin));
}

/** The text of an executable that may be a script. Empty for a large file. */
export function scriptText(executable: string): string {
  return statSync(executable).size > LONGEST_SHIM ? '' : readFileSync(executable, 'utf8');
}

/** Undefined if `file` is not a package manager's shim. */
function readShim(file: string): ShimCall | undefined {
  const batchFile = batchFileOf(file);
  const text = scriptText(batchFile ?? file);
  if (!batchFile) {
    const [, plain, quoted] = SH_CALL.exec(text) ?? [];
    const path = plain ?? quoted?.replace(/'\\''|'"'"'/g, "'");
    return path ? { target: resolve(dirname(file), path) } : undefined;
  }
  const [, node, options = '', written] = BATCH_CALL.exec(text) ?? [];
  const path = written?.replace(OWN_FOLDER, '.\\');
  if (!path || !/^(\.|[a-z]:)\\[^%]+$/i.test(path) || OTHER_VARIABLE.test(text)) return undefined;
  const target = resolve(dirname(batchFile), path.replaceAll('\\', sep));
  return {
    target,
    node: node ? { options: options.match(/\S+/g) ?? [], modulePath: NODE_PATH.exec(text)?.[1] } : undefined,
  };
}

/** The real file that `executable` starts, past links and package managers' shims. */
export function finalTarget(executable: string, depth = 0): string {
  const real = realpathSync(executable);
  const target = depth < MOST_SHIMS ? readShim(real)?.target : undefined;
  return target && existsSync(target) ? finalTarget(target, depth + 1) : real;
}

/**
 * Whether `executable` may start another version next time, although no file has changed. `script` is the file that
 * Node ran for it. A program in another language does not report its file, so the executable's own form must tell.
 */
export function choosesVersion(executable: string, script: string | undefined): boolean {
  const target = finalTarget(executable);
  if (script) return target !== realpathSync(script);
  return (
    basename(dirname(executable)) === 'shims' ||
    /^(volta-shim|proto-shim|aqua-proxy|mise|rustup)(\.exe)?$/.test(basename(target)) ||
    /^#!.*sh\b.*\bexec [^\n]*"\$@"/s.test(scriptText(target))
  );
}

function followShim(shim: string, words: readonly string[], depth: number): Launch | undefined {
  const { target, node } = readShim(shim) ?? {};
  if (!target) return undefined;
  if (!node) return depth < MOST_SHIMS && existsSync(target) ? launchOf(target, words, depth + 1) : undefined;
  const folders = [node.modulePath, process.env.NODE_PATH].filter(Boolean);
  return {
    command: [resolve(dirname(shim), 'node.exe')].find(existsSync) ?? process.execPath,
    args: [...node.options, target, ...words],
    env: folders.length > 0 ? { NODE_PATH: folders.join(';') } : {},
  };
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
