import { captureLevel, commandsOf, type Handler, type Level, type Texts, usageOf, type Yargs } from './internals.js';

/** A command that a parse has entered, and the parent's level at that moment. */
export interface Entered {
  readonly from: Level;
  readonly handler: Handler;
  /** Null for the default command. */
  readonly name: string | null;
}

/** The commands that a parse has entered so far, and the current level. */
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

/** Records the commands that a parse enters, since yargs forgets each as it enters the next. Runs in every parse. */
export function watch(yargs: Yargs): Watcher {
  const commands = commandsOf(yargs);
  const usage = usageOf(yargs);
  const recorded = new WeakMap<object, Texts>();
  let entered: readonly Entered[] = [];

  const position = (): Position => {
    // After a parse, yargs restores an earlier level, so the trail is cut back to that level.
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
