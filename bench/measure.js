import { setTimeout as sleep } from 'node:timers/promises';
import { isMissing, WALKERS } from '../test/support/tools.js';

export const ROUNDS = Number(process.env.ROUNDS ?? 21);
/** For what takes a tenth of a second or more. */
export const FEW_ROUNDS = Math.ceil(ROUNDS / 3);

/** The shells with a table that are installed, and that SHELLS names if it is set. */
export const SHELLS = WALKERS.filter((name) => !isMissing(name) && (process.env.SHELLS ?? name).includes(name));

function median(samples) {
  return samples.toSorted((a, b) => a - b)[Math.floor(samples.length / 2)];
}

/** The median of each subject. They take turns, so that a slow moment hits all alike; the first rounds only warm up. */
export async function takeTurns(subjects, rounds = ROUNDS, warmUp = Math.ceil(rounds / 10)) {
  const samples = Object.fromEntries(Object.keys(subjects).map((name) => [name, []]));
  for (let round = -warmUp; round < rounds; round++) {
    for (const [name, measure] of Object.entries(subjects)) {
      const sample = await measure();
      if (round >= 0) samples[name].push(sample);
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, list]) => [name, median(list)]));
}

/** A shell keeps a reply for a second TAB, until a command is run. */
const endReuse = (session) => session.run('cd .');

/** Milliseconds from pressing TAB after `line` until the terminal has received `expected`. */
export async function timeTab(session, line, expected) {
  const { terminal } = session;
  if (!terminal) {
    const { milliseconds, matches } = await session.complete(line);
    if (!matches.some(({ text }) => text.includes(expected))) throw new Error(`"${line}" did not complete`);
    await endReuse(session);
    return milliseconds;
  }
  terminal.send(line);
  await terminal.settle(12);
  let received = '';
  let listener;
  const shown = new Promise((resolve) => {
    listener = terminal.process.onData((data) => {
      received += data;
      if (received.includes(expected)) resolve(performance.now());
    });
  });
  const start = performance.now();
  terminal.send('\t');
  const end = await Promise.race([shown, sleep(60_000, undefined, { ref: false })]);
  listener.dispose();
  if (!end) throw new Error(`"${line}" did not complete:\n${terminal.screen}`);
  terminal.send('\u0015');
  await terminal.settle(5);
  await endReuse(session);
  return end - start;
}

/** Subjects for `takeTurns`: the same TAB on each of these programs. */
export function presses(session, names, rest, expected) {
  return Object.fromEntries(names.map((name) => [name, () => timeTab(session, `${name} ${rest}`, expected)]));
}

export function timeRun(sandbox, command, args, env = {}) {
  const start = performance.now();
  const { status, stderr } = sandbox.run(command, args, { env });
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
  return performance.now() - start;
}

export function printTable(title, header, rows) {
  const cell = (value) =>
    typeof value !== 'number' ? (value ?? '') : value >= 100 ? value.toFixed(0) : value.toFixed(1);
  const lines = [header, header.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}

/** `columns` has an object for each of SHELLS, with a figure under the label of each row. */
export function printByShell(title, heading, columns) {
  const rows = Object.keys(columns[0]).map((label) => [label, ...columns.map((column) => column[label])]);
  printTable(title, [heading, ...SHELLS.map((shell) => shell.replace('powershell', 'PowerShell'))], rows);
}
