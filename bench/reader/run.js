// Scores the reader on published programs, and prints the tables of docs/command.md.
// The arguments are `tuned` (the default), `held-out`, or names of programs. DETAILS=1 lists every fault, and READER
// names the bin.cjs of another build.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEBIAN_PACKAGES, HELD_OUT, TUNED } from './programs.js';
import { score } from './score.js';
import { FOLDER, install, MODULES, offline } from './setup.js';

const SOURCES = { ...TUNED, ...HELD_OUT };
const SETS = { tuned: Object.keys(TUNED), 'held-out': Object.keys(HELD_OUT) };
const READER = process.env.READER ?? join(FOLDER, '../../dist/bin.cjs');

/** A truth can take a thousand starts, so it is kept beside the installed programs. */
function truthOf(name) {
  const file = join(MODULES, '.truths', `${name}.json`);
  if (!existsSync(file)) {
    mkdirSync(join(MODULES, '.truths'), { recursive: true });
    writeFileSync(file, JSON.stringify(SOURCES[name](name)));
  }
  return JSON.parse(readFileSync(file, 'utf8'));
}

/** A program that the reader refuses scores as one in which nothing was found. */
function specOf(name) {
  const { status, stdout, stderr } = offline([process.execPath, READER, 'spec', name, '--timeout', '60']);
  if (status !== 0 || process.env.DETAILS) process.stderr.write(stderr);
  return status === 0 ? JSON.parse(stdout) : { name };
}

function printRow(name, scores) {
  const count = (key) => scores.reduce((sum, each) => sum + each[key].length, 0);
  const found = (all, missed) => `${count(all) - count(missed)} of ${count(all)}`;
  const cells = [found('commands', 'missedCommands'), found('flags', 'missedFlags'), count('wrong'), count('invented')];
  console.log(`| ${name} | ${cells.join(' | ')} |`);
}

const names = (process.argv.length > 2 ? process.argv.slice(2) : ['tuned']).flatMap((word) => SETS[word] ?? word);
const unknown = names.find((name) => !Object.hasOwn(SOURCES, name));
if (unknown) throw new Error(`There is no program "${unknown}". The programs: ${Object.keys(SOURCES).join(', ')}.`);

install(DEBIAN_PACKAGES);
console.log('| Program | Commands found | Flags found | Wrong | Invented |\n| --- | --- | --- | --- | --- |');
const scores = names.map((name) => {
  const result = score(specOf(name), truthOf(name));
  printRow(name, [result]);
  for (const key of process.env.DETAILS ? ['missedCommands', 'missedFlags', 'wrong', 'invented'] : [])
    if (result[key].length > 0) console.log(`  ${key}: ${result[key].join(', ')}`);
  return result;
});
printRow('all', scores);
