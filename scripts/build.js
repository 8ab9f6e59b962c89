// Builds dist/: the code by rolldown.config.js, then the files that go with it.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import bundles, { ENTRIES, HOOK_PROGRAM } from '../rolldown.config.js';
import { writeFacade } from './build/es-entries.js';
import { writeNotices } from './build/notices.js';
import { writeTemplates } from './build/templates.js';
import { writeTypes } from './build/types.js';

rmSync('dist', { recursive: true, force: true });
const built = await build(bundles);
chmodSync('dist/bin.cjs', 0o755);
const hookProgram = await build({ ...HOOK_PROGRAM, write: false });
writeTemplates({ 'node/lines.cjs': hookProgram.output[0].code });
writeNotices(built.flatMap(({ output }) => output).flatMap(({ moduleIds }) => moduleIds));
writeTypes(ENTRIES);
for (const name of Object.keys(ENTRIES)) writeFacade(name);

const { output } = await build({ input: 'src/cli/read/spec-shape.ts', write: false });
const { specSchema } = await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
writeFileSync('dist/spec.schema.json', `${JSON.stringify(specSchema(), null, '\t')}\n`);
