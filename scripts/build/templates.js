import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { brotliCompressSync } from 'node:zlib';

const MODULE = 'tabwright:templates';

/** A script's heading is in the first two lines, and names the program or bears the mark. Other comments are for us. */
function isShipped(line, index) {
  return !line.trimStart().startsWith('#') || (index < 2 && (line.includes('__NAME__') || line.includes('__MARK__')));
}

/** The reverse of `fromBase85`. It takes 6% less than Base64, and Brotli ignores the padding. */
function toBase85(bytes) {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  let text = '';
  for (let at = 0; at < padded.length; at += 4) {
    for (const power of [4, 3, 2, 1, 0])
      text += String.fromCharCode(40 + (Math.floor(padded.readUInt32BE(at) / 85 ** power) % 85));
  }
  return text.replaceAll('\\', '~');
}

function pack() {
  const files = readdirSync('templates', { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name)).sort();
  const parts = paths.flatMap((path) => [
    path.split(sep).slice(1).join('/'),
    readFileSync(path, 'utf8').split('\n').filter(isShipped).join('\n'),
  ]);
  return toBase85(brotliCompressSync(parts.join('\0')));
}

/** Packs templates/ into a module. A host's minifier cannot shrink text, so it is compressed, to about a quarter. */
export function templates() {
  return {
    name: 'templates',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
    load: (id) => (id === `\0${MODULE}` ? `export default '${pack()}';` : null),
  };
}
