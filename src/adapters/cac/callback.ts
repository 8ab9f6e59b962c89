import type { CAC } from 'cac';
import { holdExit } from '../../host/runtime/exit.js';
import { dedent } from '../../host/tree/free-text.js';
import { compact } from '../../host/tree/spec-fields.js';
import type { Command } from '../../spec/types.js';
import { debug } from '../../system/debug.js';
import { type CacCommand, spellingsOf } from './internals.js';

type Layout = NonNullable<Command['layout']>;

interface NativeSection {
  title?: string;
  body: string;
}

/** Maps the title of each cac help section to our equivalent sections. cac's header has no title. */
const COUNTERPARTS: Readonly<Record<string, Layout>> = {
  '': ['header'],
  Usage: ['usage', 'arguments'],
  Commands: ['commands'],
  Options: ['options', 'globalOptions'],
  Examples: ['examples'],
};

/** cac's own sections before and after the host's callback, taken just before cac would print them. */
function runCallback(cli: CAC, command: CacCommand): [NativeSection[], NativeSection[]] {
  const { globalCommand: global, matchedCommand } = cli;
  const callback = global.helpCallback;
  let seen: [NativeSection[], NativeSection[]] | undefined;
  global.helpCallback = (sections): never => {
    seen = [sections.map((section) => ({ ...section })), callback?.(sections) || sections];
    throw seen;
  };
  cli.matchedCommand = command === global ? matchedCommand : command;
  try {
    Object.getPrototypeOf(command).outputHelp.call(command);
  } catch (error) {
    if (error !== seen) throw error;
  } finally {
    global.helpCallback = callback;
    cli.matchedCommand = matchedCommand;
  }
  return seen ?? [[], []];
}

/** Runs the callback to build a spec. It is ignored if it throws, or prints its own page and returns no sections. */
function tryCallback(cli: CAC, command: CacCommand): [NativeSection[], NativeSection[]] {
  const releaseExit = holdExit();
  try {
    const sections = runCallback(cli, command);
    if (sections[1].length > 0) return sections;
  } catch (error) {
    debug("the help callback's changes are left out", error);
  } finally {
    releaseExit();
  }
  return [[], []];
}

/** The names of the rows that the callback took out of a list, if that is all it did. */
function removedRows(native: NativeSection, body: string): string[] | undefined {
  if (native.body === body) return [];
  const [rows, kept] = [native.body.split('\n'), body.split('\n')];
  if (!/^(Options|Commands)$/.test(native.title ?? '')) return undefined;
  if (rows.filter((row) => kept.includes(row)).join('\n') !== body) return undefined;
  return rows
    .filter((row) => !kept.includes(row))
    .flatMap((row) => /^ {2}(\S.*?) {2}/.exec(row)?.[1] ?? [])
    .flatMap((rawName) => (native.title === 'Options' ? spellingsOf(rawName) : rawName.replace(/\s*[<[].*/, '')));
}

/** The layout from the host's help callback, in its order: we render unchanged sections, and keep others as written. */
export function readCallback(
  cli: CAC,
  command: CacCommand,
  hint: Layout,
  isShown: boolean,
): Pick<Command, 'layout' | 'unlisted'> {
  const [before, after] = isShown ? runCallback(cli, command) : tryCallback(cli, command);
  const unlisted: string[] = [];
  const layout = after.flatMap(({ title, body }): Layout => {
    const text = String(body ?? '');
    const native = before.find((section) => section.title === title);
    const removed = native && removedRows(native, text);
    if (!removed) return [compact({ title, text: (title ? dedent(text) : text) || ' ' })];
    unlisted.push(...removed);
    return COUNTERPARTS[title ?? ''] ?? hint;
  });
  // Extras can give a command a section that cac does not have.
  const others = Object.entries(COUNTERPARTS).filter(([name]) => !before.some(({ title = '' }) => title === name));
  return compact({ layout: [...layout, ...others.flatMap(([, ids]) => ids)], unlisted });
}
