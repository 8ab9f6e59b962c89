// Builds dist/: the code by rolldown.config.js, then the files that go with it.
import { chmodSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'rolldown';
import bundles, { ENTRIES, HOOK_PROGRAM } from '../rolldown.config.js';
import { writeNotices } from './build/notices.js';
import { writeTemplates } from './build/templates.js';
import { writeTypes } from './build/types.js';

const require = createRequire(import.meta.url);

rmSync('dist', { recursive: true, force: true });
const built = await build(bundles);
chmodSync('dist/bin.cjs', 0o755);
const hookProgram = await build({ ...HOOK_PROGRAM, write: false });
writeTemplates({ 'node/lines.cjs': hookProgram.output[0].code });
writeNotices(built.flatMap(({ output }) => output).flatMap(({ moduleIds }) => moduleIds));
writeTypes(ENTRIES);

// To find the names that a CommonJS file exports, Node scans all of its text. For a large entry that costs an ES module
// several milliseconds and megabytes, so it imports a short list of those names instead.
const LARGE_ENTRY = 8000;
for (const name of Object.keys(ENTRIES)) {
  const names = Object.keys(require(`../dist/${name}.cjs`));
  const isLarge = statSync(`dist/${name}.cjs`).size > LARGE_ENTRY;
  const list = names.map((each) => `exports.${each} = entry.${each};\n`).join('');
  if (isLarge) writeFileSync(`dist/${name}-names.cjs`, `const entry = require('./${name}.cjs');\n${list}`);
  writeFileSync(`dist/${name}.mjs`, `export { ${names.join(', ')} } from './${name}${isLarge ? '-names' : ''}.cjs';\n`);
}

const { output } = await build({ input: 'src/spec/file-shape.ts', write: false });
const { specSchema } = await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
writeFileSync('dist/spec.schema.json', `${JSON.stringify(specSchema(), null, 2)}\n`);
