import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { brotliCompressSync } from 'node:zlib';

const MODULE = 'tabwright:templates';

/** A script's heading is in the first two lines, and names the program or bears the mark. Other comments are for us. */
function isShipped(line, index) {
  const isComment = ['#', '//', '/**'].some((start) => line.trimStart().startsWith(start));
  return !isComment || (index < 2 && (line.includes('__NAME__') || line.includes('__MARK__')));
}

/** The reverse of `fromBase92`. It takes 8% less than Base64, and Brotli ignores the padding. */
function toBase92(bytes) {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 13) * 13);
  const digits = padded
    .toString('hex')
    .match(/.{26}/g)
    .flatMap((group) =>
      Array.from({ length: 16 }, (_, place) => Number((BigInt(`0x${group}`) / 92n ** BigInt(15 - place)) % 92n) + 35),
    );
  return Buffer.from(digits).toString().replaceAll('\\', '!');
}

function pack() {
  const files = readdirSync('templates', { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name)).sort();
  const parts = paths.flatMap((path) => [
    path.split(sep).slice(1).join('/'),
    readFileSync(path, 'utf8').split('\n').filter(isShipped).join('\n'),
  ]);
  return toBase92(brotliCompressSync(parts.join('\0')));
}

/** Packs templates/ into a module. A host's minifier cannot shrink text, so it is compressed, to about a quarter. */
export function templates() {
  return {
    name: 'templates',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
    load: (id) => (id === `\0${MODULE}` ? `export default ${JSON.stringify(pack())};` : null),
  };
}
