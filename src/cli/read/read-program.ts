import { publishable } from '../../spec/publishable.js';
import { findCommand } from '../../spec/tree.js';
import type { Command, Spec } from '../../spec/types.js';
import { ask, knownFrom, MAIN_HELP, type PageResult } from './ask.js';
import type { Focus } from './focus.js';
import { declaresNothing, filledIn, supplemented } from './merge.js';
import {
  DEFAULT_TIME_LIMIT,
  type KnownHelp,
  otherFault,
  type Reading,
  type ReadOptions,
  sentenceOf,
  UnreadableProgram,
} from './reading.js';
import { commandName, type SpecSource } from './source.js';
import { bytesOf, parseSpecFile } from './spec-file.js';
import type { ReadTarget } from './start-rule.js';
import { Subcommands } from './subcommands.js';

const NOTHING_SHOWN = otherFault('Its help shows no command, argument or flag besides help and version.');

/** The commands that a known tool picks out by itself, before any parse, and that its help does not list. */
async function unlistedCommands(
  { page }: PageResult,
  subcommands: Subcommands,
  { known, focus }: ReadOptions,
): Promise<Command[]> {
  const [wanted] = focus?.path ?? [];
  const words = (known?.unlisted ?? []).filter(
    (word) => word === (wanted ?? word) && !(page && findCommand(page.spec, word)),
  );
  const commands = words.map(async (name) => {
    const found = (await subcommands.ask({ path: [name] }))?.page;
    const isOwn = found?.method === 'framework' && JSON.stringify(found.spec) !== JSON.stringify(page?.spec);
    return isOwn ? [filledIn({ name }, await subcommands.complete(found, [name]), [])] : [];
  });
  return (await Promise.all(commands)).flat();
}

/** The answer for the program's own page, and the target as it is known from then on. */
type MainResult = PageResult & { readonly target: ReadTarget };

async function askMain(target: ReadTarget, focus?: Focus): Promise<MainResult> {
  const answer = await ask(target, [], { ...MAIN_HELP, focus });
  return { ...answer, target: knownFrom(target, answer.reports) };
}

/**
 * Some tools treat `--help` as an operand, and start working on the project. So a tool that the user has not named is
 * first tried in an empty folder.
 */
async function askAfterTrial(target: ReadTarget, known?: KnownHelp): Promise<MainResult> {
  const trial = await askMain({ ...target, userFolder: undefined });
  const { page, fault = NOTHING_SHOWN, reports } = trial;
  if (page) return askMain({ ...target, mayRunInUserFolder: true, needsHome: trial.target.needsHome });
  if (!known?.unlisted && !reports.some(({ framework, tree }) => framework || tree)) {
    const reason = fault.reason.replace(/^It failed while starting/, '$& in an empty folder');
    throw new UnreadableProgram(target.file, { ...fault, reason });
  }
  // It showed no help, but it has a parser or commands, and may need a project. It can still be read there confined.
  const script = { ...target, node: reports[0]?.node };
  const confined = { ...(await ask(script, [], MAIN_HELP)), target: script };
  if (!confined.fault || confined.skipped) return confined;
  const reason = `It shows no help in an empty folder. ${confined.fault.reason}`;
  // A program that would have to download its help is not hindered by being confined.
  return { ...confined, fault: fault.kind === 'offline' ? fault : { ...confined.fault, reason }, reports };
}

async function mainResult(target: ReadTarget, { known, focus }: ReadOptions): Promise<MainResult> {
  const { userFolder, mayRunInUserFolder } = target;
  if (known?.treeCommand && !(userFolder !== undefined && mayRunInUserFolder)) {
    const answer = await ask(target, [], { words: [known.treeCommand, '--help'], purpose: 'known help' });
    if (answer.page?.method === 'framework') return { ...answer, page: { ...answer.page, further: [] }, target };
  }
  return userFolder === undefined || mayRunInUserFolder ? askMain(target, focus) : askAfterTrial(target, known);
}

/** Starts the program with `--help`, and then those of its commands whose pages may say more. */
async function readProgram(given: ReadTarget, options: ReadOptions): Promise<Reading> {
  const { known, focus } = options;
  const name = commandName(given.file);
  const answer = await mainResult(given, options);
  const { page, fault = NOTHING_SHOWN, reports, target } = answer;
  const main = reports.find(({ tree }) => tree) ?? reports[0];
  const subcommands = new Subcommands(target, known?.pages ?? []);
  const isEnhanced = page?.method === 'enhanced';
  const commands = isEnhanced ? [] : await unlistedCommands(answer, subcommands, options);
  if (!page && commands.length === 0) {
    const reason = [fault.reason, ...subcommands.skippedWarnings()].join(' ');
    throw new UnreadableProgram(target.file, { ...fault, reason });
  }
  const root: Spec = page ? await subcommands.complete(page, [], [], focus) : { name };
  const spec = supplemented(root, { name, commands });
  // A framework's program may take only operands. It counts as fully read if it has a usage or a description.
  const isWhole = isEnhanced || (main?.tree?.taken === 'stopped' && (spec.usage || spec.description));
  if (declaresNothing(spec) && !isWhole) throw new UnreadableProgram(target.file, NOTHING_SHOWN);
  const partly =
    page || focus?.path.length
      ? []
      : [`Only ${commands.map((each) => `"${name} ${each.name}"`).join(', ')} could be read. ${sentenceOf(fault)}`];
  const isMissed = (warning: string): boolean => !warning.startsWith(`"${name} ${known?.notInProjects}"`);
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
    warnings: [
      ...new Set([...partly, ...subcommands.warnings.filter(isMissed).sort(), ...subcommands.skippedWarnings()]),
    ],
  };
}

/** Reads the spec of a spec file or a program. Safe to call concurrently. */
export async function readSource({ kind, file }: SpecSource, options: ReadOptions = {}): Promise<Reading> {
  const { cwd, isNamed, seconds = DEFAULT_TIME_LIMIT, isForScreen } = options;
  if (kind === 'spec')
    return {
      spec: parseSpecFile(bytesOf(file), file),
      method: 'spec file',
      inputs: { files: [file], isSpecFile: true },
      warnings: [],
    };
  const target = { file, userFolder: cwd, mayRunInUserFolder: isNamed, seconds };
  const reading = await readProgram(target, options);
  const name = commandName(file);
  const isBareScript = /\.[cm]?js$/.test(name);
  const spec = isBareScript ? reading.spec : { ...reading.spec, name };
  const origin = { folder: cwd, script: reading.inputs.script ?? file, loaded: reading.loaded };
  return { ...reading, spec: isForScreen ? spec : publishable(spec, origin) };
}
