import { bareNames, mainName, withoutDashes } from '../../spec/flags.js';
import { append, unlessEmpty } from '../../spec/lists.js';
import { acceptedFlags, type OwnedFlag, type Place } from '../../spec/tree.js';
import type { Flag } from '../../spec/types.js';
import { sanitize } from '../../terminal/text.js';
import { ownerOfFlags } from './usage.js';

export function isGlobalHeading(title = ''): boolean {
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

/** The listed flags, each related only to others of them. A conflict stands on the rows of both flags. */
export function withRelations(listed: readonly OwnedFlag[]): readonly OwnedFlag[] {
  if (!listed.some(({ flag }) => flag.conflicts || flag.needs)) return listed;
  const names = new Set(listed.flatMap(({ flag }) => bareNames(flag)));
  const isListed = (name: string): boolean => names.has(name);
  const rivals = new Map<string, string[]>();
  for (const { flag } of listed)
    for (const name of flag.conflicts ?? []) append(rivals, name, withoutDashes(mainName(flag)));
  const mainOf = new Map(
    listed.flatMap(({ flag }) =>
      flag.names.map((name) => [withoutDashes(name), withoutDashes(mainName(flag))] as const),
    ),
  );
  const related = (others: readonly string[] = []): readonly string[] | undefined =>
    unlessEmpty([...new Set(others.filter(isListed).map((name) => mainOf.get(name) ?? name))]);
  return listed.map(({ flag, owner }) => {
    const against = flag.names.flatMap((name) => rivals.get(withoutDashes(name)) ?? []);
    return {
      flag: { ...flag, conflicts: related([...(flag.conflicts ?? []), ...against]), needs: related(flag.needs) },
      owner,
    };
  });
}
