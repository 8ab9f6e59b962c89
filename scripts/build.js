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

const PUBLIC_ENTRIES = [
  ['src/index.ts', 'index'],
  ['src/adapters/commander/index.ts', 'commander'],
  ['src/adapters/yargs/index.ts', 'yargs'],
  ['src/adapters/cac/index.ts', 'cac'],
];
const entries = new Map([...PUBLIC_ENTRIES, ['src/cli/bin.ts', 'bin'], ['src/read/preload.ts', 'preload']]);
const inlinedPackages = new Set();

/** Only the names that are used survive, so that no other getter of the module runs. */
function builtInSource(name) {
  const exported = Object.keys(require(name)).filter((key) => /^[a-z]\w*$/i.test(key));
  const getters = exported.map((key) => `export const ${key} = /* @__PURE__ */ $get('${key}');`);
  return `const $get = (key) => process.getBuiltinModule('${name}')[key];\n${getters.join('\n')}
    export default /* @__PURE__ */ process.getBuiltinModule('${name}');`;
}

function chunkFor(file) {
  const source = relative('.', file).replaceAll('\\', '/').replace(/\.js$/, '.ts');
  if (!entries.has(source)) entries.set(source, source.slice('src/'.length, -'.ts'.length).replaceAll('/', '-'));
  return `./${entries.get(source)}.cjs`;
}

/** In the source, `require('./x.js')` marks a chunk. Chunks share no module state. */
const chunks = {
  name: 'chunks',
  setup(bundle) {
    bundle.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      if (kind !== 'require-call' || !resolveDir.startsWith(resolve('src'))) return undefined;
      return { path: chunkFor(resolve(resolveDir, path)), external: true };
    });
    // The optional peers, as the host has them. An `import` of marked is inlined instead.
    bundle.onResolve({ filter: /^marked(-terminal)?$/ }, ({ kind }) =>
      kind === 'require-call' ? { external: true } : undefined,
    );
    // A host bundled as ESM has no `require` for built-in modules.
    bundle.onResolve({ filter: /^node:/ }, ({ path, kind }) => ({ path, namespace: 'built-in', suffix: `?${kind}` }));
    bundle.onLoad({ filter: /.*/, namespace: 'built-in' }, ({ path, suffix }) => ({
      contents:
        suffix === '?require-call' ? `module.exports = process.getBuiltinModule('${path}')` : builtInSource(path),
    }));
    bundle.onResolve({ filter: /^tabwright:templates$/ }, () => ({ path: 'all', namespace: 'templates' }));
    bundle.onLoad({ filter: /.*/, namespace: 'templates' }, () => {
      const paths = readdirSync('templates', { recursive: true }).filter((path) => /\.\w+$/.test(path));
      const files = Object.fromEntries(paths.map((path) => [path, readFileSync(join('templates', path), 'utf8')]));
      return { contents: `const files = ${JSON.stringify(files)}; export const templateFiles = () => files;` };
    });
    // chalk's detection would load two built-in modules, and Tabwright always gives it the level.
    bundle.onResolve({ filter: /^#supports-color$/ }, () => ({ path: 'none', namespace: 'supports-color' }));
    bundle.onLoad({ filter: /.*/, namespace: 'supports-color' }, () => ({ contents: 'export default {}' }));
  },
};

/** In ESM output esbuild would turn `require` into a stub that throws, so chunks get a name that it leaves alone. */
const markedChunks = {
  name: 'marked-chunks',
  setup(bundle) {
    bundle.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const marked = (_, target) => `$chunk('${chunkFor(resolve(dirname(path), target))}')`;
      return {
        contents: readFileSync(path, 'utf8').replace(/\brequire\(\s*'(\.[^']+)',?\s*\)/g, marked),
        loader: 'ts',
      };
    });
  },
};

async function bundle(source, format = 'cjs') {
  const { outputFiles, metafile } = await build({
    entryPoints: [source],
    bundle: true,
    write: false,
    metafile: true,
    platform: 'node',
    format,
    target: 'node20.19',
    mainFields: ['module', 'main'],
    minify: true,
    lineLimit: 160,
    legalComments: 'none',
    define: { TABWRIGHT_VERSION: JSON.stringify(version) },
    plugins: [chunks, ...(format === 'esm' ? [markedChunks] : [])],
  });
  for (const input of Object.keys(metafile.inputs)) {
    const folder = /^(.*node_modules\/(@[^/]+\/)?[^/]+)/.exec(input)?.[1];
    if (folder) inlinedPackages.add(folder);
  }
  return (
    outputFiles[0].text
      // V8 parses one-byte source faster. esbuild has escaped all but regular expressions.
      .replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
  );
}

/**
 * Importing CommonJS makes Node start a lexer, which costs an ESM host more than the rest of `enhance`.
 * So each entry is also an ES module, which Node runs with a `require` of its own and a bundler with a static one.
 */
async function writeModules(source, name) {
  const native = `const $isNative = () => import.meta.url?.endsWith('/dist/${name}.mjs');
const $require = (path) => process.getBuiltinModule('node:module').createRequire(import.meta.url)(path);\n`;
  const either = '($isNative() ? $require($1) : require($1))';
  const code = (await bundle(source, 'esm')).replace(/\$chunk\((\s*"[^"]+")\)/g, either);
  const names = Object.keys(require(`../dist/${name}.cjs`)).join(', ');
  writeFileSync(`dist/${name}.mjs`, native + code);
  writeFileSync(`dist/${name}.bundler.mjs`, `export { ${names} } from './${name}.cjs';\n`);
  writeFileSync(`dist/${name}.d.mts`, `export * from './types/${source.slice('src/'.length, -'.ts'.length)}.js';\n`);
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
  const reached = new Set(PUBLIC_ENTRIES.map(([file]) => `dist/types/${file.slice(4, -3)}.d.ts`));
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
for (const [source, name] of PUBLIC_ENTRIES) await writeModules(source, name);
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
