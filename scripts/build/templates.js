import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { brotliCompressSync } from 'node:zlib';

const MODULE = 'tabwright:templates';

/** A script's heading is in the first two lines, and names the program or bears the mark. Other comments are for us. */
function isShipped(line, index) {
  return !line.trimStart().startsWith('#') || (index < 2 && (line.includes('__NAME__') || line.includes('__MARK__')));
}

function pack() {
  const files = readdirSync('templates', { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name)).sort();
  const parts = paths.flatMap((path) => [
    path.split(sep).slice(1).join('/'),
    readFileSync(path, 'utf8').split('\n').filter(isShipped).join('\n'),
  ]);
  return brotliCompressSync(parts.join('\0')).toString('base64');
}

/** Packs templates/ into a module. A host's minifier cannot shrink text, so it is compressed, to about a quarter. */
export function templates() {
  return {
    name: 'templates',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
    load: (id) => (id === `\0${MODULE}` ? `export default '${pack()}';` : null),
  };
}
