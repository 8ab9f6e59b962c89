import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { neededDeclarations } from './declarations.js';

const require = createRequire(import.meta.url);

const declarationOf = (source) => `types/${source.slice('src/'.length, -'.ts'.length)}`;

/** Writes the declarations that the entries reach, and no others. */
export function writeTypes(entries) {
  const compiler = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
  execFileSync(process.execPath, [compiler, '--emitDeclarationOnly', '--noCheck'], { stdio: 'inherit' });
  const texts = neededDeclarations(
    Object.values(entries).map((source) => join('dist', `${declarationOf(source)}.d.ts`)),
  );
  rmSync('dist/types', { recursive: true });
  for (const [file, text] of texts) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  for (const [name, source] of Object.entries(entries)) {
    writeFileSync(`dist/${name}.d.mts`, `export * from './${declarationOf(source)}.js';\n`);
  }
}
