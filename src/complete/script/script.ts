import { specToJson } from '../../spec/json.js';
import { publishable } from '../../spec/publishable.js';
import type { Shell, Spec } from '../../spec/types.js';
import { UNSAFE_IN_BATCH } from '../../system/batch.js';
import { DEFAULT_REQUEST_FLAG } from '../request-flag.js';
import { DIALECTS, escapeNonAscii, hasWalker } from '../shells.js';
import { HOOK_NAME } from './hook-names.js';
import { compileTable } from './table.js';
import { fillTemplate, readTemplate } from './templates.js';

/** The part of a spec that a loader needs. A loader holds no table, so it needs no commands or flags. */
export type Program = Pick<Spec, 'name' | 'completion'>;

/** The command that answers requests for a program that is not enhanced: `['tabwright', '--relay-completion', '-']`. */
export type Relay = readonly string[];

/** In place of a relay: nothing answers requests, so the script sends none. */
export const ALONE = null;

export const READING_HINT = 'The program is being read. Press TAB again in a moment';

/** The name goes into scripts unquoted, and into file names. */
export function isProgramName(name: string): boolean {
  return /^[A-Za-z0-9_][\w.+@-]*$/.test(name);
}

export function checkProgramName(name: string): void {
  if (isProgramName(name)) return;
  throw new Error(
    `The program's name, ${JSON.stringify(name)}, cannot be used in a completion script: it may hold ASCII letters, digits and _ . + @ - only. Give the executable's name with the "name" option.`,
  );
}

function identifier(name: string): string {
  return name.replace(/[^A-Za-z0-9]/g, (char) => `_${char.charCodeAt(0).toString(16)}`);
}

/** The name of the shell function that completes the program; its loader adds `_load`. */
export function entryName(name: string): string {
  return `_tabwright_${identifier(name)}`;
}

/** The path of one of a shell's templates, such as `loader`. */
export function templateOf(shell: Shell, job: string): string {
  return `${shell}/${job}${DIALECTS[shell].ending}`;
}

/** The template that registers `name` for TAB. `git-tidy` also completes after `git tidy`; fish does that itself. */
export function registration(shell: Shell, name: string, job = 'register'): string {
  const isPlugin = name.startsWith('git-') && (shell === 'bash' || shell === 'zsh');
  return [...(isPlugin ? ['git-plugin'] : []), job].map((each) => readTemplate(templateOf(shell, each))).join('\n');
}

/** Fills in a template's namespace and markers for one program. */
export function fill(
  template: string,
  program: Program,
  shell: Shell,
  relay: Relay,
  more: Record<string, string> = {},
): string {
  checkProgramName(program.name);
  const { quote, separators } = DIALECTS[shell];
  const main = entryName(program.name);
  return fillTemplate(template, main, {
    NAME: program.name,
    MAIN: main,
    ENTRY: main,
    FLAG: quote(program.completion?.flag ?? DEFAULT_REQUEST_FLAG),
    RELAY: relay.map(quote).join(separators[0]),
    SPEC: quote(''),
    GITFUNCTION: `_${program.name.replaceAll('-', '_')}`,
    ...more,
  });
}

/** The table and its walker, not yet registered for TAB: what a loader keeps in its cache. */
export function generateTable(
  read: Spec,
  shell: Shell,
  relay: Relay | typeof ALONE = [],
  otherNames: readonly string[] = [],
): string {
  const spec = publishable(read);
  const { quote, quoteRow = quote, separators } = DIALECTS[shell];
  const table = hasWalker(shell) ? compileTable(spec, DIALECTS[shell], relay !== ALONE) : undefined;
  const { rows = [], start = 0, features } = table ?? {};
  return fill(readTemplate(templateOf(shell, 'complete'), { features }), spec, shell, relay ?? [], {
    ROWS: (rows.length > 0 ? rows : ['']).map(quoteRow).join(separators[1]),
    START: String(start),
    UNKNOWN: quote(spec.syntax?.unknownFlags === 'value' ? 'o' : ''),
    NAMES: [spec.name, ...otherNames].join(' '),
    // The hook puts a tool's own path first on the line.
    ANYNAME: String(spec.name === HOOK_NAME),
    UNSAFE: quote(UNSAFE_IN_BATCH.source),
    MARKPATHS: quote(readTemplate('sh/mark.sh')),
    CHANGED: quote(`-\tvalue\t${READING_HINT}`),
    KEEP: quote(readTemplate('sh/keep.sh')),
    // A relay reads the spec from the script, so that the script depends on no other file.
    ...(relay?.length && { SPEC: quote(escapeNonAscii(specToJson(spec))) }),
  });
}

/** A self-contained script. It also completes `otherNames`, the further names of the same program. */
export function generateScript(
  spec: Spec,
  shell: Shell,
  relay: Relay | typeof ALONE = [],
  otherNames: readonly string[] = [],
): string {
  const table = generateTable(spec, shell, relay, otherNames);
  if (!hasWalker(shell))
    return [table, ...otherNames.map((name) => generateTable({ ...spec, name }, shell, relay))].join('\n');
  const register = (job: string, name: string): string =>
    fill(registration(shell, name, job), { ...spec, name }, shell, [], { ENTRY: entryName(spec.name) });
  // zsh's `register` ends by answering the first TAB, which must happen only once, and last.
  const others = otherNames.map((name) => register(shell === 'zsh' ? 'register-name' : 'register', name));
  // compinit takes the names for a file on fpath from its first line.
  const headed = table.replace(/^#compdef .*/, (line) => [line, ...otherNames].join(' '));
  return [headed, ...others, register('register', spec.name)].join('\n');
}
