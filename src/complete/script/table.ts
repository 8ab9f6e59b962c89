import { takesOf } from '../../spec/flags.js';
import { append } from '../../spec/lists.js';
import {
  enter,
  enterAllDefaults,
  enterDefault,
  executableFor,
  inheritedFlags,
  lineage,
  type OwnedFlag,
  type Place,
  pathOf,
} from '../../spec/tree.js';
import type { Command, Spec } from '../../spec/types.js';
import { headedCommands } from '../engine/headings.js';
import {
  CONTROL,
  commandItems,
  type FlagItem,
  flagId,
  flagItems,
  type Item,
  requiredFlagItems,
} from '../engine/menu.js';
import { besideCommands, expectsWord, flagSlot, operandSlot, passedOnSlot, type Slot } from '../engine/slot.js';
import { takesAs } from '../engine/tokens.js';
import { itemLine, optionLine } from '../reply-format.js';
import type { Dialect } from '../shells.js';
import { isLayered, joinsClusters, syntaxFor, takesAnyFirst, takesKnownValues, unsureSpellings } from './flag-rules.js';
import { ASK, GIVES_WAY, Rows } from './rows.js';
import { compileSlot, describedBy, type TableSlot } from './slots.js';

// Compiles a spec into a finite automaton over words. docs/architecture.md describes the rows.

/** In place of a state: the walker keeps its current state. */
const STAY = 'same';
/** In place of the state after `--`: here no word is a flag. */
const LITERAL = 'literal';

type NextState = number | typeof STAY;
type Jump = (item: FlagItem) => NextState;

export interface Table {
  /** Numbered from 1. */
  readonly rows: readonly string[];
  readonly start: number;
}

/** The states before a command's first operand and after it. `secondLiteral` is the latter where `--` came first. */
interface OperandStates {
  readonly first: number;
  readonly second: number;
  readonly secondLiteral: number;
}

type TableOptions = Pick<Dialect, 'pageSize' | 'hasGroups'>;

class Compiler {
  readonly rows: Rows;
  readonly #spec: Spec;
  readonly #hasGroups: boolean;
  readonly #flagNumbers = new Map<string, number>();
  readonly #starts = new Map<Command, Map<Command | undefined, number>>();

  constructor(spec: Spec, { pageSize = Number.POSITIVE_INFINITY, hasGroups = false }: TableOptions) {
    this.#spec = spec;
    this.#hasGroups = hasGroups;
    this.rows = new Rows(pageSize);
  }

  /** The state in which a command is entered. */
  start(place: Place): number {
    const known = this.#starts.get(place.command) ?? new Map<Command | undefined, number>();
    const state = known.get(place.parent?.command) ?? this.#compileStart(place);
    this.#starts.set(place.command, known.set(place.parent?.command, state));
    return state;
  }

  #compileStart(place: Place): number {
    const executable = isLayered(place) && executableFor(place.command);
    if (executable) return this.#executableStart(place, executable);
    const last = enterAllDefaults(place);
    if (!isLayered(place) && (place.syntax.stopAtOperand || last.syntax.stopAtOperand))
      return this.#stoppingStart(place);
    if (!place.command.commands?.length) return this.#operands(place).first;
    const { second: next, secondLiteral } = this.#operands(last);
    const slot = this.#operandSlot(last, 0, place.command);
    const commands = this.rows.list(this.#commandLines(place, operandSlot(last.command, 0)), true);
    const head = [next, this.#dashesBeforeCommand(place, secondLiteral), slot, commands];
    if (isLayered(place)) {
      const jump = ({ use }: FlagItem): NextState => (use.owner.depth > place.depth ? this.start(use.owner) : STAY);
      return this.#statesWithFlags(place, flagItems(place, true), jump)(head);
    }
    // The parser looks for the subcommand knowing only the inherited flags.
    // After any other flag, the table can answer only for flags, and the rest is asked of the engine.
    const items = flagItems(last, false);
    const unsure = unsureSpellings(place.command, items);
    const stay = this.#flagRows(last, items, ({ value }) => (unsure.has(value) ? ASK : STAY));
    const flagsOnly = this.rows.add([ASK, ASK, ASK, this.#noWords(), ...stay].join(' '));
    const isShared = ({ use }: FlagItem): boolean => use.flag.inherited === true && use.owner.depth <= place.depth;
    const jump: Jump = (item) => (unsure.has(item.value) ? ASK : isShared(item) ? STAY : flagsOnly);
    return this.#statesWithFlags(last, items, jump)(head);
  }

  /**
   * The words after a command that is a program of its own are that program's line, but for the flags of ancestors.
   * Any other flag is an operand here, so those stand in the list of commands, and show once a dash is typed.
   */
  #executableStart(place: Place, executable: string): number {
    const state = this.rows.reserve();
    const literal = (slot: number, words: number): string => [state, LITERAL, slot, words].join(' ');
    const lines = flagItems(place, false).map((item) => {
      const takes = takesOf(item.use.flag);
      const value = (): number => this.rows.add(literal(this.#slot(flagSlot(item.use.flag)), this.#noWords()));
      const next = takes === 0 ? state : takes === 1 ? value() : ASK;
      return this.#nameLine(place, { ...item, unless: item.unless ?? executable }, '', `${next}`);
    });
    const slot = this.rows.add(`${this.#noWords()} -fgxe\t${executable}\t${executable}`);
    return this.rows.fill(state, literal(slot, this.rows.list(lines, true)));
  }

  /** A parser that reads the line again for each command, and passes on all words from the first operand. */
  #stoppingStart(place: Place): number {
    const last = enterAllDefaults(place);
    const passesOn = ({ syntax }: Place): boolean =>
      syntax.dispatch === 'reread' && syntax.stopAtOperand && syntax.afterDashes === 'rest';
    if (!lineage(last).slice(place.depth).every(passesOn)) return ASK;
    const rest = this.#passedOn(last.command);
    // A subcommand's own name is the first operand.
    if (place.parent) return rest;
    const flags = this.#flagRows(last, flagItems(last, false), () => STAY);
    return this.rows.add([rest, rest, this.#slot(passedOnSlot(last.command)), this.#noWords(), ...flags].join(' '));
  }

  /**
   * The state after a `--` that stands where a subcommand could. It is compiled only for a wrapper, as in `app -- git`:
   * for other programs such a line is rare, and the state would list every command a second time.
   */
  #dashesBeforeCommand(place: Place, afterOperand: number): number {
    const { command, syntax } = enterAllDefaults(place);
    if (syntax.afterDashes !== place.syntax.afterDashes) return ASK;
    if (syntax.afterDashes === 'rest')
      return !isLayered(place) && passedOnSlot(command).isCommand ? this.#passedOn(command) : ASK;
    const slot = operandSlot(command, 0);
    if (!isLayered(place) || !slot.isCommand) return ASK;
    const commands = this.rows.list(
      this.#commandLines(place, slot, () => ASK),
      true,
    );
    return this.rows.add([afterOperand, LITERAL, this.#slot(slot), commands].join(' '));
  }

  /** The state for the words that the parser passes on, apart from the operands. */
  #passedOn(command: Command): number {
    return this.rows.add([STAY, LITERAL, this.#slot(passedOnSlot(command)), this.#noWords()].join(' '));
  }

  #noWords(): number {
    return this.rows.list([], false);
  }

  /** Compiles the states for a command's operands. */
  #operands(place: Place): OperandStates {
    const { command, syntax } = place;
    const count = command.args?.length ?? 0;
    const none = this.#noWords();
    const withFlags = this.#statesWithFlags(place, flagItems(place, false), () => STAY);
    const rest = syntax.afterDashes === 'rest' && this.#passedOn(command);
    // An ancestor still parses its own flags after `stopAtOperand` has ended this command's, so ask the engine.
    const isStopExact = inheritedFlags(place).length === 0;
    let open: NextState = STAY;
    let literal: NextState = STAY;
    let [second, secondLiteral] = [ASK, ASK];
    for (let position = Math.max(count, 1); position >= 0; position--) {
      const slot = this.#slot(operandSlot(command, position));
      const stopped: NextState = isStopExact ? literal : ASK;
      const afterOperand: NextState = syntax.stopAtOperand ? stopped : open;
      [second, secondLiteral] = [afterOperand as number, literal as number];
      literal = this.rows.add([literal, LITERAL, slot, none].join(' '));
      open = withFlags([afterOperand, rest || literal, this.#operandSlot(place, position), none]);
    }
    return { first: open as number, second, secondLiteral };
  }

  /** The slot for an operand where a flag is valid too. If no word is expected there, it lists the required flags. */
  #operandSlot(place: Place, position: number, commandsOf?: Command): number {
    const slot = besideCommands(operandSlot(place.command, position), commandsOf);
    // A key would give way to a command.
    if (slot.pairs && commandsOf) return ASK;
    if (expectsWord(place.command, position, commandsOf)) return this.#slot(slot);
    const lines = requiredFlagItems(place).map((item) => this.#nameLine(place, item, this.#blockers(item), `${ASK}`));
    if (lines.length === 0) return this.#slot(slot);
    return this.rows.add(`${this.rows.list(lines, true)} ${optionLine(slot)}`);
  }

  #slot(slot: TableSlot): number {
    return compileSlot(slot, this.#spec, this.rows, this.#hasGroups);
  }

  /** The default command's subcommands are understood here too, but not offered. */
  #commandLines(place: Place, beside: Slot, stateOf = (child: Place): number => this.start(child)): string[] {
    const lines = new Map<string, string>();
    for (let at: Place | undefined = place; at; at = enterDefault(at)) {
      for (const item of headedCommands(commandItems(at.command), this.#spec)) {
        if (lines.has(item.value)) continue;
        const shown = at === place ? item : { ...item, unless: item.value };
        const blockers = item.givesWay && !beside.source ? GIVES_WAY : '';
        lines.set(item.value, this.#nameLine(at, shown, blockers, `${stateOf(enter(item.command, at))}`));
      }
    }
    return [...lines.values()];
  }

  /**
   * Returns a function that adds a state with these flags after its other fields. A flag that takes a list of known
   * values leads to states of its own, in which a word is one more value and a flag leads back.
   */
  #statesWithFlags(place: Place, items: readonly FlagItem[], jump: Jump): (head: unknown[]) => number {
    const listing = items.filter((item) => jump(item) === STAY && takesKnownValues(place, item));
    if (listing.length === 0) {
      const flags = this.#flagRows(place, items, jump);
      return (head) => this.rows.add([...head, ...flags].join(' '));
    }
    return (head) => {
      const state = this.rows.reserve();
      const uses = [...new Set(listing.map(({ use }) => use))].map((use) => ({ use, more: this.rows.reserve() }));
      const stateFor = (use: OwnedFlag, next: NextState): string =>
        [next, ASK, this.#slot(flagSlot(use.flag)), this.#noWords()].join(' ');
      // Where the first value may look like a flag, its state knows no flags, and so asks the engine about one.
      const firsts = new Map(
        uses.map(({ use, more }) => [use, takesAnyFirst(place, use) ? this.rows.add(stateFor(use, more)) : more]),
      );
      const listState = (item: FlagItem): number | undefined =>
        listing.includes(item) ? firsts.get(item.use) : undefined;
      for (const { use, more } of uses) {
        // An ancestor takes its own flag out of the line first, so the list goes on after it.
        const isAbove = (item: FlagItem): boolean => isLayered(place) && item.use.owner.depth < use.owner.depth;
        const back: Jump = (item) => (jump(item) === STAY && !isAbove(item) ? state : jump(item));
        const flags = this.#flagRows(place, items, back, (item) => (isAbove(item) ? undefined : listState(item)));
        this.rows.fill(more, [stateFor(use, STAY), ...flags].join(' '));
      }
      return this.rows.fill(state, [...head, ...this.#flagRows(place, items, jump, listState)].join(' '));
    };
  }

  /** One list per declaring command, so that equal lists of inherited flags are stored once. */
  #flagRows(
    place: Place,
    items: readonly FlagItem[],
    jump: Jump,
    listState?: (item: FlagItem) => number | undefined,
  ): number[] {
    const lists = new Map<number, string[]>();
    // Beside a flag such as `-abc`, only the engine knows whether `-ab` is a cluster.
    const hasLongShort = items.some(({ value }) => /^-[A-Za-z]{2}/.test(value));
    for (const item of items) {
      const { use, value } = item;
      const syntax = syntaxFor(place, use);
      const takes = takesAs(use, value, syntax);
      const isPlain = /^(--[^-]|-[^\d.-]$)/.test(value) || (!syntax.clusters && /^-[^\d.-]/.test(value));
      const mode = takes === 0 ? 'switch' : takes === 1 ? 'value' : takes === 'optional' ? takes : undefined;
      const own = mode === 'switch' || listState?.(item) ? undefined : describedBy(item, flagSlot(use.flag));
      const slot = own ? this.#slot(own) : ASK;
      const next = mode ? jump(item) : (listState?.(item) ?? ASK);
      const action = [isPlain && !item.noSpace ? next : ASK, this.#number(flagId(use)), mode ?? 'switch', slot].join(
        ' ',
      );
      append(lists, use.owner.depth, this.#nameLine(place, item, this.#blockers(item), action));
      if (next !== STAY || hasLongShort || !joinsClusters(place, item)) continue;
      // A walker looks up each letter of `-ab` as `+a`, which no typed flag matches.
      const letter = `+${value.slice(1)}`;
      const hidden = { value: letter, description: own ? item.description : '', kind: 'flag', unless: letter } as const;
      append(lists, use.owner.depth, this.#nameLine(place, hidden, '', action));
    }
    return [...lists.values()].map((lines) => this.rows.list(lines, true));
  }

  #nameLine(place: Place, item: Item, blockers: string, action: string): string {
    if (item.value === '' || CONTROL.test(item.value)) {
      const where = pathOf(place).join(' ') || place.command.name;
      throw new Error(
        `The ${item.kind} ${JSON.stringify(item.value)} of "${where}" cannot be completed safely: its name is empty or has a control character.`,
      );
    }
    return `${itemLine(item, this.#hasGroups)}\t${item.unless ?? ''}\t${blockers}\t${action}`;
  }

  /** A weak blocker has a leading zero. */
  #blockers({ blockers, weakBlocker }: FlagItem): string {
    const weak = weakBlocker === undefined ? [] : [`0${this.#number(weakBlocker)}`];
    return `,${[...blockers.map((id) => this.#number(id)), ...weak].join(',')},`;
  }

  #number(id: string): number {
    if (!this.#flagNumbers.has(id)) this.#flagNumbers.set(id, this.#flagNumbers.size + 1);
    return this.#flagNumbers.get(id) as number;
  }
}

export function compileTable(spec: Spec, options: TableOptions): Table {
  const compiler = new Compiler(spec, options);
  const start = spec.completion?.dynamic ? ASK : compiler.start(enter(spec));
  return { rows: compiler.rows.all(), start };
}
