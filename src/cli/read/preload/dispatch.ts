import { isCommandName } from '../help-text/command-term.js';

const MAX_WORDS = 12;

/**
 * Some programs choose what to load by their first argument, as in `['dev', 'build'].includes(args[0])`, and no help
 * lists those words. This records the arrays that are searched for our `--help`. Returns a function that stops watching
 * and returns the words. Words that a program looks up in any other way are missed.
 */
export function watchDispatch(): () => string[] {
  const { includes } = Array.prototype;
  const words = new Set<string>();
  const isName = (item: unknown): item is string => typeof item === 'string' && isCommandName(item);
  function watching(this: unknown[], ...args: [unknown, number?]): boolean {
    if (args[0] === '--help' && Array.isArray(this) && this.length <= MAX_WORDS && this.every(isName))
      for (const word of this) words.add(word);
    return Reflect.apply(includes, this, args);
  }
  Reflect.set(Array.prototype, 'includes', watching);
  return () => {
    if (Array.prototype.includes === watching) Reflect.set(Array.prototype, 'includes', includes);
    return [...words].slice(0, MAX_WORDS);
  };
}
