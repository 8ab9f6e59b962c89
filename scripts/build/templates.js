import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { brotliCompressSync } from 'node:zlib';

const MODULE = 'tabwright:templates';

/** Packs templates/ into a module. A host's minifier cannot shrink text, so it is compressed, to about a quarter. */
export function templates() {
  return {
    name: 'templates',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
    load(id) {
      if (id !== `\0${MODULE}`) return null;
      const paths = readdirSync('templates', { recursive: true }).filter((path) => /\.\w+$/.test(path));
      const files = paths
        .sort()
        .map((path) => [path.replaceAll(sep, '/'), readFileSync(join('templates', path), 'utf8')]);
      return `export default '${brotliCompressSync(JSON.stringify(Object.fromEntries(files))).toString('base64')}';`;
    },
  };
}
