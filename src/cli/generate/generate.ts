import { relative } from 'node:path';
import { applyEdits } from '../../install/edits/apply.js';
import { isChange } from '../../install/edits/change-set.js';
import { otherNames } from '../../install/names.js';
import { isReadOnly } from '../../system/files.js';
import { print } from '../output.js';
import { type ReadFlags, readNamed } from '../read-named.js';
import { pinEnvironment, withoutLocalPaths } from './portable.js';
import { readmeEdit, readReadme } from './readme.js';
import { shareEdits } from './share.js';

interface GenerateFlags extends ReadFlags {
  readonly out?: string;
  readonly readme?: string;
  readonly check?: boolean;
}

/** Writes the files that a package ships, all or none. */
export async function generate(cli: string, flags: GenerateFlags): Promise<void> {
  // An unset variable in a build script gives an empty path.
  if (flags.out === '' || flags.readme === '' || (flags.out ?? flags.readme) === undefined)
    throw new Error('Say what to write: --out with a folder, --readme with a file, or both.');
  // A mistake in the markers is reported before the program is started.
  const readme = flags.readme === undefined ? undefined : readReadme(flags.readme);
  pinEnvironment();
  const { spec: read, inputs, warnings } = await readNamed(cli, flags);
  if (warnings.length > 0)
    throw new Error(`${read.name} could not be read in full, as the warnings above say. Nothing was changed.`);
  const spec = withoutLocalPaths(read);
  const edits = [
    ...(flags.out === undefined ? [] : shareEdits(spec, otherNames(spec.name, inputs.script ?? ''), flags.out)),
    ...(readme ? [readmeEdit(readme, spec)] : []),
  ].filter(isChange);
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
