import { askedSections, titleVersion } from '../../help/sections/sections.js';
import { fullName, programWords } from '../../help/sections/usage.js';
import { drawSections, type Layout, widthsFor } from '../../help/terminal/render.js';
import type { Section } from '../../help/types.js';
import { authorsMistake } from '../../host/fail-open.js';
import { type Host, helpOptions, type TreeNode } from '../../host/host.js';
import type { PageRequest, Pages } from '../../host/parts.js';
import { makeBlocking } from '../../host/runtime/output.js';
import { runTask } from '../../host/task.js';
import { Tree } from '../../host/tree/tree.js';
import { isLong } from '../../spec/flags.js';
import { acceptedFlags, enter, locate } from '../../spec/tree.js';
import type { Command, Spec } from '../../spec/types.js';
import { debug } from '../../system/debug.js';
import { colorLevel, showsLinks } from '../../terminal/detect.js';
import { decideLook } from '../../theme/look.js';
import { pageSpec } from './page-spec.js';

/** The command lines on a page: its examples, and the code spans in its texts. */
function commandLines({ examples = [], description, details, epilog, flags = [], args = [] }: Command): string[] {
  const texts = [description, details, epilog, ...[...flags, ...args].map((entry) => entry.description)].join('\n');
  return [...examples.map(({ command }) => command), ...(texts.match(/(?<=`)[^`]+(?=`)/g) ?? [])].flatMap((text) =>
    text.split(/[\n|&;]/),
  );
}

/**
 * Reads the page's command, and those that its command lines name, so that their words get their colours.
 * `isDeep` also reads all the commands below it.
 * Undefined if the framework is not as expected; its own help is then better than none.
 */
export function readForPage(
  host: Host,
  readRoot: () => TreeNode,
  request: PageRequest,
  isDeep = false,
): Spec | undefined {
  const { path } = request;
  try {
    // Help is synchronous, so its adapter gives a tree whose commands open at once.
    const tree = new Tree(host, readRoot());
    runTask(tree.openPath(path));
    tree.throwIfIncomplete();
    if (isDeep) runTask(tree.openBelow(path));
    const spec = pageSpec(host, tree, request);
    const program = programWords(enter(spec)).at(-1) as string;
    const opened = commandLines(locate(spec, path).command).map((line) => {
      const words = line.split(/\s+/).filter((word) => word && !word.startsWith('-'));
      return runTask(tree.openPath(words.slice(words.indexOf(program) + 1)));
    });
    return opened.includes(true) ? pageSpec(host, tree, request) : spec;
  } catch (error) {
    debug('the framework shows its own help', error);
    return undefined;
  }
}

export function layoutOf(host: Host, name: string, request: PageRequest): Layout {
  const { width, linkFallback } = helpOptions(host.options);
  const { stream, color, args, isReturned } = request;
  const styling = isReturned ? { color: false, hyperlinks: false } : { color };
  return {
    look: decideLook({ theme: host.options?.theme, stream, linkFallback, ...styling }, name, args),
    ...widthsFor(Number.isInteger(width) ? width : request.width, stream),
    renderDetails: (...given) => host.parts?.details?.().renderDetails(...given),
  };
}

export function escapesFor({ stream, args, color: given }: PageRequest): ReturnType<Pages['escapesFor']> {
  const color = given ?? colorLevel(stream, process.env, args) > 0;
  return { color, links: color || showsLinks(stream, process.env, false) };
}

function asksBriefly(spec: Spec, { path, args }: PageRequest): boolean {
  const help = acceptedFlags(locate(spec, path)).find(({ flag }) => flag.names.includes('--help'));
  return !args.includes('--help') && (help?.flag.names.some((name) => !isLong(name) && args.includes(name)) ?? false);
}

/**
 * Calls `draw`. On an error, retries without the author's theme and transform: if that works, the error is the author's
 * and is rethrown past `failOpen`. Otherwise the error is ours.
 */
export function render(host: Host, request: PageRequest, draw: (host: Host) => string): string {
  if (!request.isReturned) makeBlocking(request.stream);
  try {
    return draw(host);
  } catch (error) {
    draw({ ...host, options: { ...host.options, theme: undefined, help: true } });
    throw authorsMistake(error);
  }
}

/** Logs why `details` is not rendered. Only in the debug log, since users cannot change the host's dependencies. */
function logUnrendered({ parts }: Host, { details }: Command): void {
  const reason = details && process.env.TABWRIGHT_DEBUG && parts?.details?.().whyUnrendered();
  if (reason) debug('details', reason);
}

/** Applies the author's `help.transform` to the sections of one command's page. */
export function transformed(host: Host, sections: Section[], command: Command): readonly Section[] {
  const { transform } = helpOptions(host.options);
  return (typeof transform === 'function' && transform(sections, command)) || sections;
}

/** Renders a page from a spec in which the page's command has been read. */
export function drawPage(host: Host, spec: Spec, request: PageRequest): string {
  const { path: command, showsVersion } = request;
  const place = locate(spec, command);
  logUnrendered(host, place.command);
  // The root's page has the version in its header.
  const version = showsVersion && place.parent && titleVersion(spec.version);
  const closing: Section[] = version
    ? [{ id: 'footer', blocks: [{ type: 'title', name: fullName(enter(spec)), version }] }]
    : [];
  return render(host, request, (styled) => {
    const brief = helpOptions(styled.options).brief !== false && asksBriefly(spec, request);
    const made = [...askedSections(spec, place, { brief, isAside: request.stream !== process.stdout }), ...closing];
    return drawSections(transformed(styled, made, place.command), place, layoutOf(styled, spec.name, request));
  });
}

export function renderPage(host: Host, readRoot: () => TreeNode, request: PageRequest): string | undefined {
  const spec = readForPage(host, readRoot, request);
  return spec && drawPage(host, spec, request);
}

export const errors = (): typeof import('./errors.js') => require('#lazy/parts/help/errors');

export const renderError: Pages['renderError'] = (...args) => errors().renderError(...args);
export const renderStray: Pages['renderStray'] = (...args) => errors().renderStray(...args);
