import { captureLevel, type Handler, type Level, type Texts, type Yargs } from './internals.js';

/** A command that a parse has entered, and the state that it left behind. */
export interface Entered {
  readonly from: Level;
  readonly handler: Handler;
  /** Null for the default command. */
  readonly name: string | null;
}

/** Where a parse stands. */
export interface Position {
  readonly trail: readonly Entered[];
  readonly level: Level;
}

export interface Watcher {
  /** The last command line. */
  args: readonly string[];
  position(): Position;
  /** The examples and epilogs given to the current command since `enhance`. */
  texts(): Texts;
}

/** Follows a live instance, since yargs forgets each command as it enters the next. This runs in every parse. */
export function watch(yargs: Yargs): Watcher {
  const commands = yargs.getInternalMethods().getCommandInstance();
  const usage = yargs.getInternalMethods().getUsageInstance();
  const recorded = new WeakMap<object, Texts>();
  let entered: readonly Entered[] = [];

  const position = (): Position => {
    // After a parse, yargs is back at a level that it has left.
    const back = entered.findIndex(({ from }) => from.handlers === commands.handlers);
    return { trail: back < 0 ? entered : entered.slice(0, back), level: captureLevel(yargs) };
  };
  const texts = (): Texts => {
    if (!recorded.has(commands.handlers)) recorded.set(commands.handlers, { examples: [], epilogs: [] });
    return recorded.get(commands.handlers) as Texts;
  };

  const { runCommand } = commands;
  commands.runCommand = (name, ...rest): unknown => {
    const { trail, level } = position();
    const handler =
      (name && (level.handlers[name] ?? level.handlers[level.aliasMap[name] ?? ''])) || level.defaultCommand;
    if (handler) entered = [...trail, { from: level, handler, name }];
    return runCommand.call(commands, name, ...rest);
  };
  const { example, epilog } = usage;
  usage.example = (command, description): void => {
    texts().examples.push([command, description]);
    example(command, description);
  };
  usage.epilog = (text): void => {
    texts().epilogs.push(text);
    epilog(text);
  };
  return { args: [], position, texts };
}
