import { resolve } from 'node:path';
import { isWithin } from '../../system/paths.js';
import { matchesName, pathMatcher } from './globs.js';
import type { Launcher } from './launchers/grammar.js';
import { type Package, pathFrom } from './workspace.js';

// The values of `--filter`, `--workspace` and `yarn workspace`, by each launcher's rules.

type Rules = Launcher['selectors'];

export function withoutScope(name: string): string {
  return name.replace(/^@[^/]+\//, '');
}

function byName(glob: string, packages: readonly Package[]): Package[] {
  return packages.filter(({ name }) => matchesName(name, glob));
}

function byPath(glob: string, from: string, packages: readonly Package[]): Package[] {
  const matches = pathMatcher(pathFrom(from, resolve(from, glob)));
  return packages.filter(({ folder }) => matches(pathFrom(from, folder)));
}

function byPnpmSelector(selector: string, from: string, packages: readonly Package[]): Package[] {
  // `...` adds dependencies or dependents, and `[ref]` keeps what has changed. The named packages stand for them all.
  const core = selector.replace(/^\.\.\.|\.\.\.$/g, '').replace(/\[[^\]]*\]$/, '');
  if (core === '') return [...packages];
  if (/^[.{]/.test(core)) return byPath(core.replace(/^\{(.*)\}$/, '$1'), from, packages);
  const named = byName(core, packages);
  const unscoped = packages.filter(({ name }) => matchesName(withoutScope(name), core));
  return named.length === 0 && unscoped.length === 1 ? unscoped : named;
}

function bySelector(selector: string, rules: Rules, from: string, packages: readonly Package[]): Package[] {
  switch (rules) {
    case 'npm':
      return packages.filter(({ name, folder }) => name === selector || isWithin(folder, resolve(from, selector)));
    case 'pnpm':
      return byPnpmSelector(selector, from, packages);
    case 'yarn':
      return byName(selector, packages);
    case 'bun':
      return selector.startsWith('.') ? byPath(selector, from, packages) : byName(selector, packages);
  }
}

/** The packages that the selectors, typed in the folder `from`, choose together. One that begins with `!` excludes. */
export function selectPackages(
  selectors: readonly string[],
  rules: Rules,
  from: string,
  packages: readonly Package[],
): Package[] {
  // A hook without the libraries knows no packages, and could not read a glob.
  if (packages.length === 0) return [];
  const matching = (list: string[]): Package[] => list.flatMap((text) => bySelector(text, rules, from, packages));
  const wanted = selectors.filter((selector) => !selector.startsWith('!'));
  const unwanted = matching(selectors.filter((selector) => selector.startsWith('!')).map((text) => text.slice(1)));
  return [...new Set(wanted.length > 0 ? matching(wanted) : packages)].filter((one) => !unwanted.includes(one));
}
