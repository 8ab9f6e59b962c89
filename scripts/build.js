// Builds dist/. Every run of a host loads one small entry; all else is in chunks that it requires when needed.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import { builtIns } from './build/built-ins.js';
import { lazyChunks, SHARED_CHUNKS } from './build/chunks.js';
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

// CommonJS, because help is synchronous and so must be its loading. Minifying is left to the host.
const OUTPUT = {
  dir: 'dist',
  format: 'cjs',
  strict: true,
  comments: false,
  charset: 'ascii',
  entryFileNames: '[name].cjs',
};
const QUIET = { attachDebugInfo: 'none' };

async function bundle(input, { target = 'node18', plugins = [] } = {}, output = { codeSplitting: false }) {
  const build = await rolldown({
    input,
    platform: 'node',
    plugins: [...plugins, templates(), libraries()],
    resolve: { mainFields: ['module', 'main'] },
    transform: { target, define: { TABWRIGHT_VERSION: JSON.stringify(version) } },
    experimental: QUIET,
  });
  const written = await build.write({ ...OUTPUT, ...output });
  bundledFiles.push(...written.output.flatMap(({ moduleIds }) => moduleIds));
  return written.output;
}

/**
 * Splitting straight into CommonJS exports through getters, which add 14 kB to a host's bundle.
 * So the chunks are split as ES modules, and each is then converted alone.
 */
async function bundleWithChunks(input, plugins) {
  const chunks = await bundle(
    input,
    { plugins },
    {
      format: 'esm',
      polyfillRequire: false,
      chunkFileNames: 'shared-[name].cjs',
      minifyInternalExports: true,
      codeSplitting: { groups: SHARED_CHUNKS },
    },
  );
  // The few lines of the bundler's helpers go into each chunk that uses them, which saves a file.
  const helpers = chunks.find(({ name }) => name === 'rolldown-runtime');
  rmSync(`dist/${helpers.fileName}`);
  for (const { fileName, code } of chunks.filter((chunk) => chunk !== helpers)) {
    const sources = { chunk: code, [`./${helpers.fileName}`]: helpers.code };
    const source = {
      name: 'chunk',
      resolveId: (id) => (id in sources ? `\0${id}.mjs` : { id, external: true }),
      load: (id) => sources[id.slice(1, -4)],
    };
    const build = await rolldown({ input: 'chunk', platform: 'node', plugins: [source], experimental: QUIET });
    await build.write({
      ...OUTPUT,
      entryFileNames: fileName,
      externalLiveBindings: false,
      generatedCode: { symbols: false },
    });
  }
}

rmSync('dist', { recursive: true, force: true });
const chunks = lazyChunks();
for (const [name, source] of Object.entries(ADAPTERS)) {
  // An entry must load on any Node that its framework runs on, if only to stand aside there.
  await bundle({ [name]: source }, { target: 'node12', plugins: [chunks.note, builtIns()] });
}
await bundleWithChunks(ROOT_ENTRY, [chunks.emit, builtIns()]);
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
