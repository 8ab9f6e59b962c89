import { join } from 'node:path';
import { findExecutables } from '../../system/executables.js';
import { upFrom } from '../../system/paths.js';
import { chooseLauncher } from './launchers/choose.js';
import type { Launcher } from './launchers/grammar.js';
import { LAUNCHER_NAMES } from './launchers/names.js';
import { NPX } from './launchers/npm.js';
import { libraries } from './load-libraries.js';
import { flagOffers, menuOffers, type Offer, operandOffers, packageOffers } from './offers.js';
import type { ProjectFiles } from './project-files.js';
import { DAMAGED } from './project-files.js';
import { type LauncherLine, NAMES_PACKAGES, readLauncherLine, roleOf } from './read-line.js';
import { Scope } from './scope.js';
import { lastCommand, withoutPrefixes } from './script-command.js';
import { pathFrom } from './workspace.js';

// Decides what a TAB on a launcher's line does. The four shells' hooks only carry the decision out.

/** Hand the line to a project's tool, with `words` before the rest of the line. */
interface RunTool {
  readonly action: 'tool';
  /** The folder whose node_modules holds the tool. */
  readonly project: string;
  readonly name: string;
  readonly words: readonly string[];
}

interface ListNames {
  readonly action: 'list';
  readonly offers: readonly Offer[];
  /** The launcher's own completer adds to the offers. Otherwise it is asked only if none of them matches. */
  readonly isOpen?: boolean | undefined;
  readonly hasFiles?: boolean;
  /** A flag that is meant for the script or tool needs a `--` before it, and a hint says so. */
  readonly needsDashes?: boolean;
  /** The lines that these names lead to are too many to be saved before they are typed. */
  readonly hasManySequels?: boolean;
}

/** Pass the TAB on, and say why we have nothing. */
interface Explain {
  readonly action: 'hint';
  readonly text: string;
  /** The word may be a file. In bash and fish a hint would hide those, so it waits for a dash. */
  readonly hasFiles: boolean;
}

/** Leave the TAB to the launcher's own completer, or to the shell. */
const PASS = { action: 'pass' } as const;

export type Decision = (RunTool | ListNames | Explain | typeof PASS) & {
  /** If set, the decision holds for every line that begins with this many of the words. */
  readonly length?: number;
  /** Those words may hold a secret, so they must not be saved. */
  readonly isPrivate?: boolean;
};

/** How many scripts in a row may call one another. */
const MAX_NESTING = 4;

function toolIn(scope: Scope, name: string, words: readonly string[]): RunTool | undefined {
  const project = scope.tools().get(name);
  return project === undefined ? undefined : { action: 'tool', project, name, words };
}

/** The tool that gets the words after a script's command. A launcher or a wrapper may stand before it. */
function toolOfCommand(
  words: readonly string[],
  folder: string,
  files: ProjectFiles,
  nesting: number,
): RunTool | undefined {
  const [name = '', ...args] = words;
  if (nesting > MAX_NESTING) return undefined;
  if (!LAUNCHER_NAMES.includes(name)) {
    const scope = new Scope(folder, NPX, files);
    const within = (command: readonly string[]): RunTool | undefined =>
      toolOfCommand(withoutPrefixes(command), folder, files, nesting + 1);
    const isCommand = (word: string): boolean => LAUNCHER_NAMES.includes(word) || scope.tools().has(scope.toolAt(word));
    const wrapped = libraries().wrappedCommand?.(words, isCommand);
    // Where a tool's name follows a `--`, as in `dotenv -- vite`, the first program only starts that tool.
    const afterDashes = args.includes('--') ? within(args.slice(args.indexOf('--') + 1)) : undefined;
    return afterDashes ?? (wrapped ? within(wrapped) : toolIn(scope, scope.toolAt(name), args));
  }
  const inner = decide(words, '', folder, files, nesting + 1);
  if (inner.action !== 'tool' || inner.length === undefined) return undefined;
  const { project, name: tool } = inner;
  return { action: 'tool', project, name: tool, words: [...inner.words, ...words.slice(inner.length)] };
}

function toolOfLine(line: LauncherLine, scope: Scope, files: ProjectFiles, nesting: number): RunTool | undefined {
  const { name = '', form, operands } = line;
  const scripts = form.names.includes('scripts') ? scope.scripts().get(name) : undefined;
  if (!scripts) {
    const tool = form.names.includes('tools') ? toolIn(scope, name, operands) : undefined;
    return tool ?? (form.takesPackage ? toolIn(scope, scope.toolOfPackage(name) ?? '', operands) : undefined);
  }
  const [first, ...others] = scripts.map(({ folder, text }) =>
    toolOfCommand(lastCommand(text), folder, files, nesting),
  );
  // The words go to the script in every selected package, so they must mean the same to all.
  const isSame = (other?: RunTool): boolean => `${other?.name} ${other?.words}` === `${first?.name} ${first?.words}`;
  return first && others.every(isSame) ? { ...first, words: [...first.words, ...operands] } : undefined;
}

interface LineInScope {
  readonly line: LauncherLine;
  readonly launcher: Launcher;
  readonly scope: Scope;
  readonly tool: RunTool | undefined;
}

/** The decision for a word that the launcher reads itself. `rest` are the words before it. */
function atCursor({ line, launcher, scope, tool }: LineInScope, rest: readonly string[], flagStart: string): Decision {
  // The hook does not take a redirection out of the words.
  if (rest.some((word) => /^[\d&*]?[<>]/.test(word)) || scope.isUnknown) return PASS;

  const flag = flagStart.endsWith('=') ? flagStart.slice(0, -1) : flagStart ? undefined : line.pendingFlag;
  if (flag) {
    const values = NAMES_PACKAGES.includes(roleOf(flag, line, launcher))
      ? packageOffers(launcher, scope).filter(({ value }) => value !== '')
      : [...menuOffers(launcher, [...line.path, flag]), ...menuOffers(launcher, [flag])];
    const offers = values.map((offer) => ({ ...offer, value: flagStart + offer.value }));
    return { action: 'list', offers, hasManySequels: true };
  }
  if (flagStart === '-' && !line.pendingFlag && !line.hasDashes) {
    const offers = flagOffers(line, launcher, rest);
    return { action: 'list', offers, isOpen: true, needsDashes: line.name !== undefined };
  }
  if (flagStart) return PASS;
  if (line.name !== undefined) return tool ?? PASS;
  const { form } = line;
  const isSelectingScripts = form === launcher && launcher.packageCommands && scope.hasSelection;
  const hasSubcommands = menuOffers(launcher, line.path).length > 0;
  return {
    action: 'list',
    offers: operandOffers(line, launcher, scope),
    isOpen: hasSubcommands ? launcher.completesSubcommands : form.isOpen && !isSelectingScripts,
    hasFiles: form.names.includes('files') && !scope.hasSelection,
    hasManySequels: form.runsSeveral || hasSubcommands,
  };
}

/** A hint for a line that has no tool, if a fault of the project is the reason. */
function whyNothing({ form, name }: LauncherLine, scope: Scope, files: ProjectFiles): string | undefined {
  const nearest = files.packageAround(scope.folder);
  if (!nearest || form.names.length === 0) return undefined;
  if (files.manifest(nearest) === DAMAGED)
    return `${pathFrom(scope.folder, join(nearest, 'package.json'))} is not valid JSON`;
  const [dependency] = scope.tools().size > 0 ? [] : scope.dependencies().keys();
  if (dependency === undefined) return undefined;
  const script = scope.scripts().get(name ?? '')?.[0];
  const program = script ? lastCommand(script.text)[0] : name;
  // A script that runs `node` or `rm` has never had a tool.
  const wantsTool =
    name === undefined ? form.names.join() === 'tools' : program && findExecutables(program, process).length === 0;
  if (!wantsTool) return undefined;
  const isAbove = (path: string): boolean => upFrom(nearest).some((folder) => files.exists(join(folder, path)));
  if (isAbove('.pnp.cjs')) return "Tools do not complete under Yarn's Plug'n'Play";
  return isAbove(`node_modules/${dependency}`)
    ? undefined
    : "Tools complete once the project's dependencies are installed";
}

/**
 * `words` are the launcher's name and the finished words after it. `flagStart` is what matters of the word under the
 * cursor: `--flag=` if it begins so, else `-` if it begins with a dash, else nothing. It is `+` on a line
 * that is too long for the hook to send whole.
 */
export function decide(
  words: readonly string[],
  flagStart: string,
  folder: string,
  files: ProjectFiles,
  nesting = 0,
): Decision {
  const [name = '', ...rest] = words;
  const launcher = files.once(`launcher ${name} ${folder}`, () => chooseLauncher(name, folder, files));
  if (!launcher) return { ...PASS, length: 1 };
  const scope = new Scope(folder, launcher, files);
  const line = readLauncherLine(rest, launcher, scope);
  const tool = line.name === undefined ? undefined : toolOfLine(line, scope, files, nesting);
  // A name that the project does not have may be the value of a flag that we do not know.
  const isUnknownName = line.name !== undefined && !tool && !scope.scripts().has(line.name);
  const isPrivate = line.hasFreeText || line.operands.length > 0 || isUnknownName;
  const found = line.length === undefined ? atCursor({ line, launcher, scope, tool }, rest, flagStart) : (tool ?? PASS);
  const isEmpty = found.action === 'pass' || (found.action === 'list' && found.offers.length === 0);
  const text = isEmpty && !tool && !line.pendingFlag ? whyNothing(line, scope, files) : undefined;
  return {
    ...(text ? { action: 'hint', text, hasFiles: line.name !== undefined } : found),
    length: line.length && line.length + 1,
    isPrivate,
  };
}
