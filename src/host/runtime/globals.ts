import type { Extras } from '../../spec/extra-types.js';

// A spec is saved for `answerEarly` only in a program that calls it, and must then say which extras hold each predictor.
// The list is global, because `tabwright/early` and the frameworks' entries share no file.

const NOTED = Symbol.for('tabwright.early');

export function startNotingExtras(): void {
  Reflect.set(globalThis, NOTED, notedExtras() ?? []);
}

/** What `extend` has been given. Undefined unless the program has called `answerEarly`. */
export function notedExtras(): Extras[] | undefined {
  return Reflect.get(globalThis, NOTED);
}
