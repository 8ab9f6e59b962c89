// Built into `hook-libraries.cjs`, which only the `tabwright` command installs: it is too large for every host to carry.
// Hooks of other releases load that file, so what it exports is a stored format.
import { loadAll } from 'js-yaml';
import picomatch from 'picomatch/posix.js';
import type { Readers } from './load-libraries.js';

export { menus } from './launchers/menus.js';
export { wrappedCommand } from './wrappers.js';

export const readers: Readers = {
  readYaml: (text) => loadAll(text)[0],
  pathMatcher: (glob) => picomatch(glob, { nonegate: true }),
  nameMatcher: (glob) => picomatch(glob, { bash: true, nonegate: true }),
  split: (glob) => picomatch.scan(glob, { nonegate: true, unescape: true }),
};
