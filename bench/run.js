// Prints the tables of docs/performance.md. Arguments choose among PARTS; ROUNDS, SHELLS and BASELINE are settings.

import { cpus } from 'node:os';
import { benchBaseline } from './baseline.js';
import { benchEarly } from './early.js';
import { benchHelp } from './help.js';
import { benchHost, benchShellStart } from './host.js';
import { benchLauncher } from './launcher.js';
import { benchScale } from './scale.js';
import { benchSize } from './size.js';
import { benchTab } from './tab.js';
import { benchValues } from './values.js';

const PARTS = {
  tab: benchTab,
  values: benchValues,
  early: benchEarly,
  baseline: benchBaseline,
  launcher: benchLauncher,
  host: benchHost,
  start: benchShellStart,
  scale: benchScale,
  size: benchSize,
  help: benchHelp,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((name) => !(name in PARTS));
if (unknown) throw new Error(`There is no part "${unknown}". The parts: ${Object.keys(PARTS).join(', ')}.`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen) {
  const start = performance.now();
  await PARTS[name]();
  console.log(`\nThe part "${name}" took ${Math.round((performance.now() - start) / 1000)} s.`);
}
