import { flagKey, negatedName, takesOf } from '../../spec/flags.js';
import { checkRun } from '../../spec/run.js';
import { enter, enterAllDefaults, enterDefault, inheritedFlags, lineage, type Place, pathOf } from '../../spec/tree.js';
import type { Command, Spec } from '../../spec/types.js';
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
  expectsWord,
  flagSlot,
  operandSlot,
  passedOnSlot,
  type Slot,
  sourceId,
  type ValueSource,
} from '../engine/slot.js';
import { takesAs } from '../engine/tokens.js';
import { itemLine, optionLine } from '../reply-format.js';
import type { Dialect } from '../shells.js';
import { anchoredPath } from '../values/watched-path.js';
import { Rows } from './rows.js';

// Compiles a spec into a finite automaton over words. docs/architecture.md describes the rows.

/** In place of a state or a slot: the walker cannot know, and asks the engine. */
const ASK = 0;
/** In place of a state: the walker keeps its current state. */
const STAY = 'same';
/** In place of the state after `--`: here no word is a flag. */
const LITERAL = 'literal';

type NextState = number | typeof STAY;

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
    const isLayered = place.syntax.dispatch === 'layered';
    const last = enterAllDefaults(place);
    if (!isLayered && (place.syntax.stopAtOperand || last.syntax.stopAtOperand)) return this.#stoppingStart(place);
    if (!place.command.commands?.length) return this.#operands(place).first;
    const { second: next, secondLiteral } = this.#operands(last);
    const slot = this.#operandSlot(last, 0, place.command);
    const commands = this.rows.list(this.#commandLines(place), true);
    const dashes = this.#dashesBeforeCommand(place, secondLiteral);
    if (isLayered) {
      const jump = ({ use }: FlagItem): NextState => (use.owner.depth > place.depth ? this.start(use.owner) : STAY);
      const flags = this.#flagRows(place, flagItems(place, true), jump);
      return this.rows.add([next, dashes, slot, commands, ...flags].join(' '));
    }
    // The parser looks for the subcommand knowing only the inherited flags.
    // After any other flag, the table can answer only for flags, and the rest is asked of the engine.
    const items = flagItems(last, false);
    const unsure = unsureSpellings(place.command, items);
    const stay = this.#flagRows(last, items, ({ value }) => (unsure.has(value) ? ASK : STAY));
    const flagsOnly = this.rows.add([ASK, ASK, ASK, this.#noWords(), ...stay].join(' '));
    const isShared = ({ use }: FlagItem): boolean => use.flag.inherited === true && use.owner.depth <= place.depth;
    const flags = this.#flagRows(last, items, (item) =>
      unsure.has(item.value) ? ASK : isShared(item) ? STAY : flagsOnly,
    );
    return this.rows.add([next, dashes, slot, commands, ...flags].join(' '));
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
    const isLayered = syntax.dispatch === 'layered';
    if (syntax.afterDashes === 'rest')
      return !isLayered && passedOnSlot(command).isCommand ? this.#passedOn(command) : ASK;
    const slot = operandSlot(command, 0);
    if (!isLayered || !slot.isCommand) return ASK;
    const commands = this.rows.list(
      this.#commandLines(place, () => ASK),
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
    const flags = this.#flagRows(place, flagItems(place, false), () => STAY);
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
      open = this.rows.add(
        [afterOperand, rest || literal, this.#operandSlot(place, position), none, ...flags].join(' '),
      );
    }
    return { first: open as number, second, secondLiteral };
  }

  /** The slot for an operand where a flag is valid too. If no word is expected there, it lists the required flags. */
  #operandSlot(place: Place, position: number, commandsOf?: Command): number {
    const slot = operandSlot(place.command, position);
    if (expectsWord(place.command, position, commandsOf)) return this.#slot(slot);
    const lines = requiredFlagItems(place).map((item) => this.#nameLine(place, item, this.#blockers(item), `${ASK}`));
    if (lines.length === 0) return this.#slot(slot);
    return this.rows.add(`${this.rows.list(lines, true)} ${optionLine(slot)}`);
  }

  #slot(slot: Slot): number {
    const { source } = slot;
    if (typeof source?.from === 'function' && source.seconds === 0) return ASK;
    // Which slot applies inside `key=value` depends on the typed key, which the engine looks up.
    if (slot.pairs) return ASK;
    const keepOrder = (slot.order ?? this.#spec.completion?.order) === 'keep';
    const lines = slot.items.map(
      (item) => `${itemLine({ ...item, noSpace: item.noSpace || slot.comma }, this.#hasGroups)}\t\t`,
    );
    const row = `${this.rows.list(lines, !keepOrder)} ${optionLine({ ...slot, keepOrder })}`;
    return this.rows.add(source ? `${row}\t${this.#source(source)}` : row);
  }

  /**
   * Encodes a slot's source. Each word of a `run` command gets its own row, so that no walker has to unescape it.
   * The watched paths share a row, with one on each line.
   */
  #source(source: ValueSource): string {
    const { from, seconds } = source;
    const how =
      typeof from === 'function' ? ['predictor'] : ['run', ...checkRun(from).map((word) => this.rows.add(word))];
    const watched = this.rows.add(source.watch.map(anchoredPath).join('\n'));
    return [seconds, sourceId(source, this.#spec), watched, ...how].join(' ');
  }

  /** The default command's subcommands are understood here too, but not offered. */
  #commandLines(place: Place, stateOf = (child: Place): number => this.start(child)): string[] {
    const lines = new Map<string, string>();
    for (let at: Place | undefined = place; at; at = enterDefault(at)) {
      for (const item of commandItems(at.command)) {
        if (lines.has(item.value)) continue;
        const shown = at === place ? item : { ...item, unless: item.value };
        lines.set(item.value, this.#nameLine(at, shown, '', `${stateOf(enter(item.command, at))}`));
      }
    }
    return [...lines.values()];
  }

  /** One list per declaring command, so that equal lists of inherited flags are stored once. */
  #flagRows(place: Place, items: readonly FlagItem[], jump: (item: FlagItem) => NextState): number[] {
    const lists = new Map<number, string[]>();
    for (const item of items) {
      const { use, value } = item;
      const syntax = place.syntax.dispatch === 'layered' ? use.owner.syntax : place.syntax;
      const takes = takesAs(use, value, syntax);
      const isPlain = /^(--[^-]|-[^\d.-]$)/.test(value) || (!syntax.clusters && /^-[^\d.-]/.test(value));
      const mode = takes === 0 ? 'switch' : takes === 1 ? 'value' : takes === 'optional' ? takes : undefined;
      const slot = takes === 0 ? ASK : this.#slot(flagSlot(use.flag));
      const action = [
        mode && isPlain && !item.noSpace ? jump(item) : ASK,
        this.#number(flagId(use)),
        mode ?? 'switch',
        slot,
      ].join(' ');
      const list = lists.get(use.owner.depth) ?? [];
      list.push(this.#nameLine(place, item, this.#blockers(item), action));
      lists.set(use.owner.depth, list);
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

/** The flag spellings that may mean something else to a subcommand, which will parse the whole line again. */
function unsureSpellings(command: Command, items: readonly FlagItem[]): Set<string> {
  const meanings = new Map(items.map(({ value, use }) => [value, `${takesOf(use.flag)} ${flagKey(use.flag)}`]));
  const unsure = new Set<string>();
  const visit = (child: Command): void => {
    if (child.standalone) return;
    if (child.syntax) for (const value of meanings.keys()) unsure.add(value);
    for (const flag of child.flags ?? []) {
      const meaning = `${takesOf(flag)} ${flagKey(flag)}`;
      for (const name of [...flag.names, negatedName(flag, '') ?? '']) {
        if ((meanings.get(name) ?? meaning) !== meaning) unsure.add(name);
      }
    }
    child.commands?.forEach(visit);
  };
  command.commands?.forEach(visit);
  return unsure;
}

export function compileTable(spec: Spec, options: TableOptions): Table {
  const compiler = new Compiler(spec, options);
  const start = spec.completion?.dynamic ? ASK : compiler.start(enter(spec));
  return { rows: compiler.rows.all(), start };
}
