import type { ENGLISH } from './labels.js';

export const SHELLS = ['bash', 'zsh', 'fish', 'powershell', 'nushell', 'elvish'] as const;

/** A shell that Tabwright completes in. */
export type Shell = (typeof SHELLS)[number];

/** One thing that TAB can insert. With `noSpace`, the cursor stays at the end of the word. `group` heads it in a menu. */
export type Candidate =
  | string
  | { readonly value: string; readonly description?: string; readonly noSpace?: boolean; readonly group?: string };

/** What a predictor knows about the line. */
export interface PredictorContext {
  /** The value typed so far, unquoted, without `--flag=` or the earlier items of a comma list. */
  readonly current: string;
  /** The names of the commands on the line, without the program's; aliases are resolved. */
  readonly command: readonly string[];
  /** The flags on the line, by long name without dashes. `--no-x` gives `x: false`; a repeatable flag gives an array. */
  readonly flags: Readonly<Record<string, string | boolean | readonly string[] | undefined>>;
  /** `flags`, with each missing one filled from its environment variable, or else from its default. */
  readonly resolved: PredictorContext['flags'];
  /** The operands before the cursor. */
  readonly args: readonly string[];
  /** The folder in which TAB was pressed. */
  readonly cwd: string;
  /** The shell that sent the request; undefined when a person or a program sent it. */
  readonly shell: Shell | undefined;
  /** Aborts at the time limit. */
  readonly signal: AbortSignal;
}

/** In a predictor's result: a message that is shown, and never inserted. */
export interface Hint {
  readonly hint: string;
}

/** Computes candidates when TAB is pressed. It need not filter them by `current`. */
export type Predictor = (
  context: PredictorContext,
) => readonly (Candidate | Hint)[] | PromiseLike<readonly (Candidate | Hint)[]>;

/** A completer that can stand beside others in `anyOf`. */
type Combinable =
  | readonly Candidate[]
  | Predictor
  | 'files'
  | 'directories'
  | { readonly extensions: readonly string[] }
  /** A program on PATH and its arguments. Each line that it prints is a value, then perhaps a tab and a description. */
  | { readonly run: readonly string[] };

/** Where the candidates for a value come from. */
export type Completer =
  | Combinable
  | 'none'
  /** Another command's line: a name from PATH, and then whatever the shell offers for that command. */
  | 'command'
  /** `key=value`: first the keys, then what that key completes to. The separator is `=` by default. */
  | { readonly keys: Readonly<Record<string, Completer>>; readonly separator?: string }
  /** What each of these offers, together. At most one is a predictor or a `run`. */
  | { readonly anyOf: readonly Combinable[] };

/** Whether candidates keep their order, or the shell sorts them. */
export type Order = 'keep' | 'shell';

/** A command line shown in help. */
export interface Example {
  readonly comment?: string;
  readonly command: string;
  /** `command` is free text, printed as written and with no prompt. */
  readonly verbatim?: boolean;
}

/** What commands, flags and arguments have in common. */
export interface Entry {
  readonly description?: string;
  /** The description in completion menus; by default its first line. */
  readonly terse?: string;
  /** Left out of help and of completion menus, but understood when typed. */
  readonly hidden?: boolean;
  /** Offered by TAB although hidden or deprecated. */
  readonly completeHidden?: boolean;
  /** `true`, or the reason. Marked in help and left out of completion menus. */
  readonly deprecated?: boolean | string;
  /** A URL that the name links to. */
  readonly link?: string;
  /** The left column of this entry's row in help, in place of the generated text. */
  readonly term?: string;
}

/** What flags and arguments say about their values. */
export interface Value {
  readonly complete?: Completer;
  /** For how many seconds the result of a predictor or of `run` is reused. */
  readonly cache?: number;
  /** Files or folders whose change outdates the cached values. `~` is the home; a relative path starts at the current folder. */
  readonly watch?: readonly string[];
  /** The message that TAB shows when it has nothing to list; by default the description. */
  readonly hint?: string;
  /** The value is a comma-separated list. */
  readonly comma?: boolean;
  readonly order?: Order;
  readonly choices?: readonly string[];
  /** What each of the `choices` means, where that is known. */
  readonly choiceDescriptions?: Readonly<Record<string, string>>;
  /** The parser accepts values beyond `choices`, so a word that looks like a path completes as a file. */
  readonly moreValues?: boolean;
  /** The default, as help shows it. */
  readonly default?: string;
  /** `default` describes the value, as "the current folder" does, so a predictor is not given it. */
  readonly defaultIsText?: boolean;
  /** The type's name, such as `string` or `number`. A number is never completed as a file. */
  readonly type?: string;
  readonly required?: boolean;
  /** Help prints the description as written, and adds no choices, default, preset or environment variable. */
  readonly verbatim?: boolean;
}

/** How many words a flag takes: exactly so many, none or one (`optional`), one or more (`many`), or `any` number. */
export type Takes = number | 'optional' | 'many' | 'any';

/** An option of a command. */
export interface Flag extends Entry, Value {
  /** Every spelling, with its dashes: `['-m', '--mode']`. */
  readonly names: readonly string[];
  /** By default 1 if the flag has a `placeholder`, `choices` or `complete`, else 0. */
  readonly takes?: Takes;
  /** Overrides the command's `syntax.valuesTakeFlags`. */
  readonly takesFlags?: boolean;
  /** The value's name in help. With brackets of its own, as in `<host>[:port]`, it is printed as written. */
  readonly placeholder?: string;
  /** `--no-name` is shown and offered too. */
  readonly negatable?: boolean;
  /** Subcommands accept this flag too. */
  readonly inherited?: boolean;
  /** TAB still offers the flag after it has been used. */
  readonly repeatable?: boolean;
  /** The flag is typed with a key after a dot, as `--env.NAME`. */
  readonly keyed?: boolean;
  /** Each use of the flag adds to a list, and help says that it can be repeated. */
  readonly accumulates?: boolean;
  /** The flag's value when it is given without one, as help shows it. */
  readonly preset?: string;
  /** The name of the environment variable that sets the flag. */
  readonly env?: string;
  /** The long names, without dashes, of flags that cannot be used with this flag. */
  readonly conflicts?: readonly string[];
  /** The long names, without dashes, of flags that must be given with this flag. */
  readonly needs?: readonly string[];
  /** Left out of plain help, which says where to find it. */
  readonly advanced?: boolean;
  /** The heading in help; `Title/sub` makes a sub-group. */
  readonly group?: string;
}

/** An operand of a command, by position. */
export interface Argument extends Entry, Value {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** The argument takes all remaining operands. */
  readonly variadic?: boolean;
}

/** The rules by which a parser reads a command line. A command inherits each rule that it does not set. */
export interface Syntax {
  /**
   * How the parser finds the subcommand. Only the root command's setting is used.
   * `layered` (default): each command takes its flags out of the line and hands the rest on.
   * `reread`: the parent finds the name, then the subcommand reads the whole line again.
   * `lookahead`: as `reread`, but the name is looked for with the subcommand's flags known.
   */
  readonly dispatch?: 'layered' | 'reread' | 'lookahead';
  /** No word after the first operand is a flag. */
  readonly stopAtOperand?: boolean;
  /** Words after `--` fill the command's arguments (default), or are passed on as an unnamed list (`rest`). */
  readonly afterDashes?: 'operands' | 'rest';
  /** A required value is the next word, even one that begins with a dash. Default: true. */
  readonly valuesTakeFlags?: boolean;
  /** `-5` is a value or an operand, not a flag. Default: true. */
  readonly negativeNumbers?: boolean;
  /** `-ab` is `-a -b`. Default: true. */
  readonly clusters?: boolean;
  /**
   * When the rest of `-rvalue` is the value of `-r`: `always` (default), only if the value is `required`,
   * only after `equals` (`-r=value`), or also before `symbols` and numbers (`-r5`, `-r./x`).
   */
  readonly attachedValues?: 'always' | 'required' | 'equals' | 'symbols';
  /** `--list=a b` takes `b` as well. */
  readonly greedyAfterEquals?: boolean;
  /** A flag with no value takes a following `true` or `false`. */
  readonly booleanWords?: boolean;
  /** A flag with no value takes the next word when its spelling has a hyphen inside (`--dry-run word`). */
  readonly hyphenatedTakeWord?: boolean;
  /** An undeclared flag stands alone (`switch`, the default), takes a `value`, or is an `operand`. */
  readonly unknownFlags?: 'switch' | 'value' | 'operand';
  /** A flag's values are collected if it is given twice. TAB then offers a used flag where no other matches. */
  readonly collectsRepeats?: boolean;
  /** `--dryRun` is `--dry-run`. */
  readonly camelCase?: boolean;
  /** `--name.key` is `--name`. */
  readonly dotted?: boolean;
  /** A prefix that negates any flag, such as `no-`. Default: none. */
  readonly negationPrefix?: string;
}

/** What a built-in section of help holds, whatever its title and language. */
export type SectionId =
  'header' | 'usage' | 'arguments' | 'commands' | 'options' | 'globalOptions' | 'examples' | 'topics' | 'footer';

/** A program or one of its subcommands. */
export interface Command extends Entry {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** Its row in the parent's list of commands; by default as much of its description as fits in two rows. */
  readonly summary?: string;
  /** Markdown for `--help`. */
  readonly details?: string;
  /** Whole usage lines, in place of the generated one. An empty array removes the usage line. */
  readonly usage?: readonly string[];
  readonly examples?: readonly Example[];
  /** Text at the start of help. */
  readonly preamble?: string;
  /** Text at the end of help. */
  readonly epilog?: string;
  /** The sections of its help before the footer, in order: built-in ones, and text. By default, all built-in ones. */
  readonly layout?: readonly (
    | Exclude<SectionId, 'topics' | 'footer'>
    | { readonly title?: string; readonly text: string }
  )[];
  /** Rows that its page leaves out, though TAB offers them: `--flag` (also an inherited one), `<argument>`, `command`. */
  readonly unlisted?: readonly string[];
  /** Its page has a row for each inherited flag. By default, with `layered` dispatch, more than three are only named. */
  readonly showsGlobalOptions?: boolean;
  /** Translations of help's built-in headings and labels, for this command and its subcommands. */
  readonly labels?: Readonly<Partial<Record<Label, string>>>;
  /** The start of the flags' environment variables, here and below. Help then states the rule once, not on each row. */
  readonly envPrefix?: string;
  /** The heading in the parent's help; `Title/sub` makes a sub-group. */
  readonly group?: string;
  /** Left out of the parent's plain help, which says where to find it. */
  readonly advanced?: boolean;
  /** This command runs when the command line names none of its siblings. */
  readonly default?: boolean;
  /** The program that gets the rest of the line. Where nothing more is declared, TAB asks the shell about that one. */
  readonly executable?: string;
  /** The command accepts none of its parent's flags. */
  readonly standalone?: boolean;
  /** Listed in help, but not offered by TAB. */
  readonly unoffered?: boolean;
  /** TAB offers the command on an empty word, and else only where no other word and no file matches. */
  readonly givesWay?: boolean;
  /** The command does nothing without a subcommand. */
  readonly needsCommand?: boolean;
  /** The command accepts operands beyond `args`; they complete as files. */
  readonly moreArgs?: boolean;
  /** How those operands complete instead. This is what the extra `<...>` sets. */
  readonly rest?: Value;
  readonly syntax?: Syntax;
  readonly flags?: readonly Flag[];
  readonly args?: readonly Argument[];
  readonly commands?: readonly Command[];
}

/** A built-in heading or label of help, which a program can translate. */
export type Label = keyof typeof ENGLISH;

/** A page of help that belongs to no command. */
export interface Topic {
  /** One line, for the list of topics. */
  readonly summary: string;
  /** The page, in Markdown. */
  readonly details: string;
}

/** How a program answers TAB. */
export interface CompletionSettings {
  /** The hidden flag that carries a request. Default: `--generate-shell-completion`. */
  readonly flag?: string;
  /** The order of candidates where a flag or argument sets no `order`. Default: `shell`. */
  readonly order?: Order;
  /** A predictor's time limit in milliseconds. Default: 2000. */
  readonly timeout?: number;
  /** Ask the program on every TAB, for a tree that is built from configuration or plugins. */
  readonly dynamic?: boolean;
  /** Files or folders whose change outdates the table. `~` is the home; a relative path starts at the current folder. */
  readonly watch?: readonly string[];
}

/** A whole program, as plain data. Predictors are its only values that JSON cannot hold. */
export interface Spec extends Command {
  /** For a plug-in, `name` as users type it and help shows it, with spaces for dashes: `git tidy`. */
  readonly displayName?: string;
  readonly version?: string;
  readonly completion?: CompletionSettings & {
    /** The program answers a script, but makes no table and installs nothing. */
    readonly predictorsOnly?: boolean;
  };
  /** Further pages of help, by name. */
  readonly topics?: Readonly<Record<string, Topic>>;
  /** The order of groups in help. `''` stands for the rows that have none; groups that are not named follow. */
  readonly groups?: readonly string[];
  /** Where `env` and `env:get` both exist, the parent's help lists `env`, and the help of `env` lists `env:get`. */
  readonly namespaces?: boolean;
  /** The program answers `--help=json` and the other forms of help, so TAB offers them. */
  readonly helpForms?: boolean;
}
