import type { Line } from '../../install/message.js';
import type { Project } from '../../projects/manifest.js';
import { sanitizeLine } from '../../terminal/text.js';
import { type ChosenShell, installCommand, type Remedy, remedyFor } from './remedies.js';
import type { ToolOutcome, ToolOutcomes } from './tool-table.js';

/** The mark of each verdict, and what it says of one tool and of several. */
const VERDICTS: Readonly<Record<ToolOutcome['verdict'], readonly [Line['mark'], string, string]>> = {
  whole: ['success', 'completes', 'complete'],
  'in part': ['warning', 'completes in part', 'complete in part'],
  'not read yet': ['note', 'will be read at its next TAB', 'will be read at their next TAB'],
  failed: ['error', 'gets only file names', 'get only file names'],
};

interface Row {
  readonly name: string;
  readonly verdict: ToolOutcome['verdict'];
  readonly reason?: string;
  readonly remedy?: Remedy | undefined;
}

/** Tools with no reason share one list. Those with the same remedy stand together above it. */
function bodyOf(rows: readonly Row[], width: number): Line[] {
  const keyOf = ({ remedy }: Row): string => JSON.stringify(remedy ?? '');
  // A tool with no remedy comes last, so that it does not seem to have the next one's.
  const keys = [...new Set(rows.map(keyOf))].sort((a, b) => Number(a === '""') - Number(b === '""'));
  return keys.flatMap((key) => {
    const alike = rows.filter((row) => keyOf(row) === key);
    const [{ reason, remedy }] = alike as [Row];
    const lines = reason
      ? alike.map(({ name, reason = '' }) => ({ label: name.padEnd(width), text: sanitizeLine(reason) }))
      : [{ text: alike.map(({ name }) => name).join(', ') }];
    return [...lines, ...(remedy ? [remedy] : [])].map((line) => ({ ...line, indent: 4 }));
  });
}

export function toolLines(outcomes: ToolOutcomes, project: Project, chosen: ChosenShell): Line[] {
  const rows = [...outcomes].map(([tool, outcome]): Row => {
    const row = { ...outcome, name: sanitizeLine(tool) };
    if (outcome.verdict === 'failed')
      return { ...row, reason: outcome.fault.reason, remedy: remedyFor(outcome.fault, row.name, project, chosen) };
    const remedy = { text: 'To read now:', command: installCommand(chosen) };
    return outcome.verdict === 'not read yet' ? { ...row, remedy } : row;
  });
  const width = Math.max(...rows.map(({ name, reason }) => (reason ? name.length : 0)));
  return Object.entries(VERDICTS).flatMap(([verdict, [mark, one, many]]): Line[] => {
    const group = rows.filter((row) => row.verdict === verdict);
    const count = group.length === rows.length ? group.length : `${group.length} of ${rows.length}`;
    const text = `${count} ${rows.length === 1 ? 'tool' : 'tools'} ${group.length === 1 ? one : many}:`;
    return group.length > 0 ? [{ mark, role: 'strong', text }, ...bodyOf(group, width)] : [];
  });
}

/** The tool to try first: the first that completes in full and that a script runs, or else any that does. */
export function toolToTry(outcomes: ToolOutcomes, scripts: readonly string[]): string | undefined {
  const whole = [...outcomes].flatMap(([name, { verdict }]) => (verdict === 'whole' ? name : []));
  return scripts.flatMap((script) => script.split(' ')).find((word) => whole.includes(word)) ?? whole[0];
}
