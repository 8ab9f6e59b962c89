import { flagKey, isNegation, mainName, takesOf } from '../../spec/flags.js';
import { isSameHeading, splitGroup } from '../../spec/groups.js';
import { fill } from '../../spec/labels.js';
import type { OwnedFlag, Place } from '../../spec/tree.js';
import type { Flag } from '../../spec/types.js';
import type { Section } from '../types.js';
import { grouped } from './groups.js';
import { helpLine } from './hints.js';
import { isGlobalFlag, isGlobalHeading, withRelations } from './listed-flags.js';
import { type Labels, labelsOf } from './usage.js';

/** More inherited flags than this are only named, where the framework's own page would not have them at all. */
const FEW = 3;
/** Two descriptions that are longer than this together take fewer rows apart. */
const SHORT_ROW = 50;

/** Merges `--x` and `--no-x` into one `--[no-]x` row, if `--no-x` has nothing to show but a short description. */
function joinNegations(flags: readonly Flag[]): Flag[] {
  const joined = [...flags];
  for (const negation of flags.filter(isNegation)) {
    const { names, description, env, link, deprecated, conflicts, needs, group, term } = negation;
    const index = joined.findIndex((flag) => takesOf(flag) === 0 && mainName(flag) === `--${flagKey(negation)}`);
    const flag = joined[index];
    const saysMore = names.length > 1 || env || link || deprecated || conflicts?.length || needs?.length || term;
    if (!flag || flag.term || saysMore || (group && group !== flag.group)) continue;
    const other = description && description !== flag.description ? `(\`${names[0]}\`: ${description})` : '';
    const both = `${flag.description ?? ''} ${other}`.trim();
    if (other && both.length > SHORT_ROW) continue;
    joined[index] = { ...flag, negatable: true, description: both };
    joined.splice(joined.indexOf(negation), 1);
  }
  return joined;
}

/** The section of the global flags, in which their groups are sub-groups. */
function globalSections(flags: readonly Flag[], labels: Labels, order?: readonly string[]): Section[] {
  const isImplied = (part: string): boolean =>
    isGlobalHeading(part) || [labels.options, labels.globalOptions, ''].some((label) => isSameHeading(part, label));
  const nested = flags.map((flag) => {
    const parts = flag.group ? splitGroup(flag.group).filter((part) => !isImplied(part)) : [];
    return { ...flag, group: parts.length > 0 ? `/${parts.join(': ')}` : undefined };
  });
  return grouped(joinNegations(nested), labels.globalOptions, 'globalOptions', order, (list) => ({
    type: 'flags',
    flags: list,
    inherited: true,
  }));
}

function isSwitch(flag: Flag, name: string): boolean {
  return takesOf(flag) === 0 && flag.names.includes(name);
}

const isBuiltIn = (flag: Flag): boolean => isSwitch(flag, '--help') || isSwitch(flag, '--version');

/** The flags that another page describes, and the line that names them and it. */
function namedFlags(listed: readonly OwnedFlag[], place: Place): { named: Flag[]; sections: Section[] } {
  const above = listed.filter(({ flag, owner }) => owner.depth < place.depth && !isBuiltIn(flag));
  const pages = [...new Set(above.map(({ owner }) => owner))].map((owner) => helpLine(owner));
  if (above.length <= FEW || pages.includes(undefined)) return { named: [], sections: [] };
  const { globalOptions: title, seeParent } = labelsOf(place);
  const flags = above.map(({ flag }) => flag);
  const seeAlso = fill(seeParent, { command: pages.join(', ') });
  return {
    named: flags,
    sections: [{ title, id: 'globalOptions', blocks: [{ type: 'flags', flags, inherited: true, seeAlso }] }],
  };
}

/** `isWhole` keeps every global flag in its own section, from which a document of many pages takes the repeats. */
export function flagSections(
  place: Place,
  listed: readonly OwnedFlag[],
  order: readonly string[] | undefined,
  isWhole: boolean,
): Section[] {
  const labels = labelsOf(place);
  const isTerse = !isWhole && place.syntax.dispatch === 'layered' && !place.command.showsGlobalOptions;
  const all = withRelations(listed);
  const { named, sections } = namedFlags(isTerse ? all : [], place);
  const rows = all.filter(
    ({ flag, owner }) =>
      !named.includes(flag) && !(isTerse && owner.depth < place.depth && isSwitch(flag, '--version')),
  );
  const hasSection = isWhole || rows.some((use) => isGlobalFlag(use, place) && !isBuiltIn(use.flag));
  const global = rows.flatMap((use) => (isGlobalFlag(use, place) ? use.flag : []));
  const own = [
    ...rows.flatMap((use) => (isGlobalFlag(use, place) ? [] : use.flag)),
    ...(hasSection ? [] : global.map((flag) => (isGlobalHeading(flag.group) ? { ...flag, group: undefined } : flag))),
  ];
  return [
    ...grouped(joinNegations(own), labels.options, 'options', order, (flags) => ({ type: 'flags', flags })),
    ...globalSections(hasSection ? global : [], labels, order),
    ...sections,
  ];
}
