// Prints the tables of docs/performance.md. Arguments choose other parts; ROUNDS, SHELLS and BASELINE are settings.
// Every subject runs in a bare environment: NODE_EXTRA_CA_CERTS, for one, would slow each start, and flatter each ratio.

import { cpus } from 'node:os';
import { benchBaseline } from './baseline.js';
import { benchHelp } from './help.js';
import { benchHost, benchShellStart } from './host.js';
import { benchPublished } from './published.js';
import { benchScale } from './scale.js';
import { benchSize } from './size.js';
import { benchTab } from './tab.js';

const OF_THE_PAGE = {
  tab: benchTab,
  published: benchPublished,
  host: benchHost,
  size: benchSize,
  start: benchShellStart,
};
const PARTS = { ...OF_THE_PAGE, baseline: benchBaseline, scale: benchScale, help: benchHelp };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(OF_THE_PAGE);
const unknown = chosen.find((name) => !(name in PARTS));
if (unknown) throw new Error(`There is no part "${unknown}". The parts: ${Object.keys(PARTS).join(', ')}.`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen) {
  const start = performance.now();
  await PARTS[name]();
  console.log(`\nThe part "${name}" took ${Math.round((performance.now() - start) / 1000)} s.`);
}
