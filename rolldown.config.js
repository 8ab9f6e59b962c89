import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'rolldown';
import { builtIns } from './scripts/build/built-ins.js';
import { chunkOf } from './scripts/build/chunks.js';
import { forNode } from './scripts/build/es-entries.js';
import { plainExports } from './scripts/build/plain-exports.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

const FRAMEWORKS = ['commander', 'yargs', 'cac'];
const PARTS = ['help', 'help-forms', 'markdown', 'predictors', 'completion', 'launchers'];

/** The entries of package.json, by the name of their file in dist/. */
export const ENTRIES = Object.fromEntries([
  ['index', 'src/index.ts'],
  ['early', 'src/early.ts'],
  ...FRAMEWORKS.map((name) => [name, `src/adapters/${name}/index.ts`]),
  ...FRAMEWORKS.map((name) => [`${name}-core`, `src/adapters/${name}/core.ts`]),
  ...PARTS.map((name) => [name, `src/parts/${name}.ts`]),
]);

// In the source, require('#lazy/cache/index') loads src/cache/index.ts when it is needed. It becomes dist/cache-index.cjs.
const fileOf = (id) => id.replace(/^#(lazy\/)?/, '').replaceAll('/', '-');
const lazyIds = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => readFileSync(`src/${file}`, 'utf8').match(/(?<=require\(')#lazy\/[^']+/g) ?? []);
const LAZY = Object.fromEntries(lazyIds.map((id) => [fileOf(id), `${id.replace('#lazy', 'src')}.ts`]));

/** has-flag imports `process` without `node:`, so `builtIns` would leave a `require` that fails in an ES module bundle. */
const prefixedProcess = {
  name: 'prefixed-process',
  resolveId(id, importer) {
    return id === 'process' ? this.resolve('node:process', importer) : null;
  },
};

/** Tabwright has decided on colour before it calls chalk or supports-hyperlinks, so they need not detect it again. */
const noColorDetection = {
  name: 'no-color-detection',
  resolveId: (id) => (/^#?supports-color$/.test(id) ? `\0${id}` : null),
  load: (id) =>
    /^\0#?supports-color$/.test(id) ? 'export default {}; export const createSupportsColor = () => true;' : null,
};

/** The output is CommonJS, because help is synchronous and so must be its loading. It is not minified. */
function bundle(input, { isWhole = false, target = 'node18', groups } = {}) {
  return {
    input,
    platform: 'node',
    plugins: isWhole ? [noColorDetection] : [noColorDetection, prefixedProcess, builtIns(), plainExports],
    external: [/^#(templates|hook-)/, '#marked', '#marked-terminal', ...(isWhole ? [] : [/^#lazy\//])],
    preserveEntrySignatures: 'allow-extension',
    resolve: {
      mainFields: ['module', 'main'],
      alias: { '#lazy': resolve('src') },
    },
    transform: { target, define: { TABWRIGHT_VERSION: JSON.stringify(version) } },
    output: {
      dir: 'dist',
      format: 'cjs',
      strict: true,
      generatedCode: { symbols: false },
      comments: false,
      charset: 'ascii',
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared-[name].cjs',
      codeSplitting: groups ? { groups } : false,
      paths: (id) => (/^#(lazy\/|templates|hook-)/.test(id) ? `./${fileOf(id)}.cjs` : id.replace(/^#/, '')),
    },
  };
}

const { index, ...eager } = ENTRIES;

/** The program that the launcher hook runs. It is installed as text, so the build puts it among the templates. */
export const HOOK_PROGRAM = bundle({ lines: 'src/projects/lines/main.ts' }, { isWhole: true, target: 'node16' });

export default defineConfig([
  // A normal run loads only these, which must load on any Node that the framework runs on.
  ...Object.entries(eager).map(([name, source]) => bundle({ [name]: source }, { target: 'node12' })),
  ...[...FRAMEWORKS, 'early'].map((name) => forNode(bundle({ [name]: ENTRIES[name] }))),
  bundle(
    { index, bin: 'src/cli/bin.ts', preload: 'src/cli/read/preload.ts', ...LAZY },
    {
      groups: [
        {
          name: chunkOf((path) => resolve(`src/${path}.ts`)),
          debugName: 'runs',
          includeDependenciesRecursively: false,
        },
      ],
    },
  ),
  // The hook's copy of this stands alone.
  bundle({ 'hook-libraries': 'src/projects/lines/libraries.ts' }, { isWhole: true, target: 'node16' }),
]);
