import type { Extras } from '../../spec/extra-types.js';

// What `tabwright/early` tells a framework's entry. The two share no file, so it is kept under global symbols.

const NOTED = Symbol.for('tabwright.early');
const TAKEN_FOR_REQUEST = Symbol.for('tabwright.request');

/** A spec is saved for `answerEarly` only in a program that calls it, and must say which extras hold each predictor. */
export function startNotingExtras(): void {
  Reflect.set(globalThis, NOTED, notedExtras() ?? []);
}

/** What `extend` has been given. Undefined unless the program has called `answerEarly`. */
export function notedExtras(): Extras[] | undefined {
  return Reflect.get(globalThis, NOTED);
}

export function noteTakenForRequest(): void {
  Reflect.set(globalThis, TAKEN_FOR_REQUEST, true);
}

/** Whether `isCompletionRequest` has told the program that this run is a request. */
export function isTakenForRequest(): boolean {
  return TAKEN_FOR_REQUEST in globalThis;
}
