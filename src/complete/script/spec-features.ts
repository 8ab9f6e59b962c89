import { isPairs } from '../../spec/completers.js';
import type { Command, Completer, Spec } from '../../spec/types.js';
import type { Feature } from './templates.js';

function allCommands(command: Command): Command[] {
  return [command, ...(command.commands ?? []).flatMap(allCommands)];
}

function isLine(complete: Completer | undefined): boolean {
  if (complete === undefined || complete === 'command') return complete === 'command';
  return isPairs(complete) && Object.values(complete.keys).some(isLine);
}

function handsOver({ executable, flags = [], args = [], rest }: Command): boolean {
  return Boolean(executable) || [...flags, ...args, rest].some((value) => isLine(value?.complete));
}

function hasNumberFlags({ syntax, flags = [] }: Command): boolean {
  return syntax?.negativeNumbers === false || flags.some(({ names }) => names.some((name) => /^-[\d.]/.test(name)));
}

/** The features that no row shows: those of the whole program, and those that a reply may use. */
export function specFeatures(spec: Spec, asks: boolean): Partial<Record<Feature, boolean>> {
  const commands = allCommands(spec);
  const ofReplies = { asks, comma: asks, extensions: asks, order: asks, headings: asks };
  const command = (asks && spec.completion?.dynamic) || commands.some(handsOver);
  return { ...ofReplies, command, numbers: !commands.some(hasNumberFlags) };
}
