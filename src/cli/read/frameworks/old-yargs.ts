// Reads yargs 15 and 16, which `enhance` does not support, by giving the adapter the methods that it expects.

import { captureLevel, readTexts, type Yargs } from '../../../adapters/yargs/internals.js';
import type { Handler, Level } from '../../../adapters/yargs/level.js';
import { treeFrom } from '../../../adapters/yargs/read.js';
import type { Host } from '../../../host/host.js';
import { messageOf } from '../../../system/errors.js';
import { type Interceptor, replaceMethod } from './interceptor.js';
import { yargsParse } from './yargs.js';

type ListedCommand = [declaration: string, description: string, isDefault: boolean, aliases: string[]];

interface OldYargs extends Omit<Yargs, 'getStrictCommands'> {
  getCommandInstance(): { getCommandHandlers(): Record<string, Handler> };
  getUsageInstance(): {
    showVersion(emit: unknown): void;
    getCommands(): ListedCommand[];
    getPositionalGroupName(): string;
  };
  getValidationInstance(): object;
  getParserConfiguration(): object;
  getContext(): { fullCommands: string[]; files: string[] };
  getStrictCommands?(): boolean;
  _getLoggerInstance(): { log(text: unknown): void };
  reset(aliases: object): OldYargs;
}

/** Every parse goes through this method. Instances are closures with no shared prototype, so each has its own. */
const RUNNER = '_parseArgs';

/** While this is set, a parse calls it and does nothing else. */
let insteadOfParse: (() => void) | undefined;

function commandsOf(old: OldYargs): object {
  const usage = old.getUsageInstance();
  const handlers = old.getCommandInstance().getCommandHandlers();
  const listed = usage.getCommands().map(([declaration, , isDefault, aliases]) => {
    const name = Object.keys(handlers).find((key) => handlers[key]?.original === declaration) ?? '';
    return { name, isDefault, aliases };
  });
  const translate = (text: string): string => (text === 'Positionals:' ? usage.getPositionalGroupName() : text);
  return {
    handlers,
    aliasMap: Object.fromEntries(listed.flatMap(({ name, aliases }) => aliases.map((alias) => [alias, name]))),
    defaultCommand: handlers[listed.find(({ isDefault }) => isDefault)?.name ?? '$0'],
    shim: { y18n: { __: translate } },
  };
}

function asCurrentYargs(old: OldYargs): Yargs {
  const showVersion = (emit: (version: unknown) => void): void => {
    const logger = old._getLoggerInstance();
    const { log } = logger;
    logger.log = emit;
    old.getUsageInstance().showVersion(emit);
    logger.log = log;
  };
  const internals = {
    getValidationInstance: old.getValidationInstance,
    getParserConfiguration: old.getParserConfiguration,
    getContext: old.getContext,
    getCommandInstance: () => commandsOf(old),
    getUsageInstance: () => ({ ...old.getUsageInstance(), showVersion }),
  };
  return Object.create(old, {
    getInternalMethods: { value: () => internals },
    getStrictCommands: { value: () => old.getStrictCommands?.() ?? false },
    getOptions: { value: () => ({ ...old.getOptions(), deprecatedOptions: old.getOptions().deprecatedOptions ?? {} }) },
  });
}

function levelOf(old: OldYargs): Level {
  const yargs = asCurrentYargs(old);
  return { ...captureLevel(yargs), texts: readTexts(yargs) };
}

/** Runs the builders from the root down to a command. This happens inside a parse, so that yargs restores its state. */
function build(old: OldYargs, chain: readonly Handler[]): Level {
  const context = old.getContext();
  const [settings, fullCommands, files] = [old.getParserConfiguration(), [...context.fullCommands], [...context.files]];
  let outcome: Level | Error | undefined;
  insteadOfParse = (): void => {
    // A builder may end in `.argv`.
    insteadOfParse = (): void => {};
    try {
      for (const { original, builder } of chain) {
        context.fullCommands.push(original);
        old.reset(old.getOptions().alias);
        if (typeof builder === 'function') builder(old as unknown as Yargs, false);
        else for (const [key, option] of Object.entries(builder)) old.option(key, option);
      }
      outcome = levelOf(old);
    } catch (cause) {
      outcome = new Error(`The builder of the command "${chain.at(-1)?.original}" failed: ${messageOf(cause)}`);
    }
  };
  old.parse([], true);
  insteadOfParse = undefined;
  old.parserConfiguration(settings);
  Object.assign(context, { fullCommands, files });
  if (outcome instanceof Error) throw outcome;
  return outcome as Level;
}

function hostOf(old: OldYargs): Host {
  const chains = new Map<Level, readonly Handler[]>();
  const enter = (parent: Level, handler: Handler): Level => {
    const chain = [...(chains.get(parent) ?? []), handler];
    const level = build(old, chain);
    chains.set(level, chain);
    return level;
  };
  return { options: undefined, readTree: () => treeFrom(asCurrentYargs(old), levelOf(old), enter), owns: () => false };
}

export const interceptor: Interceptor = {
  name: 'yargs',
  field: RUNNER,
  signature: '__yargsString__',
  intercept(instance, onParse) {
    // The singleton is a function, with bound copies of a real instance's methods.
    if (typeof instance === 'function' || !('getParserConfiguration' in instance)) return;
    const old = instance as OldYargs;
    replaceMethod(old, RUNNER, (original) => (...args) => {
      const [words, , isFromCommand] = args;
      const empty = { _: [], $0: old.$0 };
      if (insteadOfParse) {
        insteadOfParse();
        return empty;
      }
      const skips = !isFromCommand && onParse(yargsParse(old, hostOf(old), levelOf(old), words)) === 'skip';
      return skips ? empty : original.apply(old, args);
    });
  },
};
