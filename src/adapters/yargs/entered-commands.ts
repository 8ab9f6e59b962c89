import { beforeEachCommand, captureLevel, recordTexts, subcommandsOf, type Yargs } from './internals.js';
import type { Handler, Level, Texts } from './level.js';

/** A command that a parse has entered, and the parent's level at that moment. */
export interface Entered {
  readonly from: Level;
  readonly handler: Handler;
  /** Null for the default command. */
  readonly name: string | null;
}

/** The commands that a parse has entered so far, and the current level. */
export interface ParsePosition {
  readonly trail: readonly Entered[];
  readonly level: Level;
}

/** How far yargs has come with a line. */
export interface Progress {
  /** The last command line. */
  args: readonly string[];
  position(): ParsePosition;
  /** The examples and epilogs given to the current command since `enhance`. */
  texts(): Texts;
}

/** Records the commands that a parse enters, since yargs forgets each as it enters the next. Runs in every parse. */
export function followParses(yargs: Yargs): Progress {
  const recorded = new WeakMap<object, Texts>();
  let entered: readonly Entered[] = [];

  const position = (): ParsePosition => {
    const level = captureLevel(yargs);
    // After a parse, yargs restores an outer level, so the trail is cut back to that level.
    const back = entered.findIndex(({ from }) => from.handlers === level.handlers);
    return { trail: back < 0 ? entered : entered.slice(0, back), level };
  };
  const texts = (): Texts => {
    const { handlers } = subcommandsOf(yargs) as Level;
    if (!recorded.has(handlers)) recorded.set(handlers, { examples: [], epilogs: [] });
    return recorded.get(handlers) as Texts;
  };

  beforeEachCommand(yargs, (name) => {
    const { trail, level } = position();
    const handler =
      (name && (level.handlers[name] ?? level.handlers[level.aliasMap[name] ?? ''])) || level.defaultCommand;
    if (handler) entered = [...trail, { from: level, handler, name }];
  });
  recordTexts(yargs, texts);
  return { args: [], position, texts };
}
