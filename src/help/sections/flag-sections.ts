import { bareNames, flagKey, isNegation, mainName, takesOf } from '../../spec/flags.js';
import { isSameHeading, splitGroup } from '../../spec/groups.js';
import { acceptedFlags, type OwnedFlag, type Place } from '../../spec/tree.js';
import type { Flag } from '../../spec/types.js';
import { sanitize } from '../../terminal/text.js';
import type { Section } from '../types.js';
import { grouped } from './groups.js';
import { labelsOf, ownerOfFlags } from './usage.js';

/** Merges `--x` and `--no-x` into one `--[no-]x` row, if `--no-x` has nothing to show but its description. */
function joinNegations(flags: readonly Flag[]): Flag[] {
  const joined = [...flags];
  for (const negation of flags.filter(isNegation)) {
    const { names, description, env, link, deprecated, conflicts, group, term } = negation;
    const index = joined.findIndex((flag) => takesOf(flag) === 0 && mainName(flag) === `--${flagKey(negation)}`);
    const flag = joined[index];
    const saysMore = names.length > 1 || env || link || deprecated || conflicts?.length || term;
    if (!flag || flag.term || saysMore || (group && group !== flag.group)) continue;
    const other = description && description !== flag.description ? `(\`${names[0]}\`: ${description})` : '';
    joined[index] = { ...flag, negatable: true, description: `${flag.description ?? ''} ${other}`.trim() };
    joined.splice(joined.indexOf(negation), 1);
  }
  return joined;
}

function isGlobalHeading(title = ''): boolean {
  return /^global (options|flags)$/i.test(sanitize(title));
}

/** Whether help lists a flag as global. That includes a `--help` that both the command and its parent declare. */
export function isGlobalFlag({ flag, owner }: OwnedFlag, { command, parent, depth }: Place): boolean {
  if (!parent) return false;
  const isHelp = ({ names }: Flag): boolean => names.includes('--help');
  const sharesHelp = isHelp(flag) && !flag.group && !command.unlisted && (parent.command.flags?.some(isHelp) ?? false);
  return owner.depth < depth || sharesHelp || (flag.group !== undefined && isGlobalHeading(flag.group));
}

/** The flags that a command's help can list. A spelling that two flags share stays with the flag that the parser would use. */
export function listedFlags(place: Place): OwnedFlag[] {
  const spelled = new Set<string>();
  const own = (place.command.flags ?? []).flatMap(({ hidden, names }) => (hidden ? [] : names));
  return acceptedFlags(ownerOfFlags(place)).flatMap(({ flag, owner }) => {
    // A command may repeat its parent's flag to say what it means here, and its row then stands for both.
    if (owner.depth < place.depth && flag.names.every((name) => own.includes(name))) return [];
    const names = flag.names.filter((name) => !spelled.has(name));
    for (const name of names) spelled.add(name);
    if (flag.hidden) return [];
    if (names.length > 0) return [{ flag: { ...flag, names }, owner }];
    return place.syntax.dispatch === 'layered' && owner.depth === place.depth ? [{ flag, owner }] : [];
  });
}

/** `statedVariables` are left off their rows, because the page has one line for them all. */
export function flagSections(
  place: Place,
  listed: readonly OwnedFlag[],
  order?: readonly string[],
  statedVariables?: ReadonlySet<string>,
): Section[] {
  const labels = labelsOf(place);
  const listedNames = new Set(listed.flatMap(({ flag }) => bareNames(flag)));
  const own: Flag[] = [];
  const global: Flag[] = [];
  for (const use of listed) {
    const { conflicts, group, env } = use.flag;
    const flag = {
      ...use.flag,
      ...(conflicts && { conflicts: conflicts.filter((name) => listedNames.has(name)) }),
      ...(env && statedVariables?.has(env) && { env: undefined }),
    };
    if (!isGlobalFlag(use, place)) {
      own.push(flag);
      continue;
    }
    const isImplied = (part: string): boolean =>
      isGlobalHeading(part) || [labels.options, labels.globalOptions, ''].some((label) => isSameHeading(part, label));
    const parts = group ? splitGroup(group).filter((part) => !isImplied(part)) : [];
    global.push({ ...flag, group: parts.length > 0 ? `/${parts.join(': ')}` : undefined });
  }
  return [
    ...grouped(joinNegations(own), labels.options, 'options', order, (flags) => ({ type: 'flags', flags })),
    ...grouped(joinNegations(global), labels.globalOptions, 'globalOptions', order, (flags) => ({
      type: 'flags',
      flags,
      inherited: true,
    })),
  ];
}
