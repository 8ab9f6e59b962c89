import { findCommand } from '../spec/tree.js';
import type { Command, Spec } from '../spec/types.js';
import { ask, knownFrom, MAIN_HELP, type PageResult } from './ask.js';
import { declaresNothing, filledIn, supplemented } from './merge.js';
import { type Reading, UnreadableProgram } from './reading.js';
import { commandName } from './source.js';
import type { ReadTarget } from './start-rule.js';
import { Subcommands } from './subcommands.js';

const NOTHING_SHOWN = 'Its help shows no command, argument or flag besides help and version.';
const CONFINED_AFTER_TRIAL = 'It shows no help in an empty folder, so it was run where it can change nothing.';
/** Node's words for what its permissions deny would read as a fault of the user's setup. */
const DENIED = /^It failed while starting: .*(?:Access to this API has been restricted|ERR_ACCESS_DENIED).*/s;

/** The commands that the program picks out by itself, before any parse, and that its help does not list. */
async function dispatchedCommands({ page, reports }: PageResult, subcommands: Subcommands): Promise<Command[]> {
  const words = (reports[0]?.dispatched ?? []).filter((word) => !page || !findCommand(page.spec, word));
  const commands = words.map(async (name) => {
    const found = (await subcommands.ask({ path: [name] }))?.page;
    const isOwn = found?.method === 'framework' && JSON.stringify(found.spec) !== JSON.stringify(page?.spec);
    return isOwn ? [filledIn({ name }, await subcommands.complete(found, [name]), [])] : [];
  });
  return (await Promise.all(commands)).flat();
}

/**
 * Some tools treat `--help` as an operand, and start working on the project. So a tool that the user has not named is
 * first tried in an empty folder. Returns the target with what that trial showed.
 */
export async function afterTrial(target: ReadTarget): Promise<ReadTarget> {
  const { page, reason = '', reports } = await ask({ ...target, userFolder: undefined }, [], MAIN_HELP);
  if (page) return { ...target, mayRunInUserFolder: true };
  // It showed no help, but it has a parser or commands, and may need a project. It can still be read there confined.
  if (reports.some(({ framework, tree, dispatched }) => framework || tree || dispatched.length > 0))
    return { ...target, node: reports[0]?.node };
  throw new UnreadableProgram(target.file, reason.replace(/^It failed while starting/, '$& in an empty folder'));
}

/** Starts the program with `--help`, and then those of its commands whose pages may say more. */
export async function readProgram(target: ReadTarget, knownPages: readonly string[] = []): Promise<Reading> {
  const name = commandName(target.file);
  const answer = await ask(target, [], MAIN_HELP);
  const { page, reason = '', reports } = answer;
  const main = reports.find(({ tree }) => tree) ?? reports[0];
  const subcommands = new Subcommands(knownFrom(target, reports), knownPages);
  const isEnhanced = page?.method === 'enhanced';
  const commands = isEnhanced ? [] : await dispatchedCommands(answer, subcommands);
  if (!page && commands.length === 0) {
    const note = target.node && !answer.skipped ? [CONFINED_AFTER_TRIAL] : [];
    const plain = reason.replace(DENIED, 'It began to work instead of showing help, and was stopped.');
    throw new UnreadableProgram(target.file, [...note, plain, ...subcommands.skippedWarnings()].join(' '));
  }
  const root: Spec = page ? await subcommands.complete(page) : { name };
  const spec = supplemented(root, { name, commands });
  // A framework's program may take only operands. It counts as fully read if it has a usage or a description.
  const isWhole = isEnhanced || (main?.tree?.taken === 'stopped' && (spec.usage || spec.description));
  if (declaresNothing(spec) && !isWhole) throw new UnreadableProgram(target.file, NOTHING_SHOWN);
  const partly = page
    ? []
    : [`Only ${commands.map((each) => `"${name} ${each.name}"`).join(', ')} could be read. ${reason}`];
  const allReports = [...reports, ...subcommands.reports];
  return {
    spec,
    method: page?.method ?? 'framework',
    ...(subcommands.printed.size > 0 && { printed: { pages: subcommands.printed, spec } }),
    unread: subcommands.unread,
    loaded: allReports.flatMap(({ loaded }) => loaded),
    inputs: {
      script: main?.script,
      files: [...new Set(allReports.flatMap(({ files }) => files))],
    },
    warnings: [...new Set([...partly, ...subcommands.warnings.sort(), ...subcommands.skippedWarnings()])],
  };
}
