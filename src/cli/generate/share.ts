import { resolve } from 'node:path';
import { renderMan } from '../../help/man/man.js';
import type { Edit } from '../../install/edits/apply.js';
import type { Shell, Spec } from '../../spec/types.js';
import { entryAt, readIfThere } from '../../system/files.js';
import { standAloneScript } from './stand-alone.js';

/** Later releases know their own files by this comment, so it is a stored format. */
const MARK = 'Written by `tabwright generate`; changes are overwritten.';

/** The mark is the second line, because zsh and man read the first. */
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

/** The scripts and the man page, laid out in `folder` as in a package's `share`. */
export function shareEdits(spec: Spec, otherNames: readonly string[], folder: string): Edit[] {
  const script = (shell: Shell): string => marked(standAloneScript(spec, shell, otherNames), '#');
  const file = (path: string, text: string): Edit => ownFileEdit(resolve(folder, path), text);
  // bash, fish and man find a file by the typed name. Each name gets a copy, because npm packs no links.
  const copies = (path: (name: string) => string, text: string): Edit[] =>
    [spec.name, ...otherNames].map((name) => file(path(name), text));
  return [
    ...copies((name) => `bash-completion/completions/${name}`, script('bash')),
    file(`zsh/site-functions/_${spec.name}`, script('zsh')),
    ...copies((name) => `fish/vendor_completions.d/${name}.fish`, script('fish')),
    file(`powershell/${spec.name}.ps1`, script('powershell')),
    ...copies((name) => `man/man1/${name}.1`, marked(undatedManPage(spec), '.\\"')),
  ];
}
