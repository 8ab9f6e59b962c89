import { delimiter, dirname, relative, resolve } from 'node:path';
import { applyEdits } from '../../install/edits/apply.js';
import { isChange } from '../../install/edits/change-set.js';
import { removeTemporaryFiles } from '../../install/edits/leftovers.js';
import { otherNames } from '../../install/names.js';
import { publishable } from '../../spec/publishable.js';
import { locate } from '../../spec/tree.js';
import { isReadOnly } from '../../system/files.js';
import { launchOf } from '../../system/shims.js';
import { print } from '../output.js';
import { packageOf, withoutVersion, withPackageSummary } from '../package-facts.js';
import { pathsBelow } from '../read/page.js';
import { shebangOptions } from '../read/preload/node-command.js';
import { withTemporaryFolder } from '../read/process/folders.js';
import { type Reading, someOf, UnreadableProgram } from '../read/reading.js';
import { findSource } from '../read/source.js';
import { type ReadFlags, readWithFlags } from '../read-named.js';
import { readmeEdit, readReadme } from './readme.js';
import { shareEdits, shippedShells } from './share.js';

interface GenerateFlags extends ReadFlags {
  readonly out?: string;
  readonly shells?: string;
  readonly man?: boolean;
  readonly readme?: string;
  readonly check?: boolean;
}

/** What a program needs in order to start at all, on Unix or Windows. */
const NEEDED =
  /^(PATH|PATHEXT|HOME|USERPROFILE|TMPDIR|TEMP|TMP|SystemRoot|SystemDrive|windir|ComSpec|NODE_(OPTIONS|PATH)|(DY)?LD_LIBRARY_PATH|TABWRIGHT_DEBUG)$/i;
/** yargs, for one, translates its own rows. The zone's long name keeps it apart from an ordinary default of `UTC`. */
const PINNED = { LC_ALL: 'C.UTF-8', LANG: 'C.UTF-8', TZ: 'Etc/UTC' };

function replaceEnvironment(variables: NodeJS.ProcessEnv): void {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, variables);
}

/**
 * Leaves this process with a bare environment, and calls `read`, which starts the program in `file`. A build's variables
 * and home hold its publishing tokens, and differ between machines.
 */
function withBareEnvironment<T>(file: string, read: () => Promise<T>): Promise<T> {
  const bare = { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => NEEDED.test(name))), ...PINNED };
  replaceEnvironment(bare);
  // Any other program may be installed in the home, or be started by a version manager that is.
  if (launchOf(file, []).command !== process.execPath && !shebangOptions(file)) return read();
  return withTemporaryFolder((home) => {
    const PATH = dirname(process.execPath) + delimiter + (process.env.PATH ?? '');
    Object.assign(process.env, { HOME: home, USERPROFILE: home, PATH });
    return read().finally(() => replaceEnvironment(bare));
  });
}

/** The commands that may have flags of which we know nothing. `help` and a mere prefix, as in `remote add`, have none. */
function unreadCommands({ spec, unread }: Reading): string[] {
  return pathsBelow(spec)
    .filter((path) => {
      const { name, commands, description } = locate(spec, path).command;
      return unread?.has(path.join(' ')) && ![name, path[0]].includes('help') && !(commands && !description);
    })
    .map((path) => path.join(' '));
}

async function readInFull(cli: string, flags: ReadFlags): Promise<Reading> {
  const source = findSource(cli);
  const bySpec = `save the output of \`tabwright spec ${cli}\` as a .json file, and give that to generate`;
  const reading = await withBareEnvironment(source.file, () => readWithFlags(source, flags, process.cwd())).catch(
    (error) => {
      if (!(error instanceof UnreadableProgram)) throw error;
      throw new Error(
        `Cannot read ${source.file}. ${error.reason}\nIt was started without your variables. If it needs one, ${bySpec}.`,
      );
    },
  );
  const { name } = reading.spec;
  if (reading.warnings.length > 0)
    throw new Error(`${name} could not be read in full, as the warnings above say. Nothing was changed.`);
  const unread = unreadCommands(reading).map((path) => `"${name} ${path}"`);
  if (unread.length === 0) return reading;
  throw new Error(
    `${name} could not be read in full: no help page of ${someOf(unread)} was read. Nothing was changed.\nTo accept or complete what was read, ${bySpec}.`,
  );
}

/** Writes the files that a package ships, all or none. */
export async function generate(cli: string, flags: GenerateFlags): Promise<void> {
  // An unset variable in a build script gives an empty path.
  if (flags.out === '' || flags.readme === '' || (flags.out ?? flags.readme) === undefined)
    throw new Error('Say what to write: --out with a folder, --readme with a file, or both.');
  if (flags.out === undefined && (flags.shells !== undefined || flags.man === false))
    throw new Error('--shells and --no-man choose among the files of --out. Give that a folder.');
  // A mistake in the shells or the markers is reported before the program is started.
  const wanted = { shells: shippedShells(flags.shells), man: flags.man !== false };
  const readme = flags.readme === undefined ? undefined : readReadme(flags.readme);
  const { spec: read, inputs } = await readInFull(cli, flags);
  const manifest = packageOf(read.name, inputs.script ?? resolve(cli));
  // The program has had another home, but may still lie in the real one.
  const spec = publishable(withPackageSummary(withoutVersion(read, manifest?.version), manifest));
  const files = [
    ...(flags.out === undefined ? [] : shareEdits(spec, otherNames(spec.name, inputs.script ?? ''), flags.out, wanted)),
    ...(readme ? [readmeEdit(readme, spec)] : []),
  ];
  if (!flags.check) for (const { path } of files) removeTemporaryFiles(path);
  const edits = files.filter(isChange);
  if (edits.length === 0) return print('Every file is up to date.\n');
  const list = (ifThere: string, ifNew: string): string =>
    edits.map(({ path, before }) => `${before ? ifThere : ifNew} ${relative('.', path)}\n`).join('');
  if (flags.check) {
    process.exitCode = 1;
    return print(`${list('Stale:', 'Missing:')}\nTo bring them up to date, run this command without --check.\n`);
  }
  const locked = edits.find(({ path }) => isReadOnly(path));
  if (locked) throw new Error(`${locked.path} is read-only. Nothing was changed.`);
  applyEdits(edits, 'Mend that, and run this again.');
  print(list('Updated', 'Created'));
}
