import type { Argument, Command, Option, OutputConfiguration } from 'commander';

// Every use of commander's private fields. Tested on commander 9, 10, 11, 12, 13, 14 and 15.

interface Private {
  _args: Argument[];
  _actionHandler: unknown;
  _allowExcessArguments: boolean;
  _allowUnknownOption: boolean;
  _combineFlagAndOptionalValue: boolean;
  _defaultCommandName: string | null;
  _enablePositionalOptions: boolean;
  _executableFile: string | null;
  _executableHandler: boolean;
  _exit(exitCode: number, code: string, message: string): never;
  _exitCallback: unknown;
  _hidden: boolean;
  _lifeCycleHooks: { preSubcommand?: unknown[] };
  _outputConfiguration: OutputConfiguration;
  _passThroughOptions: boolean;
  _showHelpAfterError: boolean | string;
  _showSuggestionAfterError: boolean;
  _usage: string | undefined;
  _version: string | undefined;
  rawArgs: string[] | null;
}

/** Fields of an option that commander's types leave out in some versions. */
export type FullOption = Option & { conflictsWith?: string[]; presetArg?: unknown; envVar?: string };

const EXPECTED = [
  '_args',
  '_defaultCommandName',
  '_enablePositionalOptions',
  '_outputConfiguration',
  '_showHelpAfterError',
];

const inner = (command: Command): Private => command as unknown as Private;

/** Why this version of commander is unsupported, or undefined if it is supported. */
export function whyUnsupported(command: Command): string | undefined {
  const missing = [...EXPECTED, 'createHelp', 'error', 'commands', 'options'].filter((name) => !(name in command));
  if (missing.length === 0) return undefined;
  return `This version of commander is not supported: it has no ${missing.join(', ')}. Tabwright reads commander 9 to 15.`;
}

export function factsOf(command: Command): {
  readonly args: readonly Argument[];
  readonly hasAction: boolean;
  readonly allowsExcess: boolean;
  readonly allowsUnknown: boolean;
  readonly attachesOptional: boolean;
  readonly executableFile: string | null;
  readonly isDefault: boolean;
  readonly isExternal: boolean;
  readonly isHidden: boolean;
  readonly isPositional: boolean;
  readonly passesThrough: boolean;
  readonly usage: string | undefined;
  readonly version: string | undefined;
} {
  const own = inner(command);
  return {
    args: command.registeredArguments ?? own._args,
    hasAction: Boolean(own._actionHandler),
    allowsExcess: own._allowExcessArguments,
    allowsUnknown: own._allowUnknownOption,
    attachesOptional: own._combineFlagAndOptionalValue,
    executableFile: own._executableFile,
    isDefault: command.parent ? inner(command.parent)._defaultCommandName === command.name() : false,
    isExternal: own._executableHandler,
    isHidden: own._hidden,
    isPositional: own._enablePositionalOptions,
    passesThrough: own._passThroughOptions,
    usage: own._usage,
    version: own._version,
  };
}

/** Whether a `preSubcommand` hook runs before the command does, and so may declare more of it. */
export function isBelowHook({ parent }: Command): boolean {
  return Boolean(parent && (inner(parent)._lifeCycleHooks.preSubcommand?.length || isBelowHook(parent)));
}

/** Copies a command's declarations, but not its external executable. `copy` clones a field that may be added to. */
export function copyCommand(command: Command, copy: (field: unknown) => unknown): Command {
  const fields = Object.entries(command).filter(([name, field]) => typeof field !== 'function' || name[0] === '_');
  return Object.assign(
    command.createCommand(),
    Object.fromEntries(fields.map(([name, field]) => [name, copy(field)])),
    {
      _executableHandler: false,
    },
  );
}

export function outputOf(command: Command): OutputConfiguration {
  return inner(command)._outputConfiguration;
}

/** Commands share one configuration object, so it is replaced for the call and not changed. */
export function withOutput<T>(command: Command, changes: OutputConfiguration, call: () => T): T {
  const original = outputOf(command);
  inner(command)._outputConfiguration = { ...original, ...changes };
  try {
    return call();
  } finally {
    inner(command)._outputConfiguration = original;
  }
}

/** Whether the program's help ends the process, which `exitOverride` prevents. */
export function exitsProcess(command: Command): boolean {
  return !inner(command)._exitCallback;
}

export function exit(command: Command, exitCode: number, code: string, message: string): never {
  return inner(command)._exit(exitCode, code, message);
}

export function errorSettingsOf(command: Command): {
  readonly helpAfter: boolean | string;
  readonly suggests: boolean;
} {
  return { helpAfter: inner(command)._showHelpAfterError, suggests: inner(command)._showSuggestionAfterError };
}

export function rawArgsOf(root: Command): readonly string[] {
  return inner(root).rawArgs ?? [];
}

/** The prototype of commander's own class, under any subclass of the host's. */
export function basePrototype(command: object): Command {
  const parent = Object.getPrototypeOf(command);
  return parent && 'parseOptions' in parent ? basePrototype(parent) : (command as Command);
}

/** A field that every version's constructor assigns. */
export const CONSTRUCTOR_FIELD = '_allowUnknownOption';
