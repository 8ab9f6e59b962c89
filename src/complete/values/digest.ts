/** Eight hexadecimal digits that tell values apart (FNV-1a). Loading `node:crypto` would cost a TAB milliseconds. */
export function digest(value: unknown): string {
  let hash = 0x811c9dc5;
  for (const byte of Buffer.from(JSON.stringify(value))) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
