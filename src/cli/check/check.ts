// `tabwright check`: what TAB offers for each value, for an author to read through.

import { MISTAKE } from '../../host/tree/whole-spec.js';
import { REST } from '../../spec/extras.js';
import { terminalWidth } from '../../terminal/detect.js';
import { cellWidth, sanitizeLine } from '../../terminal/text.js';
import { wrap } from '../../terminal/wrap.js';
import { decideLook } from '../../theme/look.js';
import type { Styles } from '../../theme/roles.js';
import { print } from '../output.js';
import { type ReadFlags, readNamed } from '../read-named.js';
import { type ValueRow, valueRows } from './value-rows.js';

/** A longer key pushes its own row to the right, and not every row. */
const WIDEST_KEY = 34;
/** Guesses of one kind stand together, so that one which does not belong is easy to see. */
const GUESSES = ['files', 'folders', 'a hint', 'one of', 'some of'];

const keyOf = ({ path, name }: ValueRow): string => sanitizeLine([...path, name].join(' '));

/** As many words of `text` as fit, and a mark if it goes on. */
function shortened(text: string, width: number): string {
  const clean = sanitizeLine(text);
  if (cellWidth(clean) <= width) return clean;
  return width < 10 ? '…' : `${wrap(clean, width - 1)[0]?.replace(/[.,]$/, '')}…`;
}

function drawRow(row: ValueRow, keyWidth: number, styles: Styles): string {
  const { path, name, offers, values, isGuess, description } = row;
  const paintName = name.startsWith('-') ? styles.flag : styles.argument;
  const key = [...path.map((word) => styles.command(sanitizeLine(word))), paintName(sanitizeLine(name))].join(' ');
  const start = `  ${key}${' '.repeat(Math.max(keyWidth - cellWidth(key), 0))}  ${sanitizeLine(offers).padEnd(isGuess ? 8 : 0)} `;
  const room = terminalWidth() - cellWidth(start);
  // The description is what shows a guess to be wrong.
  const detail =
    values.length > 0 ? shortened(values.join(', '), room) : isGuess ? styles.note(shortened(description, room)) : '';
  return (start + detail).trimEnd();
}

/** A lax parser takes undeclared operands in every command, so they share one row. */
function withRestJoined(rows: readonly ValueRow[]): ValueRow[] {
  const isUndeclared = ({ name, isGuess, offers }: ValueRow): boolean => name === REST && isGuess && offers === 'files';
  const undeclared = rows.filter(isUndeclared);
  const others = undeclared.length > 1 ? `, here and in ${undeclared.length - 1} more` : '';
  const joined = undeclared.slice(-1).map((row) => ({ ...row, description: `Undeclared operands${others}` }));
  return [...rows.filter((row) => !isUndeclared(row)), ...joined];
}

function drawReport(rows: readonly ValueRow[], styles: Styles): string {
  if (rows.length === 0) return 'No flag or argument takes a value.\n';
  const keyWidth = rows.map((row) => cellWidth(keyOf(row))).reduce((a, b) => (b > WIDEST_KEY ? a : Math.max(a, b)), 0);
  const guessed = GUESSES.flatMap((kind) => rows.filter(({ isGuess, offers }) => isGuess && offers === kind));
  const declared = rows.filter(({ isGuess }) => !isGuess);
  const section = (title: string, own: readonly ValueRow[]): string[] => {
    const heading = `${styles.heading(title)} ${styles.note(`(${own.length})`)}`;
    return own.length > 0 ? [[heading, ...own.map((row) => drawRow(row, keyWidth, styles))].join('\n')] : [];
  };
  const example = guessed.find(({ offers }) => offers === 'a hint') ?? guessed[0];
  const advice = example && [
    styles.note('To replace a guess, set its key in extend() or in an --extras file:'),
    styles.code(`  ${JSON.stringify(keyOf(example))}: { "complete": ["a", "b"] }`),
  ];
  const parts = [
    ...section('Guessed', guessed),
    ...section('Declared', declared),
    ...(advice ? [advice.join('\n')] : []),
  ];
  return `${parts.join('\n\n')}\n`;
}

export async function check(cli: string, options: ReadFlags): Promise<void> {
  const { spec, warnings } = await readNamed(cli, options);
  // The other verbs only warn of a mistake in the program's own extras, since its user cannot mend that.
  if (warnings.some((warning) => warning.includes(MISTAKE))) throw new Error(`The extras of ${spec.name} are wrong.`);
  print(drawReport(withRestJoined(valueRows(spec)), decideLook({}, 'tabwright').styles));
}
