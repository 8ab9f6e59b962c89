/** 16 characters stand for 13 bytes. The digits run from "#" to "~", with "!" in place of the backslash. */
export function fromBase92(text: string): Buffer {
  const groups = text.replaceAll('!', '\\').match(/.{16}/g) ?? [];
  const numbers = groups.map((group) => Buffer.from(group).reduce((sum, digit) => sum * 92n + BigInt(digit - 35), 0n));
  return Buffer.from(numbers.map((number) => number.toString(16).padStart(26, '0')).join(''), 'hex');
}
