import { takesOf } from '../../spec/flags.js';
import { append } from '../../spec/lists.js';
import {
  enter,
  enterAllDefaults,
  enterDefault,
  executableFor,
  inheritedFlags,
  lineage,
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
import {
  besideCommands,
  expectsWord,
  flagSlot,
  operandSlot,
  passedOnSlot,
  type Slot,
  UNKNOWN_SLOT,
} from '../engine/slot.js';
import { itemLine, optionLine } from '../reply-format.js';
import type { Dialect } from '../shells.js';
import { isLayered, isShared, joinLetters, syntaxFor, unsureSpellings, valueLetters } from './flag-rules.js';
import { ASK, GIVES_WAY, Rows } from './rows.js';
import { compileSlot, describedBy, specFeatures, type TableSlot } from './slots.js';
import type { Feature } from './templates.js';

// Compiles a spec into a finite automaton over words. The layout of the rows is private to a script.
//
// A state row is `<state after an operand> <state after --> <the operand's slot> <list of commands> <list of flags>…`.
// slots.ts describes a slot's row. Where no operand or command is expected, the slot's list holds the required flags.
//
// A list row has a line for each word: value, description, kind, unless, blockers and action, separated by tabs.
// - `unless`: the word is not offered while this text matches what is typed too.
// - `blockers`: the ids of the flags whose use hides the word. An id with a leading zero is weak: it hides the word only
//   if the user has typed something that another word matches too. The flag 0 always counts as used.
// - `action`: for a command, its state. For a flag, `<state> <id> <slot> <letters>`; flag-rules.ts lists the letters.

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
  readonly features: ReadonlySet<Feature>;
}

/** The states before a command's first operand and after it. The literal ones are those where `--` came first. */
interface OperandStates {
  readonly first: number;
  readonly firstLiteral: number;
  readonly second: number;
  readonly secondLiteral: number;
}

type TableOptions = Pick<Dialect, 'pageSize' | 'hasGroups'>;

class Compiler {
  readonly rows: Rows;
  readonly #spec: Spec;
  readonly #hasGroups: boolean;
  /** With no program to ask, each ASK gives way to the likeliest state. */
  readonly #asks: boolean;
  readonly #flagNumbers = new Map<string, number>();
  readonly #starts = new Map<Command, Map<Command | undefined, number>>();

  constructor(spec: Spec, { pageSize = Number.POSITIVE_INFINITY, hasGroups = false }: TableOptions, asks: boolean) {
    this.#spec = spec;
    this.#asks = asks;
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
    const operands = this.#operands(last);
    const slot = this.#operandSlot(last, 0, place.command);
    const commands = this.rows.list(this.#commandLines(place, operandSlot(last.command, 0)), true);
    const head = [operands.second, this.#dashesBeforeCommand(place, operands), slot, commands];
    return this.rows.add([...head, ...this.#flagsBeforeCommand(place)].join(' '));
  }

  #flagsBeforeCommand(place: Place): number[] {
    if (isLayered(place)) {
      const jump: Jump = ({ use }) => (use.owner.depth > place.depth ? this.start(use.owner) : STAY);
      return this.#flagRows(place, flagItems(place, true), jump);
    }
    const last = enterAllDefaults(place);
    const items = flagItems(last, false);
    if (!this.#asks) return this.#flagRows(last, items);
    // The parser looks for the subcommand knowing only the inherited flags.
    // After any other flag, the table can answer only for flags, and the rest is asked of the engine.
    const unsure = unsureSpellings(place, items);
    const stay = this.#flagRows(last, items, ({ value }) => (unsure.has(value) ? ASK : STAY));
    const flagsOnly = this.rows.add([ASK, ASK, ASK, this.#noWords(), ...stay].join(' '));
    return this.#flagRows(last, items, (item) =>
      unsure.has(item.value) ? ASK : isShared(place, item) ? STAY : flagsOnly,
    );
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
      const next = takes === 0 ? state : takes === 1 || !this.#asks ? value() : ASK;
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
    if (this.#asks && !lineage(last).slice(place.depth).every(passesOn)) return ASK;
    const rest = this.#passedOn(last.command);
    // A subcommand's own name is the first operand.
    if (place.parent) return rest;
    const flags = this.#flagRows(last, flagItems(last, false));
    return this.rows.add([rest, rest, this.#slot(passedOnSlot(last.command)), this.#noWords(), ...flags].join(' '));
  }

  /**
   * The state after a `--` that stands where a subcommand could. It is compiled only for a wrapper, as in `app -- git`:
   * for other programs such a line is rare, and the state would list every command a second time.
   */
  #dashesBeforeCommand(place: Place, { firstLiteral, secondLiteral }: OperandStates): number {
    const { command, syntax } = enterAllDefaults(place);
    if (!this.#asks) return syntax.afterDashes === 'rest' ? this.#passedOn(command) : firstLiteral;
    if (syntax.afterDashes !== place.syntax.afterDashes) return ASK;
    if (syntax.afterDashes === 'rest')
      return !isLayered(place) && passedOnSlot(command).isCommand ? this.#passedOn(command) : ASK;
    const slot = operandSlot(command, 0);
    if (!isLayered(place) || !slot.isCommand) return ASK;
    const commands = this.rows.list(
      this.#commandLines(place, slot, () => ASK),
      true,
    );
    return this.rows.add([secondLiteral, LITERAL, this.#slot(slot), commands].join(' '));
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
    const flags = this.#flagRows(place, flagItems(place, false));
    const rest = syntax.afterDashes === 'rest' && this.#passedOn(command);
    // An ancestor still parses its own flags after `stopAtOperand` has ended this command's, so ask the engine.
    const isStopExact = !this.#asks || inheritedFlags(place).length === 0;
    let open: NextState = STAY;
    let literal: NextState = STAY;
    let [second, secondLiteral] = [ASK, ASK];
    for (let position = Math.max(count, 1); position >= 0; position--) {
      const slot = this.#slot(operandSlot(command, position));
      const stopped: NextState = isStopExact ? literal : ASK;
      const afterOperand: NextState = syntax.stopAtOperand ? stopped : open;
      [second, secondLiteral] = [afterOperand as number, literal as number];
      literal = this.rows.add([literal, LITERAL, slot, none].join(' '));
      open = this.rows.add(
        [afterOperand, rest || literal, this.#operandSlot(place, position), none, ...flags].join(' '),
      );
    }
    return { first: open as number, firstLiteral: literal as number, second, secondLiteral };
  }

  /** The slot for an operand where a flag is valid too. If no word is expected there, it lists the required flags. */
  #operandSlot(place: Place, position: number, commandsOf?: Command): number {
    const slot = besideCommands(operandSlot(place.command, position), commandsOf);
    // A key would give way to a command.
    if (slot.pairs && commandsOf) return this.#asks ? ASK : this.#slot(UNKNOWN_SLOT);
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
        this.rows.need({ yielding: blockers });
        lines.set(item.value, this.#nameLine(at, shown, blockers, `${stateOf(enter(item.command, at))}`));
      }
    }
    return [...lines.values()];
  }

  /** One list per declaring command, so that equal lists of inherited flags are stored once. */
  #flagRows(place: Place, items: readonly FlagItem[], jump: Jump = () => STAY): number[] {
    const lists = new Map<number, string[]>();
    const hasLongShort = items.some(({ value }) => /^-[^-]./.test(value));
    for (const item of items) {
      const { use, value } = item;
      const isPlain = /^(--[^-]|-[^\d.-]$)/.test(value) || (!syntaxFor(place, use).clusters && /^-[^\d.-]/.test(value));
      const next = (isPlain && !item.noSpace) || !this.#asks ? jump(item) : ASK;
      const takes = valueLetters(place, item, this.#asks);
      const slot = takes === '' || takes === 'b' ? ASK : this.#slot(describedBy(item, flagSlot(use.flag)));
      // An ancestor takes its flag out of the line first, so that flag does not end a cluster or the values before it.
      const above = this.#asks && isLayered(place) && use.owner.depth < place.depth ? 'p' : '';
      const letters = `${above}${joinLetters(place, item, takes, hasLongShort)}/${takes}`;
      const action = [next, this.#number(flagId(use)), slot, letters].join(' ');
      append(lists, use.owner.depth, this.#nameLine(place, item, this.#blockers(item), action));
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
    if (item.group) this.rows.need({ headings: true });
    return `${itemLine(item, this.#hasGroups)}\t${item.unless ?? ''}\t${blockers}\t${action}`;
  }

  /** A weak blocker has a leading zero. */
  #blockers({ blockers, weakBlocker }: FlagItem): string {
    const weak = weakBlocker === undefined ? [] : [`0${this.#number(weakBlocker)}`];
    this.rows.need({ repeats: weakBlocker });
    return `,${[...blockers.map((id) => this.#number(id)), ...weak].join(',')},`;
  }

  #number(id: string): number {
    if (!this.#flagNumbers.has(id)) this.#flagNumbers.set(id, this.#flagNumbers.size + 1);
    return this.#flagNumbers.get(id) as number;
  }
}

/** `asks` says whether a program stands behind the table. */
export function compileTable(spec: Spec, options: TableOptions, asks: boolean): Table {
  const compiler = new Compiler(spec, options, asks);
  const start = asks && spec.completion?.dynamic ? ASK : compiler.start(enter(spec));
  compiler.rows.need(specFeatures(spec, asks));
  return { rows: compiler.rows.all(), start, features: compiler.rows.features };
}
