// `tabwright show`: another program's help, themed.

import { SHELLS } from '../complete/shells.js';
import { renderForm } from '../help/forms/forms.js';
import { layoutFor, renderHelp, renderSections } from '../help/terminal/standalone.js';
import { isDocument } from '../spec/help-forms.js';
import { locate, pathOf } from '../spec/tree.js';
import type { Command } from '../spec/types.js';
import { choosesVersion } from '../system/shims.js';
import { terminalWidth } from '../terminal/detect.js';
import { decideLook } from '../theme/look.js';
import { print, printWarnings } from './output.js';
import { renderPrinted } from './printed-page.js';
import type { Reading } from './read/reading.js';
import { commandName, findSource } from './read/source.js';
import { type ReadFlags, readNamed } from './read-named.js';
import { ownReading } from './saved-reading.js';

/** What the main page says. A name with a colon may come from a page below it. */
function outlineOf({ description, flags = [], commands = [] }: Command): string {
  const listed = commands.map(({ name }) => name).filter((name) => !name.includes(':'));
  return JSON.stringify([description, flags.map(({ names }) => names), listed]);
}

/**
 * What an install has read from the program's help text, unless its files or its main page have changed since.
 * A form such as `--help=search:` needs every page, which would take a start each.
 */
async function installedReading(cli: string): Promise<Reading | undefined> {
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

type ShowOptions = NonNullable<Parameters<typeof renderHelp>[1]>;

/**
 * The help page of one command of a program that has been read. If it was read from help text, that text is shown, and
 * then the flags that only a longer page or the parser knows. Any other page is laid out from the spec.
 */
function shownPage({ spec, printed }: Reading, options: ShowOptions = {}): string {
  const page = locate(spec, options.command ?? []);
  const lines = printed?.pages.get(pathOf(page).join(' '));
  const laidOut = renderHelp(spec, options);
  // Extras that hide, regroup or describe something can only be shown by laying the page out anew.
  if (!printed || !lines || laidOut !== renderHelp({ ...printed.spec, name: spec.name }, options)) return laidOut;
  const width = options.width ?? terminalWidth(options.stream, options.env);
  const text = renderPrinted(lines, { look: decideLook(options, spec.name), page }, width);
  const words = new Set(
    lines.flatMap((line) => line.text.replaceAll('[no-]', '').match(/-[\w.?#@+-]*[\w?#@+]/g) ?? []),
  );
  const flags = (page.command.flags ?? []).filter(
    ({ names }) => names.some((name) => name.length > 2) && !names.some((name) => words.has(name)),
  );
  const more = { title: 'More options', blocks: [{ type: 'flags', flags }] } as const;
  return flags.length > 0 ? `${text}\n${renderSections([more], { ...options, spec })}` : text;
}

/** Without this, a command's row in its parent's list would pass for all that there is to it. */
function warnIfUnread({ spec, unread }: Reading, command: readonly string[]): void {
  const path = pathOf(locate(spec, command)).join(' ');
  if (unread?.has(path))
    printWarnings([
      `No help page of "${spec.name} ${path}" was read, so it may have more flags and commands than these.`,
    ]);
}

export async function show(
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
