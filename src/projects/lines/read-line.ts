import { FLAGS_ONLY, type FlagRole, type Form, type Launcher } from './launchers/grammar.js';
import type { Menu } from './launchers/menus.js';
import { libraries } from './load-libraries.js';
import type { Scope } from './scope.js';

/** The finished words after a launcher's name, as that launcher reads them. */
export interface LauncherLine {
  /** The launcher itself, or the command that the words have named. */
  form: Form;
  /** The words that have named it. */
  path: readonly string[];
  /** The script or tool to run, once it is named. */
  name?: string | undefined;
  /** The operands after that name; or, for a command such as `remove`, all its operands. */
  readonly operands: string[];
  /** The last word, if it is a flag that still needs its value. */
  pendingFlag?: string | undefined;
  /** A `--` has ended the launcher's flags. */
  hasDashes: boolean;
  /** If set, the launcher reads only this many words. It passes the rest on, or they belong to a command of its own. */
  length?: number;
  /** A word that was read is no part of the launcher's grammar and chooses no folder or package, so it may be a secret. */
  hasFreeText?: boolean;
}

export const NAMES_PACKAGES: readonly (FlagRole | undefined)[] = ['selects packages', 'excludes packages'];
const NAMES_PLACE = [...NAMES_PACKAGES, 'names the folder'];
const TAKES_VALUE = [...NAMES_PLACE, 'takes a value'];
const SEVERAL_SCRIPTS: Form = { names: ['scripts'], runsSeveral: true };

/** What the hook's libraries know after these words of a launcher's. */
export function menuAt(launcher: Launcher, words: readonly string[]): Menu | undefined {
  const menus = (launcher.menus && libraries().menus?.[launcher.menus]) || {};
  return Object.hasOwn(menus, words.join(' ')) ? menus[words.join(' ')] : undefined;
}

export function roleOf(flag: string, line: LauncherLine, launcher: Launcher): FlagRole | undefined {
  return menuAt(launcher, line.path)?.[`${flag}=`] === undefined ? launcher.flags.get(flag) : 'takes a value';
}

function applyFlag(role: FlagRole | undefined, value: string, line: LauncherLine, scope: Scope): void {
  if (value !== '' && !NAMES_PLACE.includes(role)) line.hasFreeText = true;
  if (role === 'names the folder') scope.moveTo(value);
  if (role === 'selects packages') scope.select(value);
  if (role === 'excludes packages') scope.select(`!${value}`);
  if (role === 'selects all packages') scope.selectAll();
  if (role === 'selects the root') scope.moveToRoot();
  if (role === 'includes the root') scope.includeRoot();
  if (role === 'leaves the project') scope.leaveProject();
}

function readFlag(word: string, line: LauncherLine, launcher: Launcher, scope: Scope): void {
  const [flag = '', ...value] = word.split('=');
  const role = roleOf(flag, line, launcher);
  if (!role && /^-[^-]./.test(flag)) readCluster(word, line, launcher, scope);
  else if (value.length === 0 && TAKES_VALUE.includes(role)) line.pendingFlag = flag;
  else if (role === 'runs several scripts' && line.form.names.includes('scripts')) line.form = SEVERAL_SCRIPTS;
  else applyFlag(role, value.join('='), line, scope);
}

/** Reads short flags that share a dash, as in `-rF web` and `-Fweb`. */
function readCluster(word: string, line: LauncherLine, launcher: Launcher, scope: Scope): void {
  // In `-psecret`, the letters are a value.
  line.hasFreeText ||= word.length > 3;
  for (let index = 1; index < word.length; index++) {
    const [flag, rest] = [`-${word[index]}`, word.slice(index + 1)];
    const role = launcher.flags.get(flag);
    const isLast = rest === '' || rest.startsWith('=');
    if (isLast) readFlag(flag + rest, line, launcher, scope);
    else if (!TAKES_VALUE.includes(role) || launcher.attachesValues) applyFlag(role, rest, line, scope);
    // Other launchers make more flags of the value's letters, and nobody means that.
    else scope.leaveProject();
    if (isLast || TAKES_VALUE.includes(role)) return;
  }
}

/** Returns false if the word is a command whose own words we do not understand. */
function readOperand(word: string, line: LauncherLine, launcher: Launcher, scope: Scope): boolean {
  const { names, forms = {} } = line.form;
  const isScript = launcher.yieldsToScripts?.includes(word) && line.form === launcher && scope.scripts().has(word);
  const isCommand = line.form === launcher && (launcher.commands.includes(word) || launcher.aliases.includes(word));
  const path = [...line.path, word];
  const hasMenu = (isCommand || line.path.length > 0) && line.operands.length === 0 && menuAt(launcher, path);
  const subcommand = !isScript && (Object.hasOwn(forms, word) ? forms[word] : hasMenu && FLAGS_ONLY);
  if (line.name !== undefined || line.form.runsSeveral) {
    line.operands.push(word);
  } else if (subcommand) {
    line.form = subcommand;
    line.path = path;
    line.name = subcommand.script;
    if (subcommand.isForAllPackages) scope.selectAll();
    if (subcommand.includesRoot) scope.includeRoot();
  } else if (isCommand && !isScript) {
    return false;
  } else if (names.includes('packages')) {
    scope.moveToPackage(word);
    line.form = launcher;
    line.path = [];
  } else if (names.includes('scripts') || names.includes('tools')) {
    line.name = word;
  } else if (line.form.forms) {
    line.hasFreeText = true;
    return false;
  } else {
    line.operands.push(word);
  }
  return true;
}

/** Reads `words`, and narrows `scope` by their flags. */
export function readLauncherLine(words: readonly string[], launcher: Launcher, scope: Scope): LauncherLine {
  const line: LauncherLine = { form: launcher, path: [], operands: [], hasDashes: false };
  for (const [index, word] of words.entries()) {
    if (line.pendingFlag) {
      const role = roleOf(line.pendingFlag, line, launcher) as FlagRole;
      applyFlag(role, word, line, scope);
      if (line.form === launcher) line.form = launcher.afterValue?.[role] ?? launcher;
      line.pendingFlag = undefined;
    } else if (word === '--' && !line.hasDashes) {
      line.hasDashes = true;
    } else if (word.startsWith('-') && !line.hasDashes) {
      readFlag(word, line, launcher, scope);
    } else if (!readOperand(word, line, launcher, scope)) {
      return { ...line, length: index + 1 };
    }
    if (line.name !== undefined && (line.hasDashes || line.form.dashes !== 'needed')) {
      const dropsNext = line.form.dashes === 'dropped' && !line.hasDashes && words[index + 1] === '--';
      return { ...line, length: index + (dropsNext ? 2 : 1) };
    }
  }
  return line;
}
