// Catches what a program declares to `util.parseArgs`, meow, arg or sade, and lets it run on to print its help.
//
// The three packages are often bundled or loaded as ES modules, and a confined program cannot use Node's loader hooks.
// So each is recognised by a built-in function or a property that it uses. If a version stops doing so, nothing is
// caught, and the program is read from its help text alone.
import { syncBuiltinESMExports } from 'node:module';
import util from 'node:util';
import { isRecord } from '../../../spec/shape.js';
import type { Command, Flag } from '../../../spec/types.js';
import { hasHelpWord, type Path } from '../frameworks/interceptor.js';
import { argFlags, meowChoices, parseArgsFlags, sadeCommands, sadeFlags, yargsParserFlags } from './declarations.js';

/** The flags that a program declared for one call of a parser. `takes` is undefined where the parser does not know. */
export type Declaration = readonly Flag[];

export interface Declared {
  /** One for each call of a parser. */
  readonly declarations: readonly Declaration[];
  /** The program's commands, without their flags, if its parser knows them. */
  readonly commands: readonly Command[];
}

/** More than a program needs for its own arguments. */
const MAX_DECLARATIONS = 20;

let isObserving = false;

/** Calls `observe` after each call of a built-in function, whose result and errors stay as they were. */
function afterEachCall(owner: object, name: string, observe: (args: unknown[], result: unknown) => void): void {
  const original = Reflect.get(owner, name);
  if (typeof original !== 'function') return;
  const apply = (target: typeof original, self: unknown, args: unknown[]): unknown => {
    let result: unknown;
    try {
      result = Reflect.apply(target, self, args);
      return result;
    } finally {
      // A strict parser throws at our `--help`, and the program may print its help in answer.
      if (!isObserving) quietly(() => observe(args, result));
    }
  };
  Reflect.set(owner, name, new Proxy(original, { apply }));
}

function quietly(work: () => void): void {
  isObserving = true;
  try {
    work();
  } catch {
    // An object that only resembled a declaration must not make the program fail.
  } finally {
    isObserving = false;
  }
}

/** Node ignores `allowNegative` before 20.16 and 22.4. */
function knowsNegatives(): boolean {
  const config = { args: ['--no-a'], strict: false, allowNegative: true };
  return 'a' in util.parseArgs(config).values;
}

/** Starts watching. Returns a function that gives the declarations so far, for the command at `path`. */
export function watchParsers(path: Path): () => Declared {
  const declarations: Declaration[] = [];
  const commands: Command[] = [];
  const sadePrograms: object[] = [];
  const choices = new Map<string, string[]>();
  const add = (flags: Declaration): void => {
    if (flags.length > 0 && declarations.length < MAX_DECLARATIONS) declarations.push(flags);
  };

  afterEachCall(util, 'parseArgs', ([config]) => {
    if (isRecord(config) && hasHelpWord(config.args))
      add(parseArgsFlags(config.options, config.allowNegative === true && knowsNegatives()));
  });
  syncBuiltinESMExports();

  // arg begins by listing the keys of its table.
  afterEachCall(Object, 'keys', ([table], keys) => {
    if ((keys as string[])[0]?.startsWith('-')) add(argFlags(table as object));
  });

  // meow lists its flags, and then calls yargs-parser, which copies its options over a table of defaults.
  afterEachCall(Object, 'entries', (_, entries) => {
    for (const [name, list] of meowChoices(entries as [string, unknown][])) choices.set(name, list);
  });
  afterEachCall(Object, 'assign', ([, ...sources], options) => {
    const isParser = isRecord(options) && Object.hasOwn(options, 'configObjects') && Object.hasOwn(options, 'narg');
    if (isParser && sources.length === 1) add(yargsParserFlags(options, choices));
  });

  // sade's constructor assigns `curr`.
  Object.defineProperty(Object.prototype, 'curr', {
    configurable: true,
    set(this: object, value: unknown): void {
      Reflect.defineProperty(this, 'curr', { value, configurable: true, enumerable: true, writable: true });
      if (Object.hasOwn(this, 'tree') && Object.hasOwn(this, 'bin')) sadePrograms.push(this);
    },
  });

  return () => {
    for (const program of sadePrograms.splice(0))
      quietly(() => {
        add(sadeFlags(program, path));
        if (commands.length === 0) commands.push(...sadeCommands(program));
      });
    return { declarations, commands };
  };
}
