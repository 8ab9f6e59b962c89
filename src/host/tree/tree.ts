import { applyExtras, type PendingExtra, pendingExtras } from '../../spec/extras.js';
import { completionFields } from '../../spec/fields.js';
import { hasHelpSwitch, topicCandidates } from '../../spec/help-forms.js';
import { summaryOf } from '../../spec/prose.js';
import { isThenable } from '../../spec/thenable.js';
import { findCommand } from '../../spec/tree.js';
import type { Candidate, Flag, Spec } from '../../spec/types.js';
import { debug } from '../../system/debug.js';
import { messageOf } from '../../system/errors.js';
import { completionCommand, completionOptions, type Host, helpOptions, requestFlag, type TreeNode } from '../host.js';
import { Stalled } from '../runtime/exit.js';
import { call, type Task } from '../task.js';
import { describeCompletionCommand, withHiddenFlagsNamed } from './completion-command.js';
import { compact, type HelpTexts, helpTexts, isValueOf } from './spec-fields.js';

function settingsOf({ options, parts }: Host): Spec['completion'] {
  const given = completionOptions(options) as Record<string, unknown>;
  const valid = Object.entries(completionFields).filter(([name, shape]) => shape.fits(given[name]));
  return {
    ...Object.fromEntries(valid.map(([name]) => [name, given[name]])),
    flag: requestFlag(options),
    ...(parts && !parts.command && { predictorsOnly: true }),
  };
}

function namingSiblings(command: Spec, siblings: readonly Spec[], topics: readonly Candidate[]): Spec {
  const complete = siblings
    .filter(
      (other) => other !== command && !other.unoffered && (other.completeHidden || !(other.hidden || other.deprecated)),
    )
    .map((other) => ({ value: other.name, description: other.terse ?? summaryOf(other) }));
  const [first = { name: 'command' }, ...others] = command.args ?? [];
  // After `help remote`, the subcommands of `remote` follow, as if it were a hidden command of `help`.
  const commands = siblings.flatMap(({ name, aliases, commands }) =>
    commands?.some(({ hidden }) => !hidden)
      ? namingSiblings({ name, ...(aliases && { aliases }), hidden: true }, commands, [])
      : [],
  );
  // The parent's page lists these commands, so this one's does not repeat them as choices.
  const args = [{ complete: [...complete, ...topics], verbatim: true, ...first }, ...others];
  return { ...command, args, ...(commands.length > 0 && { commands }) };
}

/** A default that equals the value of the flag's own variable was read from there, and may be a secret. */
function withoutSecrets(command: Spec): Spec {
  const isSecret = (flag: Flag): boolean => flag.env !== undefined && isValueOf(flag.env, flag.default);
  const shown = (flag: Flag): Flag => (isSecret(flag) ? compact<Flag>({ ...flag, default: undefined }) : flag);
  return command.flags?.some(isSecret) ? { ...command, flags: command.flags.map(shown) } : command;
}

/** In yargs and cac, this lets TAB complete `help <command>` and `help <topic>`. */
const ADDED_HELP_COMMAND: TreeNode = {
  command: { name: 'help', hidden: true, standalone: true },
  extras: [],
  children: [],
  namesSibling: true,
};

/** A host's tree, as far as it has been read. */
export class Tree {
  readonly #host: Host;
  readonly #root: TreeNode;
  readonly #texts: HelpTexts;
  readonly #opened = new Map<TreeNode, TreeNode>();
  readonly #failures = new Map<TreeNode, unknown>();

  constructor(host: Host, root: TreeNode) {
    this.#host = host;
    this.#root = root;
    this.#texts = helpTexts(host.options);
  }

  #current(node: TreeNode): TreeNode {
    return this.#opened.get(node) ?? node;
  }

  /** Reads a command in full, repeating while the result has an `open`. On failure, keeps what the parent declared. */
  *#open(node: TreeNode): Task<TreeNode> {
    const { open, opensLater = false, ...known } = this.#current(node);
    if (!open) return this.#current(node);
    const fail = (error: unknown): TreeNode => {
      if (error instanceof Stalled) throw error;
      debug(`${known.command.name} cannot be read`, error);
      this.#failures.set(node, error);
      return known;
    };
    const attempt = (): TreeNode | PromiseLike<TreeNode> => {
      try {
        const opened = open();
        return isThenable(opened) ? (opened as PromiseLike<TreeNode>).then(undefined, fail) : opened;
      } catch (error) {
        return fail(error);
      }
    };
    this.#opened.set(node, yield* call(attempt, opensLater));
    return yield* this.#open(node);
  }

  #find(path: readonly string[]): TreeNode | undefined {
    let node: TreeNode | undefined = this.#root;
    for (const name of path) node = node && this.#current(node).children.find(({ command }) => command.name === name);
    return node;
  }

  /** The command at `path`, as far as it has been read. Undefined for a command that Tabwright adds. */
  nodeAt(path: readonly string[]): TreeNode | undefined {
    const node = this.#find(path);
    return node && this.#current(node);
  }

  /** Whether `--help=<form>` is Tabwright's to answer in this program. */
  get answersForms(): boolean {
    const { options } = this.#host;
    if (!options || options.help === false || helpOptions(options).formats === false) return false;
    return this.hasHelpSwitch;
  }

  /** Whether the root's `--help` is the framework's own switch. */
  get hasHelpSwitch(): boolean {
    const { command, ownsHelp } = this.#current(this.#root);
    return !ownsHelp && hasHelpSwitch(command.flags ?? []);
  }

  /** Whether the program may act on a line whose first word names none of its commands. */
  get takesAnyWord(): boolean {
    const { command, children, open, hasListener, isIdle } = this.#current(this.#root);
    if (open || hasListener || children.some((child) => child.command.default)) return true;
    // A program with no commands does its work after `parse`, whether it has a handler or not.
    return (!isIdle || children.length === 0) && Boolean(command.moreArgs || command.args?.length);
  }

  /** Whether `help <name>` is free for Tabwright to answer: neither the framework nor the program would. */
  get mayAddHelpCommand(): boolean {
    if (this.#host.routesHelpCommand || this.#host.owns('help') || !this.hasHelpSwitch) return false;
    return this.#current(this.#root).children.length > 0 && !this.takesAnyWord;
  }

  /** Whether `path` ends in a `help` command that takes the names of commands: the framework's, or ours. */
  isHelpCommand(path: readonly string[]): boolean {
    return this.nodeAt(path)?.namesSibling ?? (path.join(' ') === 'help' && this.mayAddHelpCommand);
  }

  /** Rethrows the first error from opening a command, for callers that need every command that they opened. */
  throwIfIncomplete(): void {
    for (const error of this.#failures.values()) throw error;
  }

  /** Reads the commands on `path`, and the default commands below it. Returns whether any had not been read before. */
  *openPath(path: readonly string[]): Task<boolean> {
    const known = this.#opened.size;
    let node: TreeNode | undefined = this.#root;
    for (let depth = 0; node; depth++) {
      const { command, children }: TreeNode = yield* this.#open(node);
      const commands = children.map((child) => child.command);
      const word = path[depth];
      const next: Spec | undefined =
        word === undefined ? commands.find((child) => child.default) : findCommand({ ...command, commands }, word);
      node = children.find((child) => child.command === next);
    }
    return this.#opened.size > known;
  }

  /**
   * Reads the root. With `lookahead` dispatch, a subcommand's own flags decide whether the line selects it, so this
   * also reads each subcommand that `words` mention.
   */
  *openFor(words: readonly string[]): Task<void> {
    const { command, children } = yield* this.#open(this.#root);
    if (command.syntax?.dispatch !== 'lookahead') return;
    for (const child of children) {
      const { name, aliases = [] } = child.command;
      if ([name, ...aliases].some((word) => words.includes(word))) yield* this.#open(child);
    }
  }

  /** Reads every command. Returns a warning, of one line, for each that could not be opened. */
  *openAll(node: TreeNode = this.#root, name: string = node.command.name): Task<string[]> {
    const { children } = yield* this.#open(node);
    const [cause] = messageOf(this.#failures.get(node)).split('\n');
    const warnings = this.#failures.has(node) ? [`"${name}" may lack flags. ${cause}`] : [];
    for (const child of children) warnings.push(...(yield* this.openAll(child, `${name} ${child.command.name}`)));
    return warnings;
  }

  /** Does as `openAll`, from the command at `path` down. The commands above it must have been read. */
  *openBelow(path: readonly string[]): Task<string[]> {
    const node = this.#find(path);
    return node ? yield* this.openAll(node, [this.#root.command.name, ...path].join(' ')) : [];
  }

  #build(node: TreeNode, above: readonly PendingExtra[], inherited: readonly Flag[], problems: string[]): Spec {
    const { command: read, extras, children } = this.#current(node);
    // The author's labels also replace those that the framework gives a subcommand.
    const command = read.labels ? { ...read, labels: { ...read.labels, ...this.#texts.labels } } : read;
    const pending = [...above, ...pendingExtras(extras, problems)];
    if (children.length === 0 && pending.length === 0) return withoutSecrets(command);
    const outline = { ...command, ...(children.length > 0 && { commands: children.map((child) => child.command) }) };
    // If the command could not be read, an extra may name its unread part, so mismatches are not reported.
    const { command: extended, below } = applyExtras(
      outline,
      pending,
      inherited,
      this.#failures.has(node) ? [] : problems,
    );
    const shared = [...inherited, ...(extended.flags ?? []).filter((flag) => flag.inherited)];
    const commands = children.map((child, index) => this.#build(child, below.get(index) ?? [], shared, problems));
    const topicsAfter = ({ name }: Spec): Candidate[] => (name === 'help' ? topicCandidates(command) : []);
    const named = commands.map((child, index) =>
      children[index]?.namesSibling ? namingSiblings(child, commands, topicsAfter(child)) : child,
    );
    return withoutSecrets(named.length > 0 ? { ...extended, commands: named } : extended);
  }

  /**
   * The spec of what has been read. Extras that are wrong are left out, and added to `problems`.
   * Our own examples and hints start the program as `executable`.
   */
  toSpec(problems: string[] = [], executable?: string): Spec {
    const root = this.#current(this.#root);
    const program = executable ?? root.command.displayName ?? root.command.name;
    const added = completionCommand(this.#host);
    const { labels } = this.#texts;
    const children = [...root.children];
    if (added) {
      // A program with no subcommands hides ours, so that TAB and help show its own operands and required flags.
      const { moreArgs, args, flags } = root.command;
      const unoffered = children.length === 0 && (moreArgs || args?.length || flags?.some(({ required }) => required));
      const needsWord = this.takesAnyWord && completionOptions(this.#host.options).command === undefined;
      const command = {
        ...describeCompletionCommand(program, added, labels, needsWord),
        ...(unoffered && { unoffered: true, hidden: true }),
      };
      // A `help` command that closes the list of commands stays at its end.
      const lastShown = children.findLastIndex((child) => !child.command.hidden);
      const at = children[lastShown]?.command.name === 'help' ? lastShown : children.length;
      children.splice(at, 0, { command, extras: [], children: [] });
    }
    if (this.answersForms && this.mayAddHelpCommand) children.push(ADDED_HELP_COMMAND);
    const command = {
      ...root.command,
      ...this.#texts,
      ...(labels && { labels: { ...root.command.labels, ...labels } }),
      ...(this.answersForms && { helpForms: true }),
    };
    const spec = this.#build({ ...root, command, children }, [], [], problems);
    if (!this.#host.options || this.#host.options.completion === false) return spec;
    const answering = { ...spec, completion: settingsOf(this.#host) };
    return added ? answering : withHiddenFlagsNamed(answering, program);
  }
}
