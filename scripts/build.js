// Builds dist/. Every run of a host loads one small entry; all else is in chunks that it requires when needed.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import { lazyChunks, SHARED_CHUNKS } from './build/chunks.js';
import { commonJs } from './build/commonjs.js';
import { libraries, writeNotices } from './build/libraries.js';
import { templates } from './build/templates.js';
import { writeTypes } from './build/types.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const require = createRequire(import.meta.url);
const { version } = require('../package.json');

const ADAPTERS = {
  commander: 'src/adapters/commander/index.ts',
  yargs: 'src/adapters/yargs/index.ts',
  cac: 'src/adapters/cac/index.ts',
};
const ROOT_ENTRY = { index: 'src/index.ts' };
const PUBLIC_ENTRIES = { ...ROOT_ENTRY, ...ADAPTERS };
/** No host bundles these, so each is one whole file. */
const COMMAND = { bin: 'src/cli/bin.ts', preload: 'src/read/preload.ts' };

const bundledFiles = [];

/** Nothing is minified, so that a stack trace can be read. */
async function bundle(input, { target = 'node18', plugins = [], ...output } = {}) {
  const build = await rolldown({
    input,
    platform: 'node',
    plugins: [...plugins, templates(), libraries()],
    resolve: { mainFields: ['module', 'main'] },
    transform: { target, define: { TABWRIGHT_VERSION: JSON.stringify(version) } },
    experimental: { attachDebugInfo: 'none' },
  });
  const written = await build.write({
    dir: 'dist',
    format: 'cjs',
    strict: true,
    comments: false,
    // V8 reads one-byte source faster.
    charset: 'ascii',
    entryFileNames: '[name].cjs',
    chunkFileNames: 'shared-[name].cjs',
    codeSplitting: false,
    ...output,
  });
  bundledFiles.push(...written.output.flatMap(({ moduleIds }) => moduleIds));
}

rmSync('dist', { recursive: true, force: true });
const chunks = lazyChunks();
const forHosts = (plugin) => ({
  plugins: [plugin, commonJs()],
  format: 'esm',
  strict: false,
  polyfillRequire: false,
  minify: false,
});
for (const [name, source] of Object.entries(ADAPTERS)) {
  // An entry must load on any Node that its framework runs on, if only to stand aside there.
  await bundle({ [name]: source }, { ...forHosts(chunks.note), target: 'node12' });
}
await bundle(ROOT_ENTRY, {
  ...forHosts(chunks.emit),
  minifyInternalExports: true,
  codeSplitting: { groups: SHARED_CHUNKS },
});
for (const [name, source] of Object.entries(COMMAND)) await bundle({ [name]: source });
chmodSync('dist/bin.cjs', 0o755);

for (const name of Object.keys(PUBLIC_ENTRIES)) {
  const names = Object.keys(require(`../dist/${name}.cjs`));
  // Node scans an imported CommonJS file for its names, slowly. So it gets one that holds nothing else.
  const lines = names.map((each) => `exports.${each} = entry.${each};\n`);
  writeFileSync(`dist/${name}.names.cjs`, `const entry = require('./${name}.cjs');\n${lines.join('')}`);
  writeFileSync(`dist/${name}.mjs`, `export { ${names.join(', ')} } from './${name}.names.cjs';\n`);
}

await bundle({ schema: 'src/spec/file-shape.ts' });
writeFileSync('dist/spec.schema.json', `${JSON.stringify(require('../dist/schema.cjs').specSchema(), null, 2)}\n`);
rmSync('dist/schema.cjs');

writeNotices(bundledFiles);
writeTypes(PUBLIC_ENTRIES);
