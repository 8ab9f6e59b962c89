import { LOADER_SIGNATURE, loaderValues } from '../../complete/script/loader.js';
import { entryName, templateOf } from '../../complete/script/script.js';
import { fillTemplate, readTemplate } from '../../complete/script/templates.js';
import { DIALECTS } from '../../complete/shells.js';
import type { Shell } from '../../spec/types.js';
import { formRows, launcherNames } from './launchers.js';

declare const TABWRIGHT_VERSION: string;

/**
 * To the installer and the cache, the hook is the loader of a program of this name, whose executable differs from TAB
 * to TAB. Under its own name, a tool's table would replace the functions of a global copy.
 */
export const HOOK_NAME = 'tabwright-projects';

/** No program's name gives this one, and no table's functions can replace the hook's. */
const NAMESPACE = '_tabwright__launcher';

/** What bash and zsh have once they have read the hook. */
export const HOOK_FUNCTION = `${NAMESPACE}_launch`;

// Copies of different versions share one hook, so its mark is a stored format; docs/projects.md describes it.
const FORMAT = 1;
const MARK = `${LOADER_SIGNATURE}for launchers ${FORMAT}, version ${TABWRIGHT_VERSION}); changes are overwritten.`;

/** The hook's format, then its writer's major, minor and patch version. */
function rankOf(text: string): number[] {
  return /for launchers (\d+), version (\d+)\.(\d+)\.(\d+)/.exec(text)?.slice(1).map(Number) ?? [];
}

export function isNewerHook(text: string): boolean {
  const ours = rankOf(MARK);
  const differences = rankOf(text).map((number, index) => number - (ours[index] as number));
  return (differences.find(Boolean) ?? 0) > 0;
}

export interface Hook {
  /** What a shell reads when it starts. */
  readonly start: string;
  /** What it reads at the first TAB, by the path below `home`. */
  readonly later: Readonly<Record<string, string>>;
}

export function generateHook(shell: Shell, home: string): Hook {
  const { quote, separators, ending } = DIALECTS[shell];
  const values = {
    ...loaderValues(shell),
    MARK,
    NAME: HOOK_NAME,
    MAIN: entryName(HOOK_NAME),
    HOME: quote(home),
    LAUNCHERS: launcherNames().join(' '),
    FORMS: formRows().map(quote).join(separators[0]),
    RELAY: ['tabwright', '--relay-completion', '.'].map(quote).join(separators[0]),
    HINT: quote("Run `tabwright install` to complete this project's tools"),
  };
  const fill = (path: string, more = {}): string => fillTemplate(readTemplate(path), NAMESPACE, { ...values, ...more });
  const job = (name: string, more = {}): string => fill(templateOf(shell, `launcher/${name}`), more);
  // fish loads a file for each command.
  const stubs =
    shell === 'fish'
      ? launcherNames().map((LAUNCHER) => [`completions/${LAUNCHER}.fish`, job('stub', { LAUNCHER })])
      : [];
  return {
    start: job('hook'),
    later: {
      [`complete${ending}`]: job('complete'),
      'scripts.cjs': fill('node/launcher-scripts.cjs'),
      ...Object.fromEntries(stubs),
    },
  };
}
