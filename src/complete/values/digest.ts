/** An FNV-1a hash as eight hexadecimal digits. Loading `node:crypto` would add milliseconds to a TAB. */
export function digest(value: unknown): string {
  let hash = 0x811c9dc5;
  for (const byte of Buffer.from(JSON.stringify(value))) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
