import type { Host } from '../../../host/host.js';

/** The names of a command and its ancestors, without the program's. */
export type Path = readonly string[];

/** When a parse may run. A parse that could call the program's actions runs only in a confined process. */
export type WhenToParse = 'always' | 'only if confined';

/** A command that may be declared later, or in another executable. */
export interface LateCommand {
  readonly path: Path;
  /** The command is a separate executable, so it certainly has its own page. For other commands, that is a guess. */
  readonly isStandAlone?: boolean;
}

/** A call of a framework's `parse`, before it has done anything. */
export interface CaughtParse {
  readonly program: object;
  readonly host: Host;
  /** The program has asked the framework for the text of its help, perhaps to rearrange it. */
  readonly isForHelp?: boolean;
  /** If the command at `path` may be declared only after this parse: when the parse may run. Otherwise undefined. */
  whenToParseFor(path: Path): WhenToParse | undefined;
  lateCommands(): LateCommand[];
}

/** Called before each parse, and may never return. `run` lets the parse run; `skip` makes it return an empty result. */
export type OnParse = (parse: CaughtParse) => 'run' | 'skip';

/** How to catch a framework in a program that does not call `enhance`. */
export interface Interceptor {
  /** The framework's package. */
  readonly name: string;
  /** A property that the constructor of its program object assigns. */
  readonly field: string;
  /** Text that stays in its source when it is bundled. */
  readonly signature: string;
  /** If `instance` is this framework's program object, makes every parse of its class call `onParse` first. */
  intercept(instance: object, onParse: OnParse): void;
}

type Method<T> = (this: T, ...args: unknown[]) => unknown;

const replacements = new WeakSet<object>();

/** Replaces a method, if it is there and was not replaced before. */
export function replaceMethod<T>(owner: object, key: PropertyKey, replace: (original: Method<T>) => Method<T>): void {
  const original = Reflect.get(owner, key);
  if (typeof original !== 'function' || replacements.has(original)) return;
  const replacement = replace(original);
  replacements.add(replacement);
  Reflect.set(owner, key, replacement);
}

/** Whether the words given to a parse, as a list or a line, hold the `--help` that we passed. */
export function hasHelpWord(words: unknown): boolean {
  return (typeof words === 'string' ? words.split(' ') : Array.isArray(words) ? words : process.argv).some(
    (word) => word === '--help',
  );
}
