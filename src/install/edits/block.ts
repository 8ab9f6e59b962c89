import { encodingOf } from '../../system/files.js';

// Adds and removes one program's marked block in a start-up file, leaving every other byte as it is.

/** Thrown for a start-up file that must be edited by hand. The message completes "… was not changed, because". */
export class Uneditable extends Error {}

interface Codec {
  readonly bom: Buffer;
  readonly decode: (bytes: Buffer) => string;
  readonly encode: (text: string) => Buffer;
  /** Converts our own text to the form that `decode` returns. */
  readonly adapt: (text: string) => string;
}

function codecOf(bytes: Buffer): Codec {
  const [a, b, c] = bytes;
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32') throw new Uneditable('it is UTF-32');
  if (encoding !== 'utf-8') {
    if (bytes.length % 2 === 1) throw new Uneditable('it is damaged UTF-16');
    const ordered = (buffer: Buffer): Buffer => (encoding === 'utf-16le' ? buffer : Buffer.from(buffer).swap16());
    return {
      bom: bytes.subarray(0, (a ?? 0) >= 0xfe && (b ?? 0) >= 0xfe ? 2 : 0),
      decode: (body) => ordered(body).toString('utf16le'),
      encode: (text) => ordered(Buffer.from(text, 'utf16le')),
      adapt: (text) => text,
    };
  }
  // Decoding and encoding as Latin-1 preserves every byte, whatever the real encoding is.
  return {
    bom: bytes.subarray(0, a === 0xef && b === 0xbb && c === 0xbf ? 3 : 0),
    decode: (body) => body.toString('latin1'),
    encode: (text) => Buffer.from(text, 'latin1'),
    adapt: (text) => Buffer.from(text).toString('latin1'),
  };
}

// Released markers are a stored format.
export const markers = (name: string): [string, string] => [
  `# >>> tabwright: ${name} >>>`,
  `# <<< tabwright: ${name} <<<`,
];

export function markedBlock(name: string, lines: readonly string[]): string[] {
  const [begin, end] = markers(name);
  return [begin, ...lines, end];
}

/** From the start of the first marker's line to the end of the second marker. */
function findBlock(text: string, name: string): [number, number] | undefined {
  const [begin, end] = markers(name);
  const lines = [...text.matchAll(/^.*tabwright: .*$/gm)];
  const ours = lines.filter(([line]) => line.includes(begin) || line.includes(end));
  const [first, second] = ours;
  if (!first) return undefined;
  const isWhole = ours.length === 2 && first[0].trim() === begin && second?.[0].trim() === end;
  if (isWhole && lines[lines.indexOf(first) + 1] === second) return [first.index, second.index + second[0].length];
  throw new Uneditable(`its "tabwright: ${name}" markers are damaged; delete them and what they enclose`);
}

/** The text of a start-up file, for searching. */
export function textOf(bytes: Buffer): string {
  const { bom, decode } = codecOf(bytes);
  return decode(bytes.subarray(bom.length));
}

function edit(bytes: Buffer, change: (text: string, codec: Codec) => string): Buffer {
  const codec = codecOf(bytes);
  const text = codec.decode(bytes.subarray(codec.bom.length));
  const changed = change(text, codec);
  if (changed !== text && text.includes('# SIG # Begin signature block')) throw new Uneditable('it is signed');
  return Buffer.concat([codec.bom, codec.encode(changed)]);
}

export function withBlock(bytes: Buffer, name: string, lines: readonly string[]): Buffer {
  return edit(bytes, (text, { adapt }) => {
    const found = findBlock(text, name);
    const lineEnd = /\r\n|\n/.exec(text.slice(found?.[0] ?? Math.max(text.lastIndexOf('\n') - 1, 0)))?.[0] ?? '\n';
    if (!found && text.includes('\r') && !text.includes('\n'))
      throw new Uneditable('its lines end in a bare carriage return');
    // A Unix shell reads the CR of a CRLF as part of the last word, so such lines end in an empty comment.
    const body = lineEnd === '\n' ? lines : lines.map((line) => `${line} #`);
    const block = adapt(markedBlock(name, body).join(lineEnd));
    if (found) return text.slice(0, found[0]) + block + text.slice(found[1]);
    return text === '' || text.endsWith('\n') ? text + block + lineEnd : text + lineEnd + block;
  });
}

export function withoutBlock(bytes: Buffer, name: string): Buffer {
  return edit(bytes, (text) => {
    const found = findBlock(text, name);
    if (!found) return text;
    const [before, after] = [text.slice(0, found[0]), text.slice(found[1])];
    // If the file had no final newline, `withBlock` added one before the block and none after it. Undo that.
    return after === '' ? before.replace(/\r?\n$/, '') : before + after.replace(/^\r?\n/, '');
  });
}
