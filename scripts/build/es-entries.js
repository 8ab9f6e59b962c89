import { statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

// An ES module that imports CommonJS makes Node start its scanner of exports, which costs a host some milliseconds.

const require = createRequire(import.meta.url);
const LARGE_ENTRY = 8000;

/**
 * Writes `name.mjs`, which only passes on the exports of `name.cjs`. A bundler follows that file's lazy `require`s.
 * The scanner would read all of a large entry, so it gets a short list of the names instead.
 */
export function writeFacade(name) {
  const names = Object.keys(require(`../../dist/${name}.cjs`));
  const isLarge = statSync(`dist/${name}.cjs`).size > LARGE_ENTRY;
  const list = names.map((each) => `exports.${each} = entry.${each};\n`).join('');
  if (isLarge) writeFileSync(`dist/${name}-names.cjs`, `const entry = require('./${name}.cjs');\n${list}`);
  writeFileSync(`dist/${name}.mjs`, `export { ${names.join(', ')} } from './${name}${isLarge ? '-names' : ''}.cjs';\n`);
}

const REQUIRE = "const require = (id) => process.getBuiltinModule('module').createRequire(import.meta.url)(id);";

/**
 * Turns an entry's bundle into `name.node.mjs`, a real ES module that needs no scanner. No bundler could follow its
 * `require`, so package.json gives it only to Node itself, which asks for `module-sync`. The bundlers that ask for that
 * too are caught before it, by `module`, `bun` or `deno`.
 */
export function forNode(bundle) {
  const output = { format: 'esm', entryFileNames: '[name].node.mjs', polyfillRequire: false, intro: REQUIRE };
  return { ...bundle, output: { ...bundle.output, ...output } };
}
