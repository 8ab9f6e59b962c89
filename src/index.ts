import type { ManOptions } from './help/man/man.js';
import type { ManualOptions } from './help/sections/manual.js';
import type { CompleteOptions } from './host/options.js';
import type { InstallOptions, ReportedResult, ShellStatus } from './install/types.js';
import type { Shell, Spec } from './spec/types.js';

export { helpSections } from './help/sections/sections.js';
export { formatInline, renderHelp, renderSections } from './help/terminal/standalone.js';
export * from './host/public-types.js';
export { isTerminal, terminalWidth } from './terminal/detect.js';
export {
  colorEntity,
  contractHome,
  formatDefault,
  formatEnum,
  formatNote,
  hyperlink,
  themes,
  timeAgo,
} from './theme/formatters.js';

// What follows is loaded on first use, so that a host that imports a formatter pays for little else.

/**
 * Parses `a, b,,c` as `['a', 'b', 'c']`, and accumulates over repeated flags.
 * It fits commander's argument parser, yargs's `coerce`, and the values that cac gives.
 */
export function commaList(value: unknown, previous?: unknown): string[] {
  const given = [value].flat(Number.POSITIVE_INFINITY).filter((item) => item != null && typeof item !== 'boolean');
  const items = given.flatMap((item) => String(item).split(',')).map((item) => item.trim());
  return [...(Array.isArray(previous) ? previous : []), ...items.filter((item) => item !== '')];
}

const operations = (): typeof import('./operations.js') => require('#lazy/operations');

/** One candidate for the word being completed. */
export interface Completion {
  /** The whole word, unquoted. */
  readonly value: string;
  readonly description?: string;
  readonly noSpace?: boolean;
}

/** What TAB would offer, files included. `words` follow the program's name; the last is being completed, and may be empty. */
export function complete(spec: Spec, words: readonly string[], options: CompleteOptions = {}): Promise<Completion[]> {
  return operations().complete(spec, words, options);
}

/** A self-contained completion script. Where it cannot answer from its table, it asks the program. */
export function generateScript(spec: Spec, shell: Shell | 'pwsh' | 'nu'): string {
  return operations().generateScript(spec, operations().toShell(shell));
}

/**
 * For a program with no framework: answers completion requests and `completion …` from `spec`, and exits.
 * Returns on any other command line. `args` follow the program's name.
 */
export function serveCompletion(spec: Spec, args: readonly string[] = process.argv.slice(2)): void {
  (require('#lazy/serve-spec') as typeof import('./serve-spec.js')).serve(spec, args);
}

/** Installs completion for each of the program's names. The program must be enhanced or call `serveCompletion`. */
export function installCompletion(spec: Spec, options: InstallOptions = {}): ReportedResult {
  return operations().installEveryName(spec, options);
}

/** Removes what `installCompletion` made. */
export function uninstallCompletion(spec: Spec, options: InstallOptions = {}): ReportedResult {
  return operations().uninstallEveryName(spec.name, options);
}

/** Whether completion is installed, current and loaded, in one shell or in all. It starts the shells to see. */
export function completionStatus(spec: Spec, options: Omit<InstallOptions, 'dryRun' | 'force'> = {}): ShellStatus[] {
  return operations().status(spec, options);
}

/** A man page, of one command or of the whole program. */
export function renderMan(spec: Spec, options: ManOptions = {}): string {
  return operations().renderMan(spec, options);
}

/** A Markdown page, of one command or of the whole program. */
export function renderMarkdown(spec: Spec, options: ManualOptions = {}): string {
  return operations().renderMarkdown(spec, options);
}
