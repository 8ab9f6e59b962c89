import type { CAC } from 'cac';

// cac keeps everything in plain properties. Tested on cac 6 and 7.

export type CacCommand = CAC['globalCommand'];

/** An option's `names` are camel-cased and have lost their `no-`, so its spellings come from its `rawName`. */
export function spellingsOf(rawName: string): string[] {
  const names = rawName
    .replace(/[<[].*/s, '')
    .replaceAll('.*', '')
    .split(',');
  return names
    .map((name) => name.trim())
    .filter(Boolean)
    .map((name) => (name.startsWith('-') ? name : `${name.length > 1 ? '--' : '-'}${name}`));
}

/** cac 7 rejects undeclared operands just before it runs an action. cac 6 never does. */
export function acceptsExcess(command: CacCommand): boolean {
  return !command.commandAction || typeof command.checkUnusedArgs !== 'function';
}

/** Throws what cac would throw for the line that it has parsed, before it runs the action. */
export function checkUsage({ matchedCommand: command }: CAC): void {
  if (!command?.commandAction) return;
  command.checkUnknownOptions();
  command.checkOptionValue();
  command.checkRequiredArgs();
  command.checkUnusedArgs?.();
}

/** cac 6 is an `EventEmitter`, and cac 7 an `EventTarget`. */
export function listensTo(cli: CAC, event: string): boolean {
  return (require('node:events') as typeof import('node:events')).getEventListeners(cli, event).length > 0;
}

/** Why this version of cac is unsupported, or undefined if it is supported. */
export function whyUnsupported({ commands, globalCommand }: CAC): string | undefined {
  const isKnown = (command: CacCommand | undefined): boolean =>
    Array.isArray(command?.options) &&
    Array.isArray(command.aliasNames) &&
    typeof command.rawName === 'string' &&
    typeof command.outputHelp === 'function';
  if (Array.isArray(commands) && isKnown(globalCommand) && commands.slice(0, 1).every(isKnown)) return undefined;
  return 'This version of cac is not supported: its commands are not where they were. Tabwright reads cac 6 and 7.';
}

/** A field that version 6's constructor assigns. Version 7 declares its fields, and extends `EventTarget`. */
export const CONSTRUCTOR_FIELD = 'rawArgs';

export function isCac(instance: object): instance is CAC {
  return 'runMatchedCommand' in instance && 'mri' in instance;
}
