import type { Relay } from '../../complete/script/script.js';
import type { Spec } from '../../spec/types.js';
import type { SpecSource } from '../read/source.js';

// A program that is not enhanced must never get a request, so its scripts and loaders send theirs to
// `tabwright --relay-completion [--extras=<file>] <source> …`. Installed loaders contain these words, which makes them
// a stored format.

export const RELAY_FLAG = '--relay-completion';
export const EXTRAS_PREFIX = '--extras=';
/** In place of a source: print a known tool's values. Its name, a key of its extras and its project follow. */
export const KNOWN_VALUES = '--known-values';
/** As the source: the spec comes on standard input. */
export const FROM_INPUT = '-';
/** As the source: read the executable that was typed. */
export const FROM_PROGRAM = '.';

/** An enhanced program answers for itself. */
export function answersItself(spec: Spec): boolean {
  return spec.completion?.flag !== undefined;
}

/** The extras file that a loader's relay command names. */
export function extrasIn(relay: Relay): string | undefined {
  return relay.find((word) => word.startsWith(EXTRAS_PREFIX))?.slice(EXTRAS_PREFIX.length);
}

export function scriptRelay(spec: Spec): Relay {
  return answersItself(spec) ? [] : ['tabwright', RELAY_FLAG, FROM_INPUT];
}

/**
 * A loader's relay command. `extras` is an absolute path; with it, even an enhanced program needs the relay, because
 * the program does not know of that file. So does a program that makes no tables.
 */
export function loaderRelay(spec: Spec, { kind, file }: SpecSource, extras?: string): Relay {
  if (answersItself(spec) && !spec.completion?.predictorsOnly && !extras) return [];
  return ['tabwright', RELAY_FLAG, ...(extras ? [EXTRAS_PREFIX + extras] : []), kind === 'spec' ? file : FROM_PROGRAM];
}
