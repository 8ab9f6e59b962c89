import { helpSections } from '../help/sections.js';
import { renderWithLook } from '../help/terminal.js';
import type { Section } from '../help/types.js';
import { renderUsageError, type UsageError } from '../help/usage-error.js';
import { isLong } from '../spec/flags.js';
import { acceptedFlags, locate } from '../spec/tree.js';
import type { Spec } from '../spec/types.js';
import { type Stream, terminalWidth } from '../terminal/detect.js';
import { decideLook, type Look } from '../theme/look.js';
import type { Host, TreeNode } from './host.js';
import type { HelpOptions } from './options.js';
import type { Task } from './task.js';
import { Tree } from './tree.js';

/** Which help a framework wants, and for where. */
export interface PageRequest {
  readonly path: readonly string[];
  /** The command line, which may hold `-h` or `--no-color`. */
  readonly args: readonly string[];
  readonly stream: Stream;
  /** What the host has told its framework. */
  readonly color?: boolean;
  readonly width?: number;
  readonly edit?: (sections: Section[]) => Section[];
}

/** Help is synchronous, so its adapter gives a tree that opens at once. */
function now<T>(task: Task<T>): T {
  let state = task.next();
  while (!state.done) state = task.next(state.value.run());
  return state.value;
}

function helpOptions({ options }: Host): HelpOptions {
  return (typeof options?.help === 'object' && options.help) || {};
}

/** Reads the page's command, and those that its examples name, so that their words get their colours. */
function readForPage(host: Host, root: TreeNode, path: readonly string[]): Spec {
  const tree = new Tree(host, root);
  now(tree.openPath(path));
  const spec = tree.toSpec();
  const lines = (locate(spec, path).command.examples ?? []).map(({ command }) => command.split(/\s+/));
  const opened = lines.map((words) =>
    now(tree.openPath(words.slice(words.indexOf(spec.name) + 1).filter((word) => !word.startsWith('-')))),
  );
  return opened.includes(true) ? tree.toSpec() : spec;
}

function layoutOf(host: Host, name: string, request: PageRequest): { readonly look: Look; readonly width: number } {
  const { width, linkFallback } = helpOptions(host);
  const { stream, color, args } = request;
  return {
    look: decideLook({ theme: host.options?.theme, stream, color, linkFallback }, name, args),
    width: Number.isInteger(width) ? (width as number) : (request.width ?? terminalWidth(stream)),
  };
}

function asksBriefly(spec: Spec, { path, args }: PageRequest): boolean {
  const help = acceptedFlags(locate(spec, path)).find(({ flag }) => flag.names.includes('--help'));
  return !args.includes('--help') && (help?.flag.names.some((name) => !isLong(name) && args.includes(name)) ?? false);
}

export function renderPage(host: Host, root: TreeNode, request: PageRequest): string {
  const { path: command, edit = (sections: Section[]): Section[] => sections } = request;
  const { brief, transform } = helpOptions(host);
  const spec = readForPage(host, root, command);
  const made = edit(helpSections(spec, { command, brief: brief !== false && asksBriefly(spec, request) }));
  const sections = (typeof transform === 'function' && transform(made, locate(spec, command).command)) || made;
  const { look, width } = layoutOf(host, spec.name, request);
  return renderWithLook(sections, { spec, command, width }, look);
}

export function renderError(host: Host, root: TreeNode, request: PageRequest, error: UsageError): string {
  const spec = readForPage(host, root, request.path);
  const { look, width } = layoutOf(host, spec.name, request);
  return renderUsageError(error, spec, request.path, look, width);
}
