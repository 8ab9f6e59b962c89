import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'rolldown';
import { builtIns } from './scripts/build/built-ins.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

export const ENTRIES = {
  index: 'src/index.ts',
  commander: 'src/adapters/commander/index.ts',
  yargs: 'src/adapters/yargs/index.ts',
  cac: 'src/adapters/cac/index.ts',
};

// In the source, require('#lazy/host/page') loads src/host/page.ts when it is needed. It becomes dist/host-page.cjs.
const fileOf = (id) => id.slice('#lazy/'.length).replaceAll('/', '-');
const lazyIds = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts') && !/^(cli|read)\b/.test(file))
  .flatMap((file) => readFileSync(`src/${file}`, 'utf8').match(/(?<=require\(')#lazy\/[^']+/g) ?? []);
const LAZY = Object.fromEntries(lazyIds.map((id) => [fileOf(id), `${id.replace('#lazy', 'src')}.ts`]));

/** Each file costs time to load, so code that is used together shares one. A group also takes what its code imports. */
const SHARED = [
  {
    name: 'tree',
    test: /host.(tree.(tree|program-name|spec-fields)|stored-settings|hold-exit)\.ts|built-in:/,
  },
  { name: 'help', test: /parts.help.page|help.entities/ },
  { name: 'engine', test: /parts.completion.request|host.(job|task|outcome|abandon-stack)/ },
  { name: 'install', test: /parts.completion/ },
];

/** has-flag imports `process` without `node:`, so `builtIns` would leave a `require` that fails in an ES module bundle. */
const prefixedProcess = {
  name: 'prefixed-process',
  resolveId(id, importer) {
    return id === 'process' ? this.resolve('node:process', importer) : null;
  },
};

/** The output is CommonJS, because help is synchronous and so must be its loading. It is not minified. */
function bundle(input, { isWhole = false, target = 'node18', groups } = {}) {
  return {
    input,
    platform: 'node',
    plugins: isWhole ? [] : [prefixedProcess, builtIns()],
    external: ['#templates', '#marked', '#marked-terminal', ...(isWhole ? [] : [/^#lazy\//])],
    resolve: {
      mainFields: ['module', 'main'],
      alias: {
        '#lazy': resolve('src'),
        '#supports-color': resolve('src/theme/no-color-detection.ts'),
        'supports-color': resolve('src/theme/no-color-detection.ts'),
      },
    },
    transform: { target, define: { TABWRIGHT_VERSION: JSON.stringify(version) } },
    output: {
      dir: 'dist',
      format: 'cjs',
      strict: true,
      comments: false,
      charset: 'ascii',
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared-[name].cjs',
      codeSplitting: groups ? { groups } : false,
      paths: (id) =>
        id === '#templates'
          ? './templates.cjs'
          : id.startsWith('#lazy/')
            ? `./${fileOf(id)}.cjs`
            : id.replace(/^#/, ''),
    },
  };
}

const { index, ...adapters } = ENTRIES;

/** The program that the launcher hook runs. It is installed as text, so the build puts it among the templates. */
export const HOOK_PROGRAM = bundle({ lines: 'src/projects/lines/main.ts' }, { isWhole: true, target: 'node16' });

export default defineConfig([
  // A normal run loads one of these and nothing else. It must load on any Node that its framework runs on.
  ...Object.entries(adapters).map(([name, source]) => bundle({ [name]: source }, { target: 'node12' })),
  bundle({ index, ...LAZY }, { groups: SHARED }),
  // No host bundles these, so each is one whole file.
  bundle({ bin: 'src/cli/bin.ts' }, { isWhole: true }),
  bundle({ preload: 'src/read/preload.ts' }, { isWhole: true }),
]);
