import { findCommand } from '../spec/tree.js';
import type { Command, Spec } from '../spec/types.js';
import { type Answer, ask } from './ask.js';
import { filledIn, isHollow, supplemented } from './merge.js';
import { withNeutralFolder } from './process/folders.js';
import type { Target } from './process/run.js';
import { type Reading, UnreadableProgram } from './reading.js';
import { commandName } from './source.js';
import { Subcommands } from './subcommands.js';

const NOTHING_SHOWN = 'Its help shows no command, argument or flag besides help and version.';

/** The commands that the program picks out by itself, before any parse, and that its help does not list. */
async function dispatchedCommands({ page, reports }: Answer, subcommands: Subcommands): Promise<Command[]> {
  const words = (reports[0]?.dispatched ?? []).filter((word) => !page || !findCommand(page.spec, word));
  const commands = words.map(async (name) => {
    const found = (await subcommands.ask({ path: [name], liberty: 'confined' }))?.page;
    const isOwn = found?.method === 'framework' && JSON.stringify(found.spec) !== JSON.stringify(page?.spec);
    return isOwn ? [filledIn({ name }, await subcommands.complete(found, [name]), [])] : [];
  });
  return (await Promise.all(commands)).flat();
}

/**
 * Some tools take `--help` for an operand, and go to work on the project. So one that nobody has named runs there
 * only once it has shown help, or a framework, in an empty folder.
 */
export async function tryElsewhere(target: Target): Promise<void> {
  await withNeutralFolder(async (cwd) => {
    const elsewhere = { ...target, cwd };
    const answer = await ask(elsewhere, []);
    const { page, reason = '', reports } = answer;
    if (page || reports.some(({ framework, tree }) => framework || tree)) return;
    const commands = await dispatchedCommands(answer, new Subcommands(elsewhere, reports[0]));
    if (commands.length === 0) throw new UnreadableProgram(target.file, reason);
  });
}

/** Starts the program with `--help`, and then those of its commands whose pages may say more. */
export async function readProgram(target: Target): Promise<Reading> {
  const name = commandName(target.file);
  const answer = await ask(target, []);
  const { page, reason = '', reports } = answer;
  const main = reports.find(({ tree }) => tree) ?? reports[0];
  const subcommands = new Subcommands(target, reports[0]);
  const isEnhanced = page?.method === 'enhanced';
  const commands = isEnhanced ? [] : await dispatchedCommands(answer, subcommands);
  if (!page && commands.length === 0) throw new UnreadableProgram(target.file, reason);
  const root: Spec = page ? await subcommands.complete(page) : { name };
  const spec = supplemented(root, { name, commands });
  // A framework's program that describes itself, and takes only operands, is whole.
  const isWhole = isEnhanced || (main?.tree?.taken === 'stopped' && (spec.usage || spec.description));
  if (isHollow(spec) && !isWhole) throw new UnreadableProgram(target.file, NOTHING_SHOWN);
  const partly = page
    ? []
    : [`Only ${commands.map((each) => `"${name} ${each.name}"`).join(', ')} could be read. ${reason}`];
  return {
    spec,
    method: page?.method ?? 'framework',
    script: main?.script,
    sources: [...new Set([...reports.flatMap(({ files }) => files), ...subcommands.files])],
    warnings: [...new Set([...partly, ...subcommands.warnings.sort(), ...subcommands.shortfall()])],
  };
}
