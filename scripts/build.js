// Builds dist/. Every run of a host loads one small entry; all else is in chunks that it requires when needed.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const require = createRequire(import.meta.url);
const { version } = require('../package.json');

const entries = new Map([
  ['src/index.ts', 'index'],
  ['src/adapters/commander/index.ts', 'commander'],
  ['src/adapters/yargs/index.ts', 'yargs'],
  ['src/adapters/cac/index.ts', 'cac'],
  ['src/cli/bin.ts', 'bin'],
  ['src/cli/preload.ts', 'preload'],
]);
const inlinedPackages = new Set();

/** In the source, `require('./x.js')` marks a chunk. Chunks share no module state. */
const chunks = {
  name: 'chunks',
  setup(bundle) {
    bundle.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      if (kind !== 'require-call' || !resolveDir.startsWith(resolve('src'))) return undefined;
      const source = relative('.', resolve(resolveDir, path)).replaceAll('\\', '/').replace(/\.js$/, '.ts');
      if (!entries.has(source)) entries.set(source, source.slice('src/'.length, -'.ts'.length).replaceAll('/', '-'));
      return { path: `./${entries.get(source)}.cjs`, external: true };
    });
    // The optional peers, as the host has them. An `import` of marked is inlined instead.
    bundle.onResolve({ filter: /^marked(-terminal)?$/ }, ({ kind }) =>
      kind === 'require-call' ? { external: true } : undefined,
    );
    // chalk's detection would load two built-in modules, and Tabwright always gives it the level.
    bundle.onResolve({ filter: /^#supports-color$/ }, () => ({ path: 'none', namespace: 'supports-color' }));
    bundle.onLoad({ filter: /.*/, namespace: 'supports-color' }, () => ({ contents: 'export default {}' }));
  },
};

async function bundle(source) {
  const { outputFiles, metafile } = await build({
    entryPoints: [source],
    bundle: true,
    write: false,
    metafile: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20.19',
    mainFields: ['module', 'main'],
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 160,
    legalComments: 'none',
    define: { TABWRIGHT_VERSION: JSON.stringify(version) },
    loader: Object.fromEntries(['.bash', '.zsh', '.fish', '.ps1', '.nu', '.elv'].map((ending) => [ending, 'text'])),
    plugins: [chunks],
  });
  for (const input of Object.keys(metafile.inputs)) {
    const folder = /^(.*node_modules\/(@[^/]+\/)?[^/]+)/.exec(input)?.[1];
    if (folder) inlinedPackages.add(folder);
  }
  // A host bundled as ESM has no `require` for built-in modules.
  return outputFiles[0].text.replace(/\brequire\((\s*")node:/g, 'process.getBuiltinModule($1node:');
}

function notice(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
}

/** Keeps the declarations that the public entries reach. */
function writeTypes() {
  const compiler = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
  execFileSync(process.execPath, [compiler, '--emitDeclarationOnly', '--noCheck'], { stdio: 'inherit' });
  const reached = new Set([...entries.keys()].slice(0, 4).map((file) => `dist/types/${file.slice(4, -3)}.d.ts`));
  const texts = new Map();
  for (const file of reached) {
    texts.set(file, readFileSync(file, 'utf8'));
    for (const [, path] of texts.get(file).matchAll(/['"](\.[^'"]+)\.js['"]/g)) {
      reached.add(join(dirname(file), `${path}.d.ts`));
    }
  }
  rmSync('dist/types', { recursive: true });
  for (const [file, text] of texts) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
for (const [source, name] of entries) writeFileSync(`dist/${name}.cjs`, await bundle(source));
chmodSync('dist/bin.cjs', 0o755);

const schemaModule = { exports: {} };
new Function('module', await bundle('src/spec/file-shape.ts'))(schemaModule);
writeFileSync('dist/spec.schema.json', `${JSON.stringify(schemaModule.exports.specSchema(), null, 2)}\n`);
writeFileSync(
  'dist/THIRD-PARTY-NOTICES',
  [...inlinedPackages]
    .sort()
    .map(notice)
    .join(`\n${'-'.repeat(72)}\n\n`),
);
writeTypes();
