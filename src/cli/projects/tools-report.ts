import type { Line } from '../../install/message.js';
import { DEFAULT_TIME_LIMIT } from '../../read/reading.js';
import { sanitizeLine } from '../../terminal/text.js';
import { NOT_LINKED, type Outcomes } from './read-tools.js';
import { UNREADABLE } from './tool-table.js';

/** An outcome is a verdict, and then perhaps a reason. */
const REASON = /^[^.]*\. (.+)$/s;
const TIMED_OUT = / within ([\d.]+) seconds; --timeout allows more\./;
const LACKS_MODULE = /Cannot find (module|package)|MODULE_NOT_FOUND/;

function remedyFor(reason: string): Line {
  const seconds = TIMED_OUT.exec(reason)?.[1];
  if (seconds) {
    const longer = Math.min(Math.ceil(Math.max(Number(seconds), DEFAULT_TIME_LIMIT) * 3), 3600);
    return { text: 'To wait longer:', command: `tabwright install --timeout ${longer}` };
  }
  const isMissing = reason === NOT_LINKED || LACKS_MODULE.test(reason);
  const text = isMissing
    ? "Install the project's dependencies, then run:"
    : 'Each is read again when it changes. To retry now:';
  return { text, command: 'tabwright install --force' };
}

interface Tool {
  readonly name: string;
  readonly reason: string;
  readonly hasFailed: boolean;
}

function rowsOf(tools: readonly Tool[], width: number): Line[] {
  return tools.map(({ name, reason, hasFailed }) => ({
    indent: 4,
    label: name.padEnd(width),
    text: hasFailed ? reason.replace(TIMED_OUT, ' within $1 seconds.') : reason,
  }));
}

/** The failures that have the same remedy stand together above it. */
function failureLines(failed: readonly Tool[], width: number): Line[] {
  const remedies = new Map(failed.map(({ reason }) => remedyFor(reason)).map((remedy) => [remedy.text, remedy]));
  return [...remedies].flatMap(([text, remedy]) => [
    ...rowsOf(
      failed.filter(({ reason }) => remedyFor(reason).text === text),
      width,
    ),
    { ...remedy, indent: 4 },
  ]);
}

/** The tools that work come first, as one list. Each other tool has a row with its reason. */
export function toolLines(outcomes: Outcomes): Line[] {
  const tools = [...outcomes].map(([name, outcome]) => ({
    name: sanitizeLine(name),
    reason: sanitizeLine(REASON.exec(outcome)?.[1] ?? ''),
    hasFailed: outcome.startsWith(UNREADABLE),
  }));
  const whole = tools.filter(({ reason }) => !reason);
  const partial = tools.filter(({ reason, hasFailed }) => reason && !hasFailed);
  const failed = tools.filter(({ hasFailed }) => hasFailed);
  const width = Math.max(...[...partial, ...failed].map(({ name }) => name.length));
  const group = (mark: Line['mark'], { length }: Tool[], [one, many]: string[], lines: Line[]): Line[] => {
    const count = length === tools.length ? length : `${length} of ${tools.length}`;
    const text = `${count} ${tools.length === 1 ? 'tool' : 'tools'} ${length === 1 ? one : many}:`;
    return length > 0 ? [{ mark, role: 'strong', text }, ...lines] : [];
  };
  const names = whole.map(({ name }) => name).join(', ');
  return [
    ...group('success', whole, ['completes', 'complete'], [{ indent: 4, text: names }]),
    ...group('warning', partial, ['completes in part', 'complete in part'], rowsOf(partial, width)),
    ...group('error', failed, ['gets only file names', 'get only file names'], failureLines(failed, width)),
  ];
}

/** The tool to try first: the first that completes in full and that a script runs, or else any that does. */
export function toolToTry(outcomes: Outcomes, scripts: readonly string[]): string | undefined {
  const whole = [...outcomes].flatMap(([name, outcome]) => (REASON.test(outcome) ? [] : name));
  return scripts.flatMap((script) => script.split(' ')).find((word) => whole.includes(word)) ?? whole[0];
}
