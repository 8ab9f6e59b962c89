import type { CAC } from 'cac';
import type { Section } from '../../help/types.js';
import { optionsOf } from '../../host/attached.js';
import { renderPage } from '../../host/page.js';
import { programName } from '../../host/program-name.js';
import { hostOf } from './host.js';
import type { CacCommand } from './internals.js';
import { nameOf, readTree } from './read.js';

interface NativeSection {
  title?: string;
  body: string;
}

/** Which of our sections say what each of cac's does. */
const COUNTERPARTS: Readonly<Record<string, readonly Section['id'][]>> = {
  Usage: ['usage'],
  Commands: ['commands'],
  Options: ['options', 'globalOptions'],
  Examples: ['examples'],
};

/** cac's own sections before and after the host's callback, taken just before cac would print them. */
function runCallback(cli: CAC, printNative: () => void): [NativeSection[], NativeSection[]] {
  const global = cli.globalCommand;
  const callback = global.helpCallback;
  let seen: [NativeSection[], NativeSection[]] | undefined;
  global.helpCallback = (sections): never => {
    seen = [structuredClone(sections), callback?.(sections) || sections];
    throw seen;
  };
  try {
    printNative();
  } catch (error) {
    if (error !== seen) throw error;
  } finally {
    global.helpCallback = callback;
  }
  return seen ?? [[], []];
}

function asSection({ title, body }: NativeSection): Section {
  const lines = String(body ?? '').split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return { title, blocks: [{ type: 'text', text: lines.map((line) => line.slice(title ? indent : 0)).join('\n') }] };
}

/** What the callback left alone is ours to show, in the callback's order; what it wrote is shown as written. */
function merge(ours: readonly Section[], before: readonly NativeSection[], after: readonly NativeSection[]): Section[] {
  const idsOf = (native: NativeSection): readonly Section['id'][] =>
    native === before[0] ? ['header'] : (COUNTERPARTS[native.title ?? ''] ?? []);
  const covered = before.flatMap(idsOf);
  const others = ours.filter(({ id }) => !covered.includes(id));
  const merged = after.flatMap((section) => {
    const native = before.find(({ title, body }) => title === section.title && body === section.body);
    if (!native) return [asSection(section)];
    const ids = idsOf(native);
    return [
      ...ours.filter(({ id }) => ids.includes(id)),
      ...(ids[0] === 'usage' ? others.filter(({ id }) => id === 'arguments') : []),
    ];
  });
  return [...merged, ...others.filter((section) => !merged.includes(section))];
}

export function outputHelp(cli: CAC, command: CacCommand, printNative: () => void, isInfo: boolean): void {
  const isRoot = command === cli.globalCommand || (command.isDefaultCommand && !cli.matchedCommandName);
  const name = isRoot ? undefined : nameOf(command);
  const { helpCallback, versionNumber } = cli.globalCommand;
  // cac has the version on every page; ours opens only the first with it.
  const title = { type: 'title', name: programName(optionsOf(cli), cli.name), version: String(versionNumber) } as const;
  const closing: Section[] = name && versionNumber && !helpCallback ? [{ id: 'footer', blocks: [title] }] : [];
  const edit = (ours: Section[]): Section[] =>
    helpCallback ? merge(ours, ...runCallback(cli, printNative)) : [...ours, ...closing];
  const request = { path: name ? [name] : [], args: cli.rawArgs, stream: process.stdout, edit };
  const page = renderPage(hostOf(cli), () => readTree(cli), request);
  if (page === undefined) printNative();
  else console[isInfo ? 'info' : 'log'](page.trimEnd());
}
