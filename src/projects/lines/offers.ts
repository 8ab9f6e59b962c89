import { COMMAND_DESCRIPTIONS, FLAG_DESCRIPTIONS } from './launchers/descriptions.js';
import { type Launcher, words } from './launchers/grammar.js';
import { type LauncherLine, menuAt } from './read-line.js';
import type { Scope } from './scope.js';
import { withoutScope } from './selectors.js';
import { pathFrom } from './workspace.js';

// The names that TAB offers on a launcher's own part of the line.

export interface Offer {
  readonly value: string;
  readonly description: string;
  /** The heading in a menu. A `fallback` is offered only where nothing else matches. */
  readonly kind: 'script' | 'command' | 'tool' | 'package' | 'dependency' | 'flag' | 'fallback';
}

function scriptOffers(launcher: Launcher, scope: Scope): Offer[] {
  // JSON has no comments, so people write them under keys that begin with `//`.
  const isHidden = (name: string): boolean =>
    name.startsWith('//') || (name.startsWith('.') && launcher.hidesDotScripts === true);
  return [...scope.scripts()]
    .filter(([name]) => !isHidden(name))
    .map(([value, scripts]) => {
      const [text = '', ...others] = new Set(scripts.map((script) => script.text));
      return { value, description: others.length > 0 ? `in ${scripts.length} packages` : text, kind: 'script' };
    });
}

function toolOffers(launcher: Launcher, scope: Scope): Offer[] {
  const direct = scope.directTools();
  return [...scope.tools().keys()]
    .filter((value) => direct.has(value) || !launcher.hidesIndirectTools)
    .map((value) => ({ value, description: direct.get(value) ?? '', kind: direct.has(value) ? 'tool' : 'fallback' }));
}

function commandOffers(launcher: Launcher, scope: Scope): Offer[] {
  const { commands, aliases, packageCommands = commands } = launcher;
  const offered = scope.hasSelection ? packageCommands : commands;
  return [...commands, ...aliases].map((value) => ({
    value,
    description: COMMAND_DESCRIPTIONS.get(value) ?? '',
    kind: offered.includes(value) ? 'command' : 'fallback',
  }));
}

/** The packages by their names. The other ways to select one are fallbacks. */
export function packageOffers({ selectors }: Launcher, scope: Scope): Offer[] {
  const packages = scope.selectable();
  const isUnique = (short: string): boolean => packages.filter(({ name }) => withoutScope(name) === short).length === 1;
  return packages.flatMap(({ name, folder }): Offer[] => {
    const path = pathFrom(scope.folder, folder) || '.';
    const spellings = {
      npm: [path, path.replace(/^(?!\.)/, './')],
      pnpm: [...[withoutScope(name)].filter(isUnique), path.replace(/^(?!\.)/, './')],
      yarn: [],
      bun: [path.replace(/^(?!\.)/, './')],
    }[selectors];
    return [
      { value: name, description: path, kind: 'package' },
      ...spellings.map((value): Offer => ({ value, description: name, kind: 'fallback' })),
    ];
  });
}

function dependencyOffers(scope: Scope): Offer[] {
  return [...scope.dependencies()].map(([value, description]) => ({ value, description, kind: 'dependency' }));
}

/** The launcher's own flags. One that is among the `typed` words is offered only where nothing else matches. */
export function flagOffers({ form, path }: LauncherLine, launcher: Launcher, typed: readonly string[]): Offer[] {
  const own = words(form.offered ?? '').map((flag) => [flag, ''] as const);
  return [...own, ...Object.entries(menuAt(launcher, path) ?? {})].flatMap(([word, text]) => {
    const value = word.replace(/=$/, '');
    const description = text || (FLAG_DESCRIPTIONS.get(value) ?? '');
    return value.startsWith('-') ? { value, description, kind: typed.includes(value) ? 'fallback' : 'flag' } : [];
  });
}

/** The subcommands after these words, or the values if the last word is a flag. */
export function menuOffers(launcher: Launcher, path: readonly string[]): Offer[] {
  return Object.entries(menuAt(launcher, path) ?? {}).flatMap(([value, description]) =>
    value.startsWith('-') ? [] : { value, description, kind: 'command' },
  );
}

/** What may stand as the line's next operand, in the order of a menu. Where two have one name, the first counts. */
export function operandOffers(line: LauncherLine, launcher: Launcher, scope: Scope): Offer[] {
  const { names } = line.form;
  const subcommands = line.operands.length > 0 ? [] : menuOffers(launcher, line.path);
  const commands = line.form === launcher ? commandOffers(launcher, scope) : subcommands;
  const isShadowed = ({ value }: Offer): boolean =>
    commands.some((command) => command.kind === 'command' && command.value === value) &&
    !launcher.yieldsToScripts?.includes(value);
  // With selected packages, only a command such as `exec` runs a tool in every version of a launcher.
  const runsTools = names.includes('tools') && !(scope.hasSelection && names.includes('scripts'));
  const offers = [
    ...(names.includes('scripts') ? scriptOffers(launcher, scope).filter((script) => !isShadowed(script)) : []),
    ...commands,
    ...(runsTools ? toolOffers(launcher, scope) : []),
    ...(names.includes('packages') ? packageOffers(launcher, scope) : []),
    ...(names.includes('dependencies') ? dependencyOffers(scope) : []),
  ];
  return offers.filter(({ value }) => !line.operands.includes(value));
}
