// `tabwright show`: another program's help, themed.
import { print } from './output.js';
import { type ReadFlags, readNamed } from './read-named.js';
import { shownPage } from './shown-page.js';

export async function printHelp(
  cli: string,
  command: string[],
  options: ReadFlags & { readonly theme?: string },
): Promise<void> {
  // `--theme` takes precedence over the user's `*_THEME` environment variables.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !(options.theme && name.endsWith('_THEME'))),
  );
  print(shownPage(await readNamed(cli, options), { command, theme: options.theme, env }));
}
