import { flagKey, takesOf } from '../spec/flags.js';
import { enterAllDefaults, pathOf } from '../spec/tree.js';
import type { PredictorContext, Shell, Spec } from '../spec/types.js';
import { type FlagUse, type Line, readLine } from './line.js';
import {
  commandItems,
  EMPTY_SLOT,
  type Files,
  flagId,
  flagItems,
  flagSlot,
  type Item,
  operandSlot,
  type Slot,
  UNKNOWN_SLOT,
} from './menu.js';
import { type Prediction, predict } from './predict.js';

/** The engine's answer to one TAB. */
export interface Answer {
  /** The start of the word, which every candidate follows: `--flag=`, and the earlier items of a comma list. */
  readonly lead: string;
  /** The rest of the word. */
  readonly typed: string;
  /** Not yet narrowed to `typed`, because zsh and fish match more loosely than by prefix. */
  readonly items: readonly Item[];
  readonly files?: Files;
  readonly guessed: boolean;
  readonly comma: boolean;
  readonly keepOrder: boolean;
  /** Why a predictor gave nothing. */
  readonly error?: unknown;
}

/** An answer, or, where a predictor has to run first, the function that runs it. */
export type Plan = Answer | (() => Answer | Promise<Answer>);

const DEFAULT_TIMEOUT = 2000;

function flagValues(uses: readonly FlagUse[]): PredictorContext['flags'] {
  const found = new Map<string, string | boolean | string[]>();
  for (const { use, on, values } of uses) {
    const key = flagKey(use.flag);
    const takes = takesOf(use.flag);
    const earlier = found.get(key);
    if (values.length === 0) found.set(key, on);
    else if (!use.flag.repeatable && (takes === 1 || takes === 'optional')) found.set(key, values[0] as string);
    else found.set(key, [...(Array.isArray(earlier) ? earlier : []), ...values]);
  }
  return Object.fromEntries(found);
}

function namesAt({ cursor, flags, commandsOf }: Line): Item[] {
  if (cursor.kind !== 'flag') return commandsOf ? commandItems(commandsOf) : [];
  const used = new Set(flags.map(({ use }) => flagId(use)));
  return flagItems(cursor.place, cursor.atStart).filter(({ blockers }) => !blockers.some((id) => used.has(id)));
}

function slotAt({ cursor, place, operands }: Line): Slot {
  if (cursor.kind === 'operand') return operandSlot(place.command, operands.length);
  if (cursor.kind === 'flag') return EMPTY_SLOT;
  return cursor.use ? flagSlot(cursor.use.flag) : UNKNOWN_SLOT;
}

/** Decides what completes `words`: those after the program's name, the last being under the cursor. */
export function plan(spec: Spec, words: readonly string[], shell: Shell | undefined): Plan {
  const line = readLine(spec, words.length > 0 ? words : ['']);
  const word = words.at(-1) ?? '';
  const slot = slotAt(line);
  const value = line.cursor.kind === 'value' ? line.cursor.typed : word;
  const chosen = slot.comma ? value.split(',') : [value];
  const typed = chosen.pop() as string;
  const lead = word.slice(0, word.length - typed.length);
  const names = lead ? [] : namesAt(line).filter(({ unless }) => !unless?.startsWith(typed));

  const answer = ({ items, error }: Prediction): Answer => ({
    lead,
    typed,
    items: [
      ...names,
      ...(slot.comma
        ? items.filter((item) => !chosen.includes(item.value)).map((item) => ({ ...item, noSpace: true }))
        : items),
    ],
    files: slot.files,
    guessed: slot.guessed ?? false,
    comma: slot.comma ?? false,
    keepOrder: line.cursor.kind !== 'flag' && (slot.order ?? spec.completion?.order) === 'keep',
    error,
  });

  const { predictor } = slot;
  if (!predictor) return answer(slot);
  return () => {
    const flags = flagValues(line.flags);
    const context = {
      current: typed,
      command: pathOf(enterAllDefaults(line.place)),
      flags,
      args: line.operands,
      shell,
    };
    const prediction = predict(predictor, context, spec.completion?.timeout ?? DEFAULT_TIMEOUT);
    return prediction instanceof Promise ? prediction.then(answer) : answer(prediction);
  };
}

/** For a line with no cursor: a final word that is an unfinished flag is being completed; otherwise a new word is. */
export function withCursor(spec: Spec, words: readonly string[]): readonly string[] {
  const last = words.at(-1) ?? '';
  if (!last.startsWith('-')) return [...words, ''];
  const { cursor } = readLine(spec, words);
  const isOpen =
    cursor.kind === 'flag'
      ? !flagItems(cursor.place, cursor.atStart).some(({ value }) => value === last)
      : cursor.kind === 'value' && cursor.typed !== last && last.includes('=');
  return isOpen ? words : [...words, ''];
}

/** Keeps the items that begin with what is typed, and the files only where they are still wanted. */
export function narrow(answer: Answer): Answer {
  const items = answer.items.filter(({ value }) => value.startsWith(answer.typed));
  return { ...answer, items, files: answer.guessed && items.length > 0 ? undefined : answer.files };
}
