// The terms in which each launcher's command line is described. The other files of this folder hold the descriptions.

/** What a word can name. `files` are left to the shell. */
export type Nameable = 'scripts' | 'tools' | 'files' | 'packages' | 'dependencies';

/** A launcher, or one of its commands: what may follow it. */
export interface Form {
  /** What the next operand names. A script takes precedence over a tool of the same name. */
  readonly names: readonly Nameable[];
  /** The script that this command runs by itself, as `npm test` does. */
  readonly script?: string;
  /**
   * What becomes of a `--` after a script's or tool's name. `kept` (default): it is passed on. `dropped`: directly
   * after the name, it is not. `needed`: all flags before it are the launcher's own.
   */
  readonly dashes?: 'kept' | 'dropped' | 'needed';
  /** The command applies to every package of the workspace. */
  readonly isForAllPackages?: boolean;
  /** It applies to the workspace's root too. */
  readonly includesRoot?: boolean;
  /** Our names are not all that is valid here, so the launcher's own completer adds to them. */
  readonly isOpen?: boolean;
  /** Every operand is such a name, and none gets the words after it. */
  readonly runsSeveral?: boolean;
  /** A tool may be named by its package, as in `npx @biomejs/biome@latest`. */
  readonly takesPackage?: boolean;
  /** The flags that TAB offers here, separated by spaces. They are those that people type, not all. */
  readonly offered?: string;
  /** The subcommands whose words we understand. They take precedence over scripts and tools. */
  readonly forms?: Readonly<Record<string, Form>>;
}

/** What a flag means for the rest of the line. A flag that is not listed takes no value, and means nothing. */
export type FlagRole =
  | 'takes a value'
  | 'names the folder'
  | 'selects packages'
  | 'excludes packages'
  | 'selects all packages'
  | 'selects the root'
  | 'includes the root'
  | 'runs several scripts'
  | 'leaves the project';

export interface Launcher extends Form {
  readonly flags: ReadonlyMap<string, FlagRole>;
  /** Its key in `menus.ts`. */
  readonly menus?: keyof typeof import('./menus.js').menus;
  /** Its own completer knows the subcommands of the very version that is installed. */
  readonly completesSubcommands?: boolean;
  /** The launcher's commands that TAB offers. */
  readonly commands: readonly string[];
  /** Short forms, and commands of other versions. They are offered only where nothing else matches. */
  readonly aliases: readonly string[];
  /** The commands that give way to a script of the same name. */
  readonly yieldsToScripts?: readonly string[];
  /** The commands that TAB offers once packages are selected. */
  readonly packageCommands?: readonly string[];
  /** What takes the place of the launcher's commands once such a flag has had its value as a word of its own. */
  readonly afterValue?: Readonly<Partial<Record<FlagRole, Form>>>;
  /** `-Fweb` is `-F web`. */
  readonly attachesValues?: boolean;
  /** A script whose name begins with a dot cannot be run from a command line. */
  readonly hidesDotScripts?: boolean;
  /** A script with a colon in its name runs from any package, if only one package has it. */
  readonly sharesColonScripts?: boolean;
  /** Whose rules select packages. */
  readonly selectors: 'npm' | 'pnpm' | 'yarn' | 'bun';
  /** The launcher runs only the tools of the package's own direct dependencies. */
  readonly hidesIndirectTools?: boolean;
}

export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** The same form under each of the names. */
export function each(names: string, form: Form): Record<string, Form> {
  return Object.fromEntries(words(names).map((name) => [name, form]));
}

export function flagRoles(roles: Partial<Record<FlagRole, string>>): Map<string, FlagRole> {
  return new Map(
    Object.entries(roles).flatMap(([role, flags]) => words(flags).map((flag) => [flag, role as FlagRole])),
  );
}

/** For a command such as `remove`, which takes direct dependencies and nothing else. */
export const OWN_DEPENDENCIES: Form = { names: ['dependencies'] };
/** For a command such as `why`, which takes indirect dependencies too. */
export const ANY_DEPENDENCIES: Form = { names: ['dependencies'], isOpen: true };
/** For a command such as `install`, whose operands we cannot know, but whose flags may select packages. */
export const FLAGS_ONLY: Form = { names: [] };
