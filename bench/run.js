// Prints the tables of docs/performance.md. Arguments choose parts: tab, host, start, scale.
import { cpus } from 'node:os';
import { benchHost, benchShellStart } from './host.js';
import { benchScale } from './scale.js';
import { benchTab } from './tab.js';

const PARTS = { tab: benchTab, host: benchHost, start: benchShellStart, scale: benchScale };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((name) => !(name in PARTS));
if (unknown) throw new Error(`There is no part "${unknown}". The parts: ${Object.keys(PARTS).join(', ')}.`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen) await PARTS[name]();
