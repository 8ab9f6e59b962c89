// `tabwright show`: another program's help, themed.

import { renderForm } from '../help/forms/forms.js';
import { layoutFor } from '../help/terminal/standalone.js';
import { isDocument } from '../spec/help-forms.js';
import { locate, pathOf } from '../spec/tree.js';
import { installedReading } from './installed-reading.js';
import { print, printWarnings } from './output.js';
import type { Reading } from './read/reading.js';
import { type ReadFlags, readNamed } from './read-named.js';
import { shownPage } from './shown-page.js';

/** Without this, a command's row in its parent's list would pass for all that there is to it. */
function warnIfUnread({ spec, unread }: Reading, command: readonly string[]): void {
  const path = pathOf(locate(spec, command)).join(' ');
  if (unread?.has(path))
    printWarnings([
      `No help page of "${spec.name} ${path}" was read, so it may have more flags and commands than these.`,
    ]);
}

export async function printHelp(
  cli: string,
  command: string[],
  options: ReadFlags & { readonly theme?: string; readonly helpForm?: string },
): Promise<void> {
  // `--theme` takes precedence over the user's `*_THEME` environment variables.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !(options.theme && name.endsWith('_THEME'))),
  );
  const { theme, helpForm } = options;
  const focus = { path: command, isDeep: helpForm !== undefined };
  const isAsInstalled = focus.isDeep && options.extras === undefined && options.timeout === undefined;
  const installed = isAsInstalled ? await installedReading(cli) : undefined;
  const reading = installed ?? (await readNamed(cli, { ...options, focus, isForScreen: !isDocument(helpForm) }));
  const { spec } = reading;
  const layout = () => layoutFor({ theme, env, spec });
  const { text, isError } =
    helpForm === undefined
      ? { text: shownPage(reading, { command, theme, env }), isError: false }
      : renderForm(spec, command, helpForm, { layout });
  if (isError) {
    process.stderr.write(text);
    process.exitCode = 1;
  } else {
    print(text);
    warnIfUnread(reading, command);
  }
}

/**
 * In `tabwright show knex --help=json`, the form is asked of knex. It is handed to `show` under a hidden flag,
 * or else Tabwright would answer for its own `show` command, as it does when no program is named.
 */
export function withShownForm(argv: readonly string[]): readonly string[] {
  const [verb, ...words] = argv.slice(2);
  if (verb !== 'show' || words.every((word) => word.startsWith('-'))) return argv;
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  return argv.map((word, index) => (index < end ? word.replace(/^--help=/, '--help-form=') : word));
}
