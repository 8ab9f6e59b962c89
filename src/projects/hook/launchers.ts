import { readTemplate } from '../../complete/script/templates.js';

// templates/launchers.json says what differs between the programs that run a project's tools.
// Each shell's hook reads its lines by these rows.

/** One way to call a launcher. Lists are words, separated by spaces. */
interface Form {
  /** The words that lead here, without flags. */
  readonly typed: readonly string[];
  /** What the next word may name; a script comes before a tool. */
  readonly runs: '' | 'tools' | 'scripts' | 'scripts tools' | 'scripts tools files';
  /** The script that the form runs by itself, as `npm test` does. */
  readonly script?: string;
  /** `needed`: until a `--`, flags are the launcher's. `dropped`: one right after the name is not passed on. */
  readonly dashes: 'needed' | 'dropped' | 'kept';
  /** A key of the table's `flags`. */
  readonly flags: string;
  /** Its own commands, which come before a script or a tool of the same name. Yarn's are those of all its versions. */
  readonly commands?: string;
}

interface Flags {
  /** Those that take the next word. */
  readonly valued: string;
  /** Those whose value is the folder to work in. */
  readonly moving: string;
  /** Those that choose other packages, whose scripts are not the nearest package.json's. */
  readonly choosing: string;
}

function readTable(): { readonly flags: Readonly<Record<string, Flags>>; readonly forms: readonly Form[] } {
  return JSON.parse(readTemplate('launchers.json'));
}

export function launcherNames(): string[] {
  return readTable()
    .forms.flatMap(({ typed }) => typed)
    .filter((words) => !words.includes(' '));
}

/** A row for each spelling of each form: `typed|runs|script|dashes|valued|moving|choosing|commands`. */
export function formRows(): string[] {
  const table = readTable();
  return table.forms.flatMap(({ typed, runs, script, dashes, flags, commands }) => {
    const { valued, moving, choosing } = table.flags[flags] as Flags;
    return typed.map((words) => [words, runs, script, dashes, valued, moving, choosing, commands].join('|'));
  });
}
