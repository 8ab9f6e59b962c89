import { renderHelp, renderSections } from '../help/terminal/standalone.js';
import { locate, pathOf } from '../spec/tree.js';
import { terminalWidth } from '../terminal/detect.js';
import { decideLook } from '../theme/look.js';
import { renderPrinted } from './printed-page.js';
import type { Reading } from './read/reading.js';

type ShowOptions = NonNullable<Parameters<typeof renderHelp>[1]>;

/**
 * The help page of one command of a program that has been read. If it was read from help text, that text is shown, and
 * then the flags that only a longer page or the parser knows. Any other page is laid out from the spec.
 */
export function shownPage({ spec, printed }: Reading, options: ShowOptions = {}): string {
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
