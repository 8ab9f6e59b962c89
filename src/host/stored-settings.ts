import type { Extras } from '../spec/types.js';
import type { EnhanceOptions } from './options.js';

// The arguments of `enhance` and `extend` are stored on the framework's objects under registered symbols, so that every
// chunk, and any other copy of Tabwright, can find them.

const EXTRAS = Symbol.for('tabwright.extras');
const OPTIONS = Symbol.for('tabwright.options');

export function defineHidden(target: object, key: symbol, value: unknown): void {
  Object.defineProperty(target, key, { value, configurable: true });
}

export function extrasOf(target: object): readonly Extras[] {
  return Reflect.get(target, EXTRAS) ?? [];
}

export function addExtras(target: object, extras: Extras): void {
  defineHidden(target, EXTRAS, [...extrasOf(target), extras]);
}

/** Undefined for a program that is not enhanced. */
export function optionsOf(target: object): EnhanceOptions | undefined {
  return Reflect.get(target, OPTIONS);
}

/** Says whether this is the first call for `target`; a later one only changes the options. */
export function setOptions(target: object, options: EnhanceOptions | undefined): boolean {
  const earlier = optionsOf(target);
  defineHidden(target, OPTIONS, earlier ? { ...earlier, ...options } : (options ?? {}));
  return !earlier;
}
