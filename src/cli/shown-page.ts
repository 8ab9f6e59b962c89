import { renderHelp } from '../help/terminal/render.js';
import type { Reading } from '../read/reading.js';

/** The help page of one command of a program that has been read. */
export function shownPage({ spec }: Reading, options: Parameters<typeof renderHelp>[1]): string {
  return renderHelp(spec, options);
}
