import { failOpen } from './fail-open.js';
import { helpOptions } from './host.js';
import type { EnhanceOptions } from './options.js';

/** Calls `print`, the framework's printing of a help page. The pager's code is loaded only where it may be used. */
export function printHelp(options: EnhanceOptions | undefined, print: () => void): void {
  const mayPage = helpOptions(options).pager === true && process.stdout.isTTY;
  const pager =
    mayPage && failOpen((): typeof import('../parts/help-forms/pager.js') => require('#lazy/parts/help-forms/pager'));
  if (pager) pager.printPaged(print);
  else print();
}
