import { DEFAULT_REQUEST_FLAG } from '../complete/request-flag.js';
import type { Extras } from '../spec/extra-types.js';
import type { Spec } from '../spec/types.js';
import { failOpen } from './fail-open.js';
import type { CompletionOptions, EnhanceOptions, HelpOptions } from './options.js';
import type { PartCode } from './parts.js';

/** A command as an adapter reads it. Reading is lazy, so that a TAB pays only for the path that is typed. */
export interface TreeNode {
  /** The command without its subcommands. */
  readonly command: Spec;
  readonly extras: readonly Extras[];
  readonly children: readonly TreeNode[];
  /** Reads the command in full. Present while `command` holds only what its parent declares about it. */
  readonly open?: () => TreeNode | PromiseLike<TreeNode>;
  /** Its first argument is the name of one of its siblings, as in `help <command>`. */
  readonly namesSibling?: boolean;
  /** The command accepts flags that it does not declare, perhaps to pass them to another program. */
  readonly keepsUnknownFlags?: boolean;
  /** Its `--help`, if it has one, is a flag of the program's and not the framework's switch. */
  readonly ownsHelp?: boolean;
  /** A hook or a `define` may yet add to its flags and subcommands. */
  readonly mayChange?: boolean;
  /** A listener gets the first operand, if that names no subcommand. */
  readonly hasListener?: boolean;
  /** No handler runs unless the line names a subcommand, although the parser may accept operands. */
  readonly isIdle?: boolean;
  /** `open` is known to return a promise. */
  readonly opensLater?: boolean;
}

/** What `enhance` has been given. */
export interface Settings {
  /** The options that are in effect. Undefined if the program is not enhanced. */
  readonly options: EnhanceOptions | undefined;
  /** The options as the author wrote them. */
  readonly given?: EnhanceOptions;
  readonly parts?: PartCode;
}

/** A program, whatever its framework. */
export interface Host extends Settings {
  /** `withHelpText` includes text that the framework prints by itself around help. `skipsDefine` runs no `define`. */
  readTree(withHelpText: boolean, skipsDefine?: boolean): TreeNode;
  /** Whether the program itself has this command. */
  owns(word: string): boolean;
  /** The width that the author has given the framework for all of its help. */
  helpWidth?(): number | undefined;
  /** The framework itself answers `help <command>`, wherever the program wants that. */
  readonly routesHelpCommand?: boolean;
}

export function completionOptions(options: EnhanceOptions | undefined): CompletionOptions {
  return (typeof options?.completion === 'object' && options.completion) || {};
}

export function helpOptions(options: EnhanceOptions | undefined): HelpOptions {
  return (typeof options?.help === 'object' && options.help) || {};
}

export function requestFlag(options: EnhanceOptions | undefined): string {
  const { flag } = completionOptions(options);
  return typeof flag === 'string' ? flag : DEFAULT_REQUEST_FLAG;
}

/** The name of the command that Tabwright adds to this program, if it adds one. */
export function completionCommand(host: Host): string | undefined {
  const { command = 'completion' } = completionOptions(host.options);
  const isWanted = host.options && host.options.completion !== false && typeof command === 'string';
  return isWanted && !host.owns(command) ? command : undefined;
}

/** Calls `print`, the framework's printing of a help page. The pager's code is loaded only where it may be used. */
export function printHelp({ options, parts }: Settings, print: () => void): void {
  const pager = helpOptions(options).pager === true && process.stdout.isTTY && failOpen(() => parts?.pager?.());
  if (pager) pager.printPaged(print);
  else print();
}
