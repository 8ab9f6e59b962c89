import { readTemplate } from '../../complete/script/templates.js';

// templates/launchers.json describes the syntax of each launcher (npx, pnpm and so on). Each shell's hook parses a
// command line by the rows that this file makes from it.

/** One way to call a launcher. Lists are words, separated by spaces. */
interface Form {
  /** Each spelling of the words that select this form, without flags. */
  readonly typed: readonly string[];
  /** What the next word may name. A script takes precedence over a tool of the same name. */
  readonly runs: '' | 'tools' | 'scripts' | 'scripts tools' | 'scripts tools files';
  /** The script that the form runs by itself, as `npm test` does. */
  readonly script?: string;
  /**
   * How `--` is treated. `needed`: flags before it are the launcher's. `dropped`: a `--` right after the script's or
   * tool's name is not passed on.
   */
  readonly dashes: 'needed' | 'dropped' | 'kept';
  /** A key of `flags` in launchers.json. */
  readonly flags: string;
  /** The launcher's own subcommands, which win over scripts and tools. Yarn's list covers all its versions. */
  readonly commands?: string;
}

interface Flags {
  /** Flags that take the next word as their value. */
  readonly valued: string;
  /** Flags whose value is the folder to work in. */
  readonly moving: string;
  /** Flags that select other packages, so that the scripts are not those of the nearest package.json. */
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
