// Reads the flags of a usage line or of a command's row, such as `[-qv] [-o|--out <file>]`.
import type { Flag } from '../../../spec/types.js';
import { readFlag } from './flag.js';

/** A flag as a usage line shows it. */
export interface Mention {
  readonly flag: Flag;
  /** Its value follows `=` or shares its brackets. In `app --all <file>`, the value may be an operand. */
  readonly isCertain: boolean;
}

const SHORT = '-[A-Za-z0-9?]';
const LONG = String.raw`--(?:\[no-\])?[A-Za-z0-9][\w-]*`;
const ANY = String.raw`--?(?:\[no-\])?[A-Za-z0-9?][\w-]*`;

/** The ways to write one flag's spellings. With spaces around it, a bar may also separate two different flags. */
const SPELLINGS = [
  // [--cone,-c]
  `${ANY}(?:, ?${ANY}){1,4}`,
  // [-c|--cone|--no-cone]
  String.raw`(?<=[[(])${SHORT}[a-z]?\|${LONG}`,
  // [-c | --cone] and [--cone | -c]
  String.raw`(?<=[[(] ?)(?:${SHORT} ?\| ?${LONG}|${LONG} ?\| ?${SHORT})(?= ?[\])])`,
  ANY,
].join('|');

const VALUE = [
  String.raw`\[=[^[\]]*\]`,
  String.raw`=(?:<[^<>]*>|\([^()]*\)|[^ [\]()|])+`,
  ' ?<[^<>]*>',
  String.raw` \{[^{}]*\}`,
  String.raw`(?: #\d)+`,
  String.raw` [A-Z][A-Z_]+\b`,
  String.raw` [A-Za-z][\w:.-]*`,
].join('|');

const MENTION = new RegExp(`(?<=^|[ [(|])(${SPELLINGS})(${VALUE})?`, 'g');

/** With `hasClusters`, `[-abc]` is three flags. */
export function mentionsIn(line: string, hasClusters: boolean): Mention[] {
  return [...line.matchAll(MENTION)].flatMap(({ 0: whole, 1: written = '', 2: after = '', index }) => {
    if (/^--?(?:options?|flags)$/.test(written) && (after === '' || !written.startsWith('--'))) return [];
    const isBracketed = line[index - 1] === '[';
    // A lower-case word after a flag is its value only inside the flag's brackets.
    const isValue = after !== '' && (isBracketed || !/^ [A-Z]?[a-z]/.test(after));
    const values = isValue ? (after.match(/#\d/g) ?? [after.trim()]) : [];
    const isCluster = hasClusters && values.length === 0 && /^-[a-z0-9]{2,}$/i.test(written);
    const names = written.replaceAll('[no-]', '').split(/ ?[,|] ?/);
    const spellings = isCluster ? [...written.slice(1)].map((letter) => [`-${letter}`]) : [names];
    // `[--tag <t> [--tag <t> ...]]` shows a flag that may be repeated.
    const repeatable = line.startsWith(` [${whole} ...]`, index + whole.length);
    const term = { values, negatable: written.includes('[no-]'), repeatable };
    const isCertain = isBracketed || /^\[?=/.test(after);
    return spellings.map((each) => ({ flag: readFlag({ ...term, names: each }, []), isCertain }));
  });
}
