import type { Command } from 'commander';
import { type Host, helpOptions } from '../../host/host.js';
import { defineHidden, settingsOf } from '../../host/stored-settings.js';

const PARSER = Symbol.for('tabwright.parser');

/** Records which method the host parses with. `parse` calls `parseOptions` itself, so `parse` is never overwritten. */
export function noteParser(program: Command, method: 'parse' | 'parseOptions'): void {
  if (Reflect.get(program, PARSER) !== 'parse') defineHidden(program, PARSER, method);
}

export function hostOf(program: Command): Host {
  const { options, ...settings } = settingsOf(program);
  // A program that calls only `parseOptions` answers no request, so nothing may offer a script that sends one.
  // Nor does it answer the forms of help.
  const answersNoRequests = options && Reflect.get(program, PARSER) === 'parseOptions';
  return {
    ...settings,
    options: answersNoRequests
      ? { ...options, completion: false, help: options.help !== false && { ...helpOptions(options), formats: false } }
      : options,
    routesHelpCommand: true,
    readTree: (withHelpText, skipsDefine) =>
      (require('#lazy/adapters/commander/help') as typeof import('./help.js')).readTree(
        program,
        withHelpText,
        skipsDefine,
      ),
    owns: (word) => program.commands?.some((command) => command.name() === word || command.aliases?.().includes(word)),
  };
}
