// A predictor's request in published programs, which on-parse.cjs gives either library and one flag to complete.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Sandbox } from '../test/support/sandbox.js';
import { ROOT } from '../test/support/tools.js';
import { FEW_ROUNDS, printTable, takeTurns } from './measure.js';

const PROGRAMS = {
  'test/field/hosts/node_modules/.bin/tsup': 'cac',
  'node_modules/.bin/vitest': 'cac',
  'test/field/launchers/node_modules/.bin/vite': 'cac',
  'test/published/node_modules/.bin/vite-node': 'cac',
  'test/published/node_modules/.bin/cspell': 'commander',
};
const NEW_NODE = '.shells/node/26/bin/node';
const PRELOADS = ['test/field/programs/no-network.cjs', 'bench/on-parse.cjs'].map(
  (file) => `--require=${join(ROOT, file)}`,
);
const REQUESTS = {
  tabwright: ['--generate-shell-completion', 'v1:complete:bash', ':app', ':--branch', ':ma', '--help'],
  bombshell: ['complete', '--', '--branch', 'ma'],
};

async function compare(node, file, FRAMEWORK) {
  const sandbox = new Sandbox();
  const request = (LIBRARY, more) => () => {
    // Some programs keep a compile cache of their own in the temporary folder.
    const env = { FRAMEWORK, LIBRARY, TMPDIR: sandbox.root, ...more };
    const start = performance.now();
    const { stdout, stderr } = sandbox.run(node, [...PRELOADS, join(ROOT, file), ...REQUESTS[LIBRARY]], { env });
    if (!stdout.includes('mainline')) throw new Error(`${file} did not complete with ${LIBRARY}: ${stderr}`);
    return performance.now() - start;
  };
  // As an installed script sets it.
  const subjects = {
    ours: request('tabwright', { NODE_COMPILE_CACHE: sandbox.path('code') }),
    peer: request('bombshell'),
  };
  const { ours, peer } = await takeTurns(subjects, FEW_ROUNDS * 2);
  sandbox.remove();
  return [ours, (ours / peer).toFixed(2)];
}

export async function benchPublished() {
  const absent = [...Object.keys(PROGRAMS), NEW_NODE].find((file) => !existsSync(join(ROOT, file)));
  if (absent) return console.log(`\nPublished programs are not measured: ${absent} is not installed.`);
  const rows = [];
  for (const [file, framework] of Object.entries(PROGRAMS)) {
    const usual = await compare(process.execPath, file, framework);
    rows.push([basename(file), ...usual, ...(await compare(join(ROOT, NEW_NODE), file, framework))]);
  }
  const columns = [process.versions.node.split('.')[0], '26'].flatMap((major) => [
    `Node ${major}`,
    'Over @bomb.sh/tab',
  ]);
  printTable('A predictor in published programs (ms)', ['Program', ...columns], rows);
}
