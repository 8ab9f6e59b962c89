import type { UsageError } from '../../help/terminal/usage-error.js';
import { copyPrivateList } from '../../host/runtime/private-state.js';
import { copyOf } from '../../host/tree/spec-fields.js';
import type { Stream } from '../../terminal/detect.js';
import type { Handler, Keyed, Level, Options, Texts } from './level.js';

// Every use of yargs's private fields and methods. No other file knows their types.
// Tested on yargs 17 (CJS, ESM, singleton) and 18.

interface Y18n {
  __(text: string, ...args: unknown[]): string;
  __n(one: string, many: string, count: number, ...args: unknown[]): string;
}

interface Commands {
  handlers: Keyed<Handler>;
  aliasMap: Keyed<string>;
  defaultCommand: Handler | undefined;
  shim: { y18n: Y18n; process: object; Parser(args: string[], options: object): object };
  runCommand(name: string | null, ...rest: unknown[]): unknown;
}

interface Usage {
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

interface Private {
  customScriptName: boolean;
  parsed: false | { argv: Keyed<unknown> };
  getInternalMethods(): Internals;
}

/** The public methods that the adapter calls. */
export interface Yargs {
  $0: string;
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
}

const inner = (yargs: Yargs): Private => yargs as unknown as Private;
const ignore = (): undefined => undefined;

/** The instance itself, or the one behind yargs 17's singleton or `import * as yargs`. Any chained call returns it. */
export function instanceOf(cli: object, caller: string): Yargs {
  const given = cli && ((typeof Reflect.get(cli, 'parse') === 'function' ? cli : Reflect.get(cli, 'default')) as Yargs);
  const yargs = typeof given === 'function' ? (given as Yargs).global([]) : given;
  if (typeof yargs?.parse === 'function' && typeof yargs.getOptions === 'function') return yargs;
  throw new TypeError(`${caller} from 'tabwright/yargs' needs a yargs instance, such as yargs(hideBin(process.argv)).`);
}

/** This accessor and the next also serve a version that is not supported, which has no such parts. */
const commandsOf = (yargs: Yargs): Commands => inner(yargs).getInternalMethods?.().getCommandInstance?.();
/** Whether the parse has a callback, for which yargs's logger collects the text and prints nothing. */
export const hasCallback = (yargs: Yargs): boolean => inner(yargs).getInternalMethods?.().hasParseCallback?.();
const usageOf = (yargs: Yargs): Usage => inner(yargs).getInternalMethods().getUsageInstance();
const loggerOf = (yargs: Yargs): Logger => inner(yargs).getInternalMethods().getLoggerInstance();
export const logAsYargs = (yargs: Yargs, level: keyof Logger, text: string): void => loggerOf(yargs)[level](text);

export const translatorOf = (yargs: Yargs): Y18n => commandsOf(yargs).shim.y18n;
/** The subcommands of the current command. Undefined in a version that is not supported. */
export const subcommandsOf = (yargs: Yargs): Pick<Level, 'handlers' | 'aliasMap'> | undefined => commandsOf(yargs);
export const hasScriptName = (yargs: Yargs): boolean => inner(yargs).customScriptName;

/** What the latest parse has made of its line. */
export function parsedValues(yargs: Yargs): Keyed<unknown> {
  const { parsed } = inner(yargs);
  return parsed ? parsed.argv : {};
}

export function versionOf(yargs: Yargs): unknown {
  let version: unknown;
  usageOf(yargs).showVersion((given) => {
    version = given;
  });
  return version;
}

/** A throwaway instance, in the state that yargs would pass to the builder of a subcommand of `parent`. */
export function scratchBelow(real: Yargs, parent: Level, handler: Handler): Yargs {
  const { shim } = commandsOf(real);
  // The locale is shared between instances, and the constructor would reset it.
  const y18n = { ...shim.y18n, setLocale: ignore, updateLocale: ignore };
  const quiet = { ...shim, y18n, process: { ...shim.process, exit: ignore, emitWarning: ignore } };
  const scratch = new (real.constructor as new (...args: unknown[]) => Yargs)([], process.cwd(), undefined, quiet);
  scratch
    .help(parent.helpKey)
    .version('')
    .parserConfiguration(parent.settings)
    .strict(parent.isStrict)
    .strictCommands(parent.hasStrictCommands)
    .conflicts(copyOf(parent.conflicts) as object)
    .implies(copyOf(parent.implied) as object);
  for (const [name, value] of Object.entries(parent.options)) Reflect.set(scratch.getOptions(), name, copyOf(value));
  const descriptions = usageOf(scratch).getDescriptions();
  for (const key of Object.keys(descriptions)) delete descriptions[key];
  Object.assign(descriptions, parent.descriptions);
  for (const [name, keys] of Object.entries(parent.groups)) scratch.group(keys, name);
  // As yargs does before it calls a subcommand's builder.
  inner(scratch).getInternalMethods().getContext().fullCommands.push(handler.original);
  inner(scratch).getInternalMethods().reset(parent.options.alias);
  // A builder may end in `.argv`, which must not run handlers or middleware.
  // `.argv` returns the result of parsing an empty command line, with no config file read.
  const parse = (): object => ({
    ...shim.Parser([], { ...scratch.getOptions(), config: {}, configuration: captureLevel(scratch).settings }),
    $0: real.$0,
  });
  Object.defineProperty(scratch, 'argv', { get: parse });
  return Object.assign(scratch, { $0: real.$0, parse, showHelp: () => scratch, getHelp: async () => '' });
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
    const internals = inner(yargs).getInternalMethods();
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

/** Captures the current command's declarations by reference, which is cheap enough for every run. */
export function captureLevel(yargs: Yargs): Level {
  const internals = inner(yargs).getInternalMethods();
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

export function readTexts(yargs: Yargs): Texts {
  const { example, epilog } = usageOf(yargs);
  return { examples: copyPrivateList(() => example('')), epilogs: copyPrivateList(() => epilog('')) };
}

/** The current command's declarations, with those that are too costly to read in a normal run. */
export function readWholeLevel(yargs: Yargs): Level {
  return { ...captureLevel(yargs), texts: readTexts(yargs), helpKey: helpKeyOf(yargs) };
}

/** A field that the constructor assigns. */
export const CONSTRUCTOR_FIELD = 'customScriptName';

/** Whether `print` is the function that yargs 18 prints `--help` with. If minified, it is mistaken for a host's. */
function isOwnHelpPrinter(print: unknown): boolean {
  return typeof print === 'function' && String(print).includes('_YargsInstance_logger');
}

type AroundParse = (args: unknown, parseAsUsual: () => unknown) => unknown;

/**
 * Calls `around` in place of each parse that is given arguments; yargs parses again, with none, for each command that
 * it enters. `key` is the runner's, or by default that of versions before 17. Returns whether there is such a method.
 */
export function aroundEachParse(yargs: Yargs, around: AroundParse, key: PropertyKey = '_parseArgs'): boolean {
  const run = Reflect.get(yargs, key);
  const parse = (args: unknown, ...rest: unknown[]): unknown => {
    const parseAsUsual = (): unknown => run.call(yargs, args, ...rest);
    return args == null ? parseAsUsual() : around(args, parseAsUsual);
  };
  return Boolean(run) && Reflect.set(yargs, key, parse);
}

/** Calls `listener` before a parse enters a command. The default command's name is null. */
export function beforeEachCommand(yargs: Yargs, listener: (name: string | null) => void): void {
  const commands = commandsOf(yargs);
  const { runCommand } = commands;
  commands.runCommand = (name, ...rest): unknown => {
    listener(name);
    return runCommand.call(commands, name, ...rest);
  };
}

/** Adds each example and epilog that is given from now on to the lists of `current` too. */
export function recordTexts(yargs: Yargs, current: () => Texts): void {
  const usage = usageOf(yargs);
  const { example, epilog } = usage;
  usage.example = (command, description): void => {
    current().examples.push([command, description]);
    example(command, description);
  };
  usage.epilog = (text): void => {
    current().epilogs.push(text);
    epilog(text);
  };
}

/** What takes the place of yargs's own help. `Snapshot` is what a page can be made from later. */
export interface HelpSource<Snapshot> {
  /** Undefined leaves the page to yargs. Without `printedTo`, the text is for the host, and not for a terminal. */
  page(snapshot: Snapshot | undefined, printedTo?: Stream): string | undefined;
  snapshot(): Snapshot;
  /** Calls `log`, which prints a page. Returns what to say after it. */
  print(log: () => void): string | undefined;
  error(failure: Pick<UsageError, 'message' | 'showsHelp' | 'hasHint'>): string;
}

/** The stream, unless what is logged to it goes to a callback. */
export const loggedTo = (yargs: Yargs, stream: Stream): Stream | undefined => (hasCallback(yargs) ? undefined : stream);

export function replaceHelp<Snapshot>(yargs: Yargs, ours: HelpSource<Snapshot>): void {
  const usage = usageOf(yargs);
  const logger = loggerOf(yargs);
  const { help, showHelp, fail } = usage;
  let hasShownHelp = false;
  let cached: Snapshot | undefined;
  const page = (stream?: Stream): string => ours.page(cached, stream && loggedTo(yargs, stream)) ?? help();

  // yargs renders help after every subcommand, in case an async handler asks later. We save a snapshot instead.
  usage.cacheHelpMessage = (): void => {
    cached = ours.snapshot();
  };
  usage.clearCachedHelpMessage = (): void => {
    cached = undefined;
  };
  usage.hasCachedHelpMessage = (): boolean => cached !== undefined;
  usage.help = (): string => page();
  const showPage = (level: unknown): void => {
    if (level === 'log' || level === 'error') {
      logger[level](page(level === 'log' ? process.stdout : process.stderr));
    } else if (typeof level === 'function' && isOwnHelpPrinter(level)) {
      level(page(process.stdout));
    } else if (typeof level === 'function') {
      // A host's function gets plain text. If it passes that on to the logger, the page is rendered again, styled.
      const text = page();
      const { log } = logger;
      logger.log = (...parts): void =>
        parts[0] === text && !hasCallback(yargs) ? log(page(process.stdout)) : log(...parts);
      try {
        level(text);
      } finally {
        logger.log = log;
      }
    } else showHelp(level);
  };
  // The pager takes the place of the logger's call, because yargs exits right after that call.
  usage.showHelp = (level = 'error'): void => {
    hasShownHelp = true;
    const { log } = logger;
    logger.log = (...parts): void => {
      const note = ours.print(() => log(...parts));
      if (note) logger.error(note);
    };
    try {
      showPage(level);
    } finally {
      logger.log = log;
    }
  };
  // yargs logs the message only where the host has no handler of its own. It is held back until yargs has either gone
  // on to the hint of `showHelpOnFail`, which has no getter, or come to its end.
  usage.fail = (message, cause): void => {
    hasShownHelp = false;
    const [{ error }, { exit }] = [logger, yargs];
    let isHeld = false;
    const release = (hasHint: boolean): void => {
      if (!isHeld) return;
      isHeld = false;
      error(ours.error({ message: String(message), showsHelp: hasShownHelp, hasHint }));
    };
    logger.error = (...parts): void => {
      release(true);
      isHeld = Boolean(message) && parts[0] === message;
      if (!isHeld) error(...parts);
    };
    yargs.exit = (...args): void => {
      release(false);
      exit.apply(yargs, args);
    };
    try {
      fail(message, cause);
    } finally {
      [logger.error, yargs.exit] = [error, exit];
      release(false);
    }
  };
}
