import { copyPrivateList } from '../../host/runtime/private-state.js';

// Every use of yargs's internals: their types and accessors. Tested on yargs 17 (CJS, ESM, singleton) and 18.

type Keyed<T> = Record<string, T>;

export interface Options
  extends Record<
    'array' | 'boolean' | 'count' | 'string' | 'number' | 'normalize' | 'local' | 'hiddenOptions',
    string[]
  > {
  key: Keyed<unknown>;
  alias: Keyed<string[]>;
  narg: Keyed<number>;
  choices: Keyed<unknown[]>;
  default: Keyed<unknown>;
  defaultDescription: Keyed<string>;
  demandedOptions: Keyed<unknown>;
  demandedCommands: Keyed<{ min: number; max: number } | undefined>;
  deprecatedOptions: Keyed<string | boolean | undefined>;
  envPrefix?: string | true;
  showHiddenOpt?: string;
}

export interface Positional {
  readonly cmd: readonly string[];
  readonly variadic: boolean;
}

export interface Handler {
  readonly original: string;
  readonly description?: string | false;
  readonly deprecated?: string | boolean;
  readonly builder: Keyed<object> | ((yargs: Yargs, helpOrVersion: boolean) => unknown);
  readonly demanded: readonly Positional[];
  readonly optional: readonly Positional[];
}

interface Y18n {
  __(text: string, ...args: unknown[]): string;
  __n(one: string, many: string, count: number, ...args: unknown[]): string;
}

export interface Commands {
  handlers: Keyed<Handler>;
  aliasMap: Keyed<string>;
  defaultCommand: Handler | undefined;
  shim: { y18n: Y18n; process: object; Parser(args: string[], options: object): object };
  runCommand(name: string | null, ...rest: unknown[]): unknown;
}

export interface Usage {
  help(): string;
  showHelp(level?: unknown): void;
  showVersion(emit: (version: unknown) => void): void;
  fail(message?: string | null, error?: Error | string): void;
  example(command: string, description?: string): void;
  epilog(text: string): void;
  describe(key: string, text: string): void;
  cacheHelpMessage(): void;
  clearCachedHelpMessage(): void;
  hasCachedHelpMessage(): boolean;
  getDescriptions(): Keyed<string | undefined>;
  getUsage(): [string, string][];
  getUsageDisabled(): boolean;
  getWrap?(): number | null;
}

type Logger = Record<'log' | 'error', (...args: unknown[]) => void>;

interface Internals {
  getCommandInstance(): Commands;
  getUsageInstance(): Usage;
  getValidationInstance(): { getConflicting(): Keyed<(string | undefined)[]>; getImplied(): Level['implied'] };
  getContext(): { commands: string[]; fullCommands: string[] };
  getParserConfiguration(): Keyed<boolean | string | undefined>;
  getUsageConfiguration?(): Keyed<unknown>;
  getLoggerInstance(): Logger;
  hasParseCallback(): boolean;
  reset(aliases: Keyed<string[]>): Yargs;
}

export interface Yargs {
  $0: string;
  customScriptName: boolean;
  parsed: false | { argv: Keyed<unknown> };
  getInternalMethods(): Internals;
  getOptions(): Options;
  getGroups(): Keyed<string[]>;
  getStrict(): boolean;
  getStrictCommands(): boolean;
  global(keys: string[]): Yargs;
  group(keys: string[], name: string): Yargs;
  conflicts(conflicts: object): Yargs;
  implies(implied: object): Yargs;
  option(key: string, settings: object): Yargs;
  parserConfiguration(settings: object): Yargs;
  strict(enabled: boolean): Yargs;
  strictCommands(enabled: boolean): Yargs;
  help(key?: string | false): Yargs;
  version(version: string): Yargs;
  locale(): string;
  parse(...args: unknown[]): unknown;
  parseAsync?(...args: unknown[]): unknown;
  getExitProcess(): boolean;
  exit(code: number, error?: Error): void;
  /** Before version 17, every parse goes through this method, including a parse by the `argv` getter. */
  _parseArgs?(args: unknown, ...rest: unknown[]): unknown;
}

/** The instance itself, or the one behind yargs 17's singleton or `import * as yargs`. Any chained call returns it. */
export function instanceOf(cli: object, caller: string): Yargs {
  const given = cli && ((typeof Reflect.get(cli, 'parse') === 'function' ? cli : Reflect.get(cli, 'default')) as Yargs);
  const yargs = typeof given === 'function' ? (given as Yargs).global([]) : given;
  if (typeof yargs?.parse === 'function' && typeof yargs.getOptions === 'function') return yargs;
  throw new TypeError(`${caller} from 'tabwright/yargs' needs a yargs instance, such as yargs(hideBin(process.argv)).`);
}

/** This accessor and the next also serve a version that is not supported, which has no such parts. */
export const commandsOf = (yargs: Yargs): Commands => yargs.getInternalMethods?.().getCommandInstance?.();
/** Whether the parse has a callback, for which yargs's logger collects the text and prints nothing. */
export const hasCallback = (yargs: Yargs): boolean => yargs.getInternalMethods?.().hasParseCallback?.();
export const usageOf = (yargs: Yargs): Usage => yargs.getInternalMethods().getUsageInstance();
export const loggerOf = (yargs: Yargs): Logger => yargs.getInternalMethods().getLoggerInstance();

/** Does to an instance what yargs does before it calls a subcommand's builder. */
export function enterCommand(yargs: Yargs, { original }: Handler, aliases: Keyed<string[]>): void {
  yargs.getInternalMethods().getContext().fullCommands.push(original);
  yargs.getInternalMethods().reset(aliases);
}

/** Whether a module's exports are yargs 17's singleton, with `real` behind it. */
export function isFacadeOf(real: Yargs, exports: unknown): exports is Yargs {
  const isSingleton = typeof exports === 'function' && Object.hasOwn(exports, 'getInternalMethods');
  return isSingleton && usageOf(exports as unknown as Yargs) === usageOf(real);
}

/**
 * The symbol key of the method that every parse calls. It receives the arguments that `yargs(args)` keeps private.
 * Replacing `parse` would not be enough: the singleton's `parse` is bound to the original method.
 */
export function runnerKey(yargs: object): symbol | undefined {
  return privateKey(yargs, 'runYargsParserAndExecuteCommands');
}

function privateKey(yargs: object, name: string): symbol | undefined {
  return Object.getOwnPropertySymbols(Object.getPrototypeOf(yargs)).find(({ description }) => description === name);
}

/**
 * The key of the flag for which yargs itself shows help, or false if there is none. It has no getter, but
 * `addHelpOpt(false)` begins by deleting that flag, and is stopped there before it changes anything.
 */
export function helpKeyOf(yargs: Yargs): string | false {
  const deleteFlag = privateKey(yargs, 'deleteFromParserHintObject');
  const stop = (key: string): never => {
    throw key;
  };
  if (!deleteFlag || !Reflect.set(yargs, deleteFlag, stop)) return false;
  try {
    Object.getPrototypeOf(yargs).addHelpOpt.call(yargs, false);
    return false;
  } catch (key) {
    return typeof key === 'string' && key;
  } finally {
    Reflect.deleteProperty(yargs, deleteFlag);
  }
}

/**
 * The width that the author has set with `wrap`. Where there is none, yargs's getter asks for the terminal's width,
 * and is stopped there.
 */
export function wrapWidthOf(yargs: Yargs): number | undefined {
  const { shim } = commandsOf(yargs);
  const real = shim.process;
  try {
    shim.process = {
      get stdColumns(): never {
        throw undefined;
      },
    };
    return usageOf(yargs).getWrap?.() || undefined;
  } catch {
    return undefined;
  } finally {
    Reflect.set(shim, 'process', real);
  }
}

/** The names and aliases of the commands before version 17. Undefined in later versions. */
export function oldCommandWords(yargs: Yargs): string[] | undefined {
  return (yargs as { getCommandInstance?(): { getCommands(): string[] } }).getCommandInstance?.().getCommands();
}

/** Why this version of yargs is unsupported, or undefined if it is supported. */
export function whyUnsupported(yargs: Yargs): string | undefined {
  try {
    const internals = yargs.getInternalMethods();
    const { handlers, aliasMap, shim, runCommand } = internals.getCommandInstance();
    const { help, cacheHelpMessage, getDescriptions, getUsage } = internals.getUsageInstance();
    const { getConflicting } = internals.getValidationInstance();
    const parts = [
      handlers,
      aliasMap,
      shim.y18n,
      runCommand,
      help,
      cacheHelpMessage,
      getDescriptions,
      getUsage,
      getConflicting,
    ];
    if (parts.every(Boolean) && runnerKey(yargs) && captureLevel(yargs).options.key && internals.getLoggerInstance())
      return undefined;
  } catch {}
  return 'This version of yargs is not supported: its internals are not where they were. Tabwright reads yargs 17 and 18.';
}

/** The lists of examples and epilogs, which have no getter. */
export interface Texts {
  readonly examples: [command: string, description?: string][];
  readonly epilogs: string[];
}

/** References to one command's declarations. They stay valid: yargs makes new objects when it enters a subcommand. */
export interface Level {
  readonly options: Options;
  readonly descriptions: Keyed<string | undefined>;
  readonly groups: Keyed<string[]>;
  readonly conflicts: Keyed<(string | undefined)[]>;
  /** What each key needs: another key, the absence of one as `--no-key`, or a number of operands. */
  readonly implied: Keyed<(string | number)[]>;
  readonly settings: Keyed<boolean | string | undefined>;
  readonly usage: readonly [string, string][] | undefined;
  readonly isStrict: boolean;
  readonly hasStrictCommands: boolean;
  /** The subcommands. This object is also the key under which the level's extras are stored. */
  readonly handlers: Keyed<Handler>;
  readonly aliasMap: Keyed<string>;
  readonly defaultCommand: Handler | undefined;
  readonly texts?: Texts;
  readonly helpKey?: string | false;
}

/** Captures the current command's declarations by reference, which is cheap enough for every run. */
export function captureLevel(yargs: Yargs): Level {
  const internals = yargs.getInternalMethods();
  const usage = internals.getUsageInstance();
  const { handlers, aliasMap, defaultCommand } = internals.getCommandInstance();
  return {
    options: yargs.getOptions(),
    descriptions: usage.getDescriptions(),
    groups: yargs.getGroups(),
    conflicts: internals.getValidationInstance().getConflicting(),
    implied: internals.getValidationInstance().getImplied(),
    settings: internals.getParserConfiguration(),
    usage: usage.getUsageDisabled() ? undefined : usage.getUsage(),
    isStrict: yargs.getStrict(),
    hasStrictCommands: yargs.getStrictCommands(),
    handlers,
    aliasMap,
    defaultCommand,
  };
}

export function readTexts({ example, epilog }: Pick<Usage, 'example' | 'epilog'>): Texts {
  return { examples: copyPrivateList(() => example('')), epilogs: copyPrivateList(() => epilog('')) };
}

/** The current command's declarations, with those that are too costly to read in a normal run. */
export function readWholeLevel(yargs: Yargs): Level {
  return { ...captureLevel(yargs), texts: readTexts(usageOf(yargs)), helpKey: helpKeyOf(yargs) };
}

/** A field that the constructor assigns. */
export const CONSTRUCTOR_FIELD = 'customScriptName';

/** Whether `print` is the function that yargs 18 prints `--help` with. If minified, it is mistaken for a host's. */
export function isOwnHelpPrinter(print: unknown): boolean {
  return typeof print === 'function' && String(print).includes('_YargsInstance_logger');
}
