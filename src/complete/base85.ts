/** Five characters stand for four bytes. The digits run from "(", with "~" in place of the backslash. */
export function fromBase85(text: string): Buffer {
  const digits = Buffer.from(text.replaceAll('~', '\\'));
  const bytes = Buffer.alloc((digits.length / 5) * 4);
  for (let group = 0; group < digits.length / 5; group++) {
    const value = digits.subarray(group * 5, group * 5 + 5).reduce((sum, digit) => sum * 85 + digit - 40, 0);
    bytes.writeUInt32BE(value, group * 4);
  }
  return bytes;
}
