// A form such as `--help=search:` needs every page, which takes a start each. An install has read them already.
import { SHELLS } from '../complete/shells.js';
import type { Command } from '../spec/types.js';
import { choosesVersion } from '../system/shims.js';
import type { Reading } from './read/reading.js';
import { commandName, findSource } from './read/source.js';
import { readNamed } from './read-named.js';
import { ownReading } from './saved-reading.js';

/** What the main page says. A name with a colon may come from a page below it. */
function outlineOf({ description, flags = [], commands = [] }: Command): string {
  const listed = commands.map(({ name }) => name).filter((name) => !name.includes(':'));
  return JSON.stringify([description, flags.map(({ names }) => names), listed]);
}

/** What an install has read from the program's help text, unless its files or its main page have changed since. */
export async function installedReading(cli: string): Promise<Reading | undefined> {
  const { kind, file: executable } = findSource(cli);
  const readings =
    kind === 'program'
      ? SHELLS.map((shell) => ownReading({ isNamed: true }, { name: commandName(executable), shell, executable }))
      : [];
  const saved = readings.find((one) => one?.method === 'help text' && !one.isStale);
  if (!saved || choosesVersion(executable, saved.inputs.script)) return undefined;
  // A new plug-in or alias shows on the main page.
  const { spec } = await readNamed(cli, { focus: { path: [], isDeep: false } });
  return outlineOf(spec) === outlineOf(saved.spec) ? saved : undefined;
}
