import type { Extras } from '../spec/extra-types.js';
import { completionOptions, helpOptions, type Settings } from './host.js';
import type { CoreOptions, EnhanceOptions, Part } from './options.js';
import { notedExtras } from './runtime/globals.js';

// The arguments of `enhance` and `extend` are stored on the framework's objects under registered symbols, so that every
// chunk, and any other copy of Tabwright, can find them.

const EXTRAS = Symbol.for('tabwright.extras');
const OPTIONS = Symbol.for('tabwright.options');
const GIVEN = Symbol.for('tabwright.given');

const NEEDS: Partial<Record<Part['name'], Part['name']>> = {
  helpForms: 'help',
  markdown: 'help',
  launchers: 'completion',
};

export function defineHidden(target: object, key: symbol, value: unknown): void {
  Object.defineProperty(target, key, { value, configurable: true });
}

export function extrasOf(target: object): readonly Extras[] {
  return Reflect.get(target, EXTRAS) ?? [];
}

export function addExtras(target: object, extras: Extras): void {
  defineHidden(target, EXTRAS, [...extrasOf(target), extras]);
  notedExtras()?.push(extras);
}

/** The options that are in effect. Undefined for a program that is not enhanced. */
export function optionsOf(target: object): EnhanceOptions | undefined {
  return Reflect.get(target, OPTIONS);
}

export function settingsOf(target: object): Settings {
  return { ...Reflect.get(target, GIVEN), options: optionsOf(target) };
}

/** The line that imports a part, for a message. */
export function importOf(name: Part['name']): string {
  return `import { ${name} } from 'tabwright/${name.replace('F', '-f')}'`;
}

/** Throws unless `use` lists parts, each with the one that it needs. */
export function checkParts(options: CoreOptions | undefined): void {
  const use = options?.use;
  if (!Array.isArray(use) || !use.every((part) => part?.code)) {
    throw new TypeError(`A core's enhance needs the parts to use, such as { use: [help] } after ${importOf('help')}.`);
  }
  for (const { name } of use as Part[]) {
    const needed = NEEDS[name];
    if (needed && !use.some((part) => part.name === needed))
      throw new TypeError(`The part ${name} needs ${needed}. Add that to "use", after ${importOf(needed)}.`);
  }
}

/** Says whether this is the first call for `target`; a later one only adds to the options and the parts. */
export function setOptions(target: object, { use, ...options }: CoreOptions): boolean {
  const before = settingsOf(target);
  const given: EnhanceOptions = { ...before.given, ...options };
  const parts: NonNullable<Settings['parts']> = Object.assign({}, before.parts, ...use.map(({ code }) => code));
  const withoutForms = { ...helpOptions(given), formats: false, pager: false, topics: undefined };
  const withoutCommand = { ...completionOptions(given), command: false };
  defineHidden(target, GIVEN, { given, parts });
  // An option whose part is missing is turned off, so that no other code has to ask which parts there are.
  defineHidden(target, OPTIONS, {
    ...given,
    ...(!parts.forms && { help: given.help !== false && parts.pages !== undefined && withoutForms }),
    ...(!parts.command && { completion: given.completion !== false && parts.requests !== undefined && withoutCommand }),
  });
  return !before.options;
}
