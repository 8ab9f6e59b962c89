import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ALONE, generateScript } from '../../complete/script/script.js';
import { findShell } from '../../complete/shells.js';
import { renderMan } from '../../help/man/man.js';
import type { Edit } from '../../install/edits/apply.js';
import type { Spec } from '../../spec/types.js';
import { entryAt, readIfThere } from '../../system/files.js';
import { answersItself } from '../relay/words.js';

/** Later releases know their own files by this comment, so it is a stored format. */
const MARK = 'Written by `tabwright generate`; changes are overwritten.';

/** bash, fish and man find a file by the typed name. Each name gets a copy, because npm packs no links. */
const SCRIPTS = {
  bash: (names: string[]) => names.map((name) => `bash-completion/completions/${name}`),
  zsh: ([name]: string[]) => [`zsh/site-functions/_${name}`],
  fish: (names: string[]) => names.map((name) => `fish/vendor_completions.d/${name}.fish`),
  powershell: ([name]: string[]) => [`powershell/${name}.ps1`],
};

type ShippedShell = keyof typeof SCRIPTS;
export const SHIPPED_SHELLS = Object.keys(SCRIPTS) as ShippedShell[];

/** Which of the files to write. */
interface Wanted {
  readonly shells: readonly ShippedShell[];
  readonly man: boolean;
}

/** The shells of a list such as `bash,zsh`; with none, all. */
export function shippedShells(list: string | undefined): ShippedShell[] {
  const named = list?.split(',').map((name) => {
    const shell = SHIPPED_SHELLS.find((each) => each === findShell(name.trim()));
    if (shell) return shell;
    throw new Error(`--shells takes a list of ${SHIPPED_SHELLS.join(', ')}, and "${name}" is none of them.`);
  });
  return SHIPPED_SHELLS.filter((shell) => named?.includes(shell) ?? true);
}

/** The mark is the second line, because zsh, man and the system read the first. */
function marked(text: string, comment: string): string {
  return text.replace('\n', `\n${comment} ${MARK}\n`);
}

/** A date would make the page stale on the next day. */
function undatedManPage(spec: Spec): string {
  return renderMan(spec, { date: new Date(0) }).replace(' 1970-01-01 ', ' "" ');
}

function ownFileEdit(path: string, text: string): Edit {
  const before = readIfThere(path);
  if (entryAt(path) && !before?.toString().split('\n', 2)[1]?.includes(MARK)) {
    throw new Error(
      `${path} exists, and \`tabwright generate\` did not write it. Nothing was changed. Move it away, or choose another folder with --out.`,
    );
  }
  return { path, before, after: Buffer.from(text) };
}

/** The scripts, the program that names them, and the man page, laid out in `folder` as in a package's `share`. */
export function shareEdits(spec: Spec, otherNames: readonly string[], folder: string, { shells, man }: Wanted): Edit[] {
  const names = [spec.name, ...otherNames];
  const files = (paths: string[], text: string, comment: string): Edit[] =>
    paths.map((path) => ownFileEdit(resolve(folder, path), marked(text, comment)));
  const relay = answersItself(spec) ? [] : ALONE;
  const pages = names.map((name) => `man/man1/${name}.1`);
  return [
    ...shells.flatMap((shell) => files(SCRIPTS[shell](names), generateScript(spec, shell, relay, otherNames), '#')),
    ...files(['completion.cjs'], readFileSync(join(__dirname, 'share-completion.cjs'), 'utf8'), '//'),
    ...(man ? files(pages, undatedManPage(spec), '.\\"') : []),
  ];
}
