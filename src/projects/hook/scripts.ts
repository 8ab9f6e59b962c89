import { HOOK_NAME, HOOK_NAMESPACE } from '../../complete/script/hook-names.js';
import { LOADER_SIGNATURE, loaderValues } from '../../complete/script/loader.js';
import { entryName, templateOf } from '../../complete/script/script.js';
import { fillTemplate, readTemplate } from '../../complete/script/templates.js';
import { DIALECTS } from '../../complete/shells.js';
import type { Shell } from '../../spec/types.js';
import { LAUNCHER_NAMES } from '../lines/launchers/names.js';

declare const TABWRIGHT_VERSION: string;

// Copies of different versions share one hook, so its mark is a stored format; docs/formats.md describes it.
const FORMAT = 2;
const MARK = `${LOADER_SIGNATURE}for launchers ${FORMAT}, version ${TABWRIGHT_VERSION}); changes are overwritten.`;

export const LIBRARIES_FILE = 'hook-libraries.cjs';

/** How many words of a line the hook looks up. Each costs a search of the table, and a line may name thousands of files. */
const MAX_WORDS = 32;

/** Reads from a hook's mark its format number, then the major, minor and patch version of the release that wrote it. */
function rankOf(text: string): number[] {
  return /for launchers (\d+), version (\d+)\.(\d+)\.(\d+)/.exec(text)?.slice(1).map(Number) ?? [];
}

export function isNewerHook(text: string): boolean {
  const ours = rankOf(MARK);
  const differences = rankOf(text).map((number, index) => number - (ours[index] as number));
  return (differences.find(Boolean) ?? 0) > 0;
}

export interface Hook {
  /** The script that a shell reads at start-up. */
  readonly start: string;
  /** The files that are read at the first TAB, keyed by their paths relative to `home`. */
  readonly later: Readonly<Record<string, string>>;
}

/** What only one kind of install adds to the hook. */
export interface HookExtras {
  /** The text of `LIBRARIES_FILE`, which only the `tabwright` command has. */
  readonly libraries?: string;
  /** An enhanced program, and the line with which it allows itself in a project. */
  readonly installer?: { readonly name: string; readonly line: string };
}

export function generateHook(shell: Shell, home: string, { libraries, installer }: HookExtras): Hook {
  const { quote, separators, ending } = DIALECTS[shell];
  const values = {
    ...loaderValues(shell),
    MARK,
    NAME: HOOK_NAME,
    MAIN: entryName(HOOK_NAME),
    HOME: quote(home),
    LAUNCHERS: LAUNCHER_NAMES.join(' '),
    RELAY: ['tabwright', '--relay-completion', '.'].map(quote).join(separators[0]),
    DASHES: quote('Type -- first, to pass a flag to the script or tool'),
    MAXWORDS: String(MAX_WORDS),
    HINT: quote("Run `tabwright install` to complete this project's tools"),
    UNREAD: quote('This tool could not be read. Run `tabwright status` to see why'),
    NOPATH: quote("TAB cannot read this project's tools: tabwright is not on your PATH"),
  };
  const templates = require('#hook-templates') as Record<string, string>;
  const job = (name: string, more = {}): string =>
    fillTemplate(readTemplate(templateOf(shell, `launcher/${name}`), { more: templates }), HOOK_NAMESPACE, {
      ...values,
      ...more,
    });
  // fish loads a file for each command.
  const stubs =
    shell === 'fish'
      ? LAUNCHER_NAMES.map((LAUNCHER) => [`completions/${LAUNCHER}.fish`, job('stub', { LAUNCHER })])
      : [];
  return {
    start: job('hook'),
    later: {
      [`complete${ending}`]: job('complete'),
      'lines.cjs': `// Makes the tables for the launcher hook, from a project's files as data. ${MARK}\n${templates['node/lines.cjs']}`,
      ...(libraries && { [LIBRARIES_FILE]: `// Reads YAML and globs for lines.cjs. ${MARK}\n${libraries}` }),
      ...(installer && {
        [`hints/${installer.name}`]: `Run \`${installer.line}\` to complete it in this project\n${MARK}\n`,
      }),
      ...Object.fromEntries(stubs),
    },
  };
}
