// commander's private fields as they were in each version from 2 on. Tested on 2.9, 2.20 and the last of 3 to 8.

export interface AnyOption {
  readonly flags: string;
  readonly short?: string;
  readonly long?: string;
  readonly description?: string;
  /** Numbers in early versions. */
  readonly required?: unknown;
  readonly optional?: unknown;
  readonly variadic?: boolean;
  readonly mandatory?: boolean;
  readonly hidden?: boolean;
  readonly defaultValue?: unknown;
  readonly defaultValueDescription?: string;
  readonly argChoices?: readonly unknown[];
  readonly envVar?: string;
}

export interface AnyArgument {
  /** A method from version 8. */
  readonly name: string | (() => string);
  readonly description?: string;
  readonly required?: boolean;
  readonly variadic?: boolean;
  readonly argChoices?: readonly unknown[];
}

export interface AnyCommand extends NodeJS.EventEmitter {
  readonly commands: readonly AnyCommand[];
  readonly options: readonly AnyOption[];
  readonly parent?: AnyCommand | null;
  readonly _name?: string;
  readonly _description?: string;
  readonly _usage?: string;
  readonly _version?: string;
  readonly _args: readonly AnyArgument[];
  readonly _argsDescription?: Readonly<Record<string, string>>;
  readonly _allowUnknownOption?: boolean;
  // Up to version 4.
  readonly _alias?: string;
  readonly _noHelp?: boolean;
  readonly _execs?: Set<string> | Readonly<Record<string, boolean>>;
  readonly executables?: boolean;
  readonly defaultExecutable?: string;
  // From version 5 on.
  readonly _aliases?: readonly string[];
  readonly _hidden?: boolean;
  readonly _allowExcessArguments?: boolean;
  readonly _actionHandler?: unknown;
  readonly _executableHandler?: boolean;
  readonly _defaultCommandName?: string | null;
  readonly _enablePositionalOptions?: boolean;
  readonly _passThroughOptions?: boolean;
  readonly _lifeCycleHooks?: { readonly preSubcommand?: readonly unknown[] };
  readonly _helpFlags?: string;
  readonly _helpDescription?: string;
  readonly _hasHelpOption?: boolean;
  readonly _helpOption?: unknown;
  readonly _helpCommandName?: string;
  readonly _helpCommandDescription?: string;
  readonly _hasImplicitHelpCommand?: unknown;
  _lazyHasImplicitHelpCommand?(): unknown;
}

export function isReadable(command: AnyCommand): boolean {
  return [command.commands, command.options, command._args].every(Array.isArray);
}

export function aliasesOf(command: AnyCommand): readonly string[] {
  return command._aliases ?? (command._alias ? [command._alias] : []);
}

export function isExternal({ _executableHandler, _name = '', parent }: AnyCommand): boolean {
  const executables = parent?._execs;
  return _executableHandler ?? (executables instanceof Set ? executables.has(_name) : executables?.[_name] === true);
}

export function hasAction(command: AnyCommand): boolean {
  // Up to version 4, an action is a listener on the parent.
  const [emitter, event] = command.parent ? [command.parent, command._name] : [command, '*'];
  return (
    Boolean(command._actionHandler) || [`command:${event}`, `${event}`].some((name) => emitter.listenerCount(name))
  );
}

export function hasHelpFlag({ _hasHelpOption, _helpOption }: AnyCommand): boolean {
  return _hasHelpOption !== false && _helpOption !== null;
}

export function hasHelpCommand(command: AnyCommand): boolean {
  const ask = command._lazyHasImplicitHelpCommand ?? command._hasImplicitHelpCommand;
  return Boolean(typeof ask === 'function' ? ask.call(command) : command.executables);
}
