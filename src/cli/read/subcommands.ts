import { availableParallelism } from 'node:os';
import { duplicateFilter } from '../../spec/lists.js';
import type { Command, Flag } from '../../spec/types.js';
import { ask, type PageResult } from './ask.js';
import { type Focus, focusBelow, focusOn } from './focus.js';
import type { Path } from './frameworks/interceptor.js';
import { isCommandName } from './help-text/command-term.js';
import type { PrintedLine } from './help-text/outline.js';
import { filledIn, withSettledAliases } from './merge.js';
import { type Page, pathsBelow, type Question } from './page.js';
import type { PreloadReport } from './preload/report.js';
import { sentenceOf, someOf } from './reading.js';
import { commandName } from './source.js';
import type { ReadTarget } from './start-rule.js';

const MAX_DEPTH = 4;
const MAX_QUESTIONS = 300;
const MAX_AT_ONCE = 4;
/** Reading all subcommands may take this many times the time limit of one start. */
const TIME_FACTOR = 6;

const contentOf = ({ flags = [], commands = [] }: Command): string =>
  JSON.stringify([flags.map(({ names }) => names), commands.map(({ name }) => name)]);

const textOf = ({ printed }: Page): string | undefined => printed?.map(({ text }) => text).join('\n');

/** Some programs print one page, whatever the command. The same text may read differently as a command's page. */
const isSamePage = (one: Page, other: Page): boolean =>
  contentOf(one.spec) === contentOf(other.spec) || (one.printed !== undefined && textOf(one) === textOf(other));

/** Asks a program for the pages of its commands, a few at once and within limits, and joins them to one tree. */
export class Subcommands {
  readonly warnings: string[] = [];
  readonly reports: PreloadReport[] = [];
  /** The pages that were read from help text, by path. */
  readonly printed: Map<string, readonly PrintedLine[]> = new Map();
  /** The commands that are known only from a page above them, by path. */
  readonly unread: Set<string> = new Set();
  readonly #name: string;
  readonly #target: ReadTarget;
  readonly #knownPages: readonly string[];
  /** The commands that were not asked because this Node cannot confine them. */
  readonly #unconfinable: string[] = [];
  readonly #whyUnconfinable = new Set<string | undefined>();
  readonly #deadline: number;
  readonly #waiting: (() => void)[] = [];
  #places = Math.min(availableParallelism(), MAX_AT_ONCE);
  #asked = 0;
  #unasked = 0;

  constructor(target: ReadTarget, knownPages: readonly string[]) {
    this.#knownPages = knownPages;
    this.#name = commandName(target.file);
    this.#target = target;
    this.#deadline = Date.now() + target.seconds * TIME_FACTOR * 1000;
  }

  #quoted(path: Path): string {
    return `"${[this.#name, ...path].join(' ')}"`;
  }

  /** Asks one subcommand for its page. Undefined if skipped: an unsafe name, a limit, or no way to confine it. */
  async ask({ path, isOffered, asking = '--help' }: Question): Promise<PageResult | undefined> {
    if (!path.every(isCommandName)) return undefined;
    if (this.#places-- <= 0) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      if (path.length > MAX_DEPTH || ++this.#asked > MAX_QUESTIONS || Date.now() > this.#deadline) {
        this.#unasked++;
        return undefined;
      }
      const words = asking === 'help' ? [asking, ...path] : [...path, asking];
      let answer = await ask(this.#target, path, { words, purpose: isOffered ? 'offered help' : 'guess' });
      const isHindered = !answer.page && answer.reports.some(({ denied }) => denied);
      if (isHindered && this.#knownPages.includes(path.join(' ')))
        answer = await ask(this.#target, path, { words, purpose: 'known help' });
      if (answer.skipped === 'cannot confine') {
        this.#unconfinable.push(this.#quoted(path));
        this.#whyUnconfinable.add(answer.fault?.reason);
        return undefined;
      }
      this.reports.push(...answer.reports);
      return answer;
    } finally {
      this.#places++;
      this.#waiting.shift()?.();
    }
  }

  async #fill(
    outline: Command,
    question: Question,
    parent: Page,
    inherited: readonly Flag[],
    focus?: Focus,
  ): Promise<Command> {
    const { page, fault } = (await this.ask(question)) ?? {};
    // Warn only if a page was expected. A command that was asked on a guess usually has nothing more to show.
    // Nor need `remote` have one, if it is only known from rows such as `remote add`.
    const isOnlyGroup = parent.method === 'help text' && outline.commands && !outline.description;
    if (fault && !isOnlyGroup && (question.isOffered || question.isStandAlone))
      this.warnings.push(`${this.#quoted(question.path)} may lack flags. ${sentenceOf(fault)}`);
    if (!page || isSamePage(page, parent)) return outline;
    const filled = filledIn(
      outline,
      await this.complete(page, question.path, inherited, focusOn(page.spec, focus)),
      inherited,
    );
    // A tree's aliases are known from its parent. Help text may list them only on the command's own page.
    const more = page.method === 'help text' && parent.method === 'help text' ? page.spec.aliases : undefined;
    return more ? { ...filled, aliases: [...(filled.aliases ?? []), ...more] } : filled;
  }

  /** The page's command, with its subcommands' pages merged in. `at` is its path; `above` are its inherited flags. */
  async complete(page: Page, at: Path = [], above: readonly Flag[] = [], wanted?: Focus): Promise<Command> {
    this.warnings.push(...page.warnings);
    if (page.printed) this.printed.set(at.join(' '), page.printed);
    const listed = page.method === 'help text' ? pathsBelow(page.spec) : [];
    const standAlone = page.further.filter(({ isStandAlone }) => isStandAlone).map(({ path }) => path);
    for (const path of [...listed, ...standAlone]) this.unread.add([...at, ...path].join(' '));
    this.unread.delete(at.join(' '));
    const visit = async (outline: Command, path: Path, inherited: readonly Flag[], focus?: Focus): Promise<Command> => {
      // The program has promised nothing about a known page, so that is asked for as a guess, which is confined.
      const isKnown =
        path.length > 0 && page.method === 'help text' && this.#knownPages.includes([...at, ...path].join(' '));
      const question = page.further.find((each) => each.path.join(' ') === path.join(' ')) ?? (isKnown && { path });
      const command = question
        ? await this.#fill(outline, { ...question, path: [...at, ...path] }, page, inherited, focus)
        : outline;
      // The commands that its own page lists have been followed from there.
      if (command.commands !== outline.commands) return command;
      if (!command.commands || page.further.length + this.#knownPages.length === 0) return command;
      const shared = [...inherited, ...(command.flags ?? []).filter((flag) => flag.inherited)];
      const commands = await Promise.all(
        command.commands.map((child) => {
          const below = focusBelow(focusOn(command, focus), command, child);
          return below === 'skip' ? child : visit(child, [...path, child.name], shared, below);
        }),
      );
      const isNew = duplicateFilter();
      const distinct = commands.flatMap(withColonSiblings).filter(({ name }) => isNew(name));
      const { possibleAliases } = page;
      return { ...command, commands: possibleAliases ? withSettledAliases(distinct, possibleAliases) : distinct };
    };
    return visit(page.spec, [], above, wanted);
  }

  /** Warnings about the subcommands that were skipped, and why. */
  skippedWarnings(): string[] {
    return [...this.#skippedByNode(), ...this.#skippedByLimits()];
  }

  #skippedByNode(): string[] {
    const names = this.#unconfinable.sort();
    if (names.length === 0) return [];
    const why = [...this.#whyUnconfinable].sort().join(' ');
    return [`The help of ${someOf(names)} was skipped. ${why}`];
  }

  #skippedByLimits(): string[] {
    if (this.#unasked === 0) return [];
    const limits = `${MAX_QUESTIONS} commands, ${MAX_DEPTH} levels and ${TIME_FACTOR} times --timeout`;
    return [`${this.#unasked} commands of ${this.#name} may lack flags. Reading stops at ${limits}.`];
  }
}

/** The page of `apps` may list `apps:create`. Makes that a sibling: it is typed instead of `apps`, not after it. */
function withColonSiblings(command: Command): Command[] {
  const { commands = [], ...own } = command;
  const isSibling = ({ name }: Command): boolean => name.startsWith(`${command.name}:`);
  const children = commands.filter((child) => !isSibling(child));
  if (children.length === commands.length) return [command];
  return [{ ...own, ...(children.length > 0 && { commands: children }) }, ...commands.filter(isSibling)];
}
