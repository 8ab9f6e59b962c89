import { flagKey, isNegation, mainName, takesOf } from '../spec/flags.js';
import { acceptedFlags, enterAllDefaults, lineage, locate, type Place } from '../spec/tree.js';
import type { Argument, Command, Flag, Spec } from '../spec/types.js';
import { type Labels, labelsOf } from './labels.js';
import type { Block, Section } from './types.js';

/** Which page to make. */
export interface PageOptions {
  /** The names of the commands down to the page's. Default: the root. */
  readonly command?: readonly string[];
  /** Leave out `details` and examples, as `-h` does. */
  readonly brief?: boolean;
}

const shown = <T extends { readonly hidden?: boolean }>(entries: readonly T[] = []): T[] =>
  entries.filter(({ hidden }) => !hidden);

export function fullName(place: Place): string {
  return lineage(place)
    .map(({ command }) => command.name)
    .join(' ');
}

export function argumentTerm({ name, required, variadic }: Argument): string {
  const inner = variadic ? `${name}…` : name;
  return required ? `<${inner}>` : `[${inner}]`;
}

/** A parser that reads the line again shows its default command on the parent's page. */
function readerOf(place: Place): Place {
  return place.syntax.dispatch === 'layered' ? place : enterAllDefaults(place);
}

/** The page's command, with what its default command adds. */
function asShown(place: Place): Command {
  const [own, lent] = [place.command, readerOf(place).command];
  if (own === lent) return own;
  const { examples = [], epilog = '' } = own;
  const more = (lent.examples ?? []).filter(({ command }) => !examples.some((other) => other.command === command));
  return {
    ...own,
    args: own.args ?? lent.args,
    examples: [...examples, ...more],
    epilog: lent.epilog && !epilog.includes(lent.epilog) ? `${epilog}\n\n${lent.epilog}`.trim() : epilog,
  };
}

export function usageLines(place: Place): readonly string[] {
  const { usage, args, commands, needsCommand } = asShown(place);
  if (usage) return usage;
  const start = fullName(place) + (acceptedFlags(place).some(({ flag }) => !flag.hidden) ? ' [options]' : '');
  const operands = shown(args).map(argumentTerm).join(' ');
  // A command that stands apart, such as `completion`, is not what the program is for.
  if (shown(commands).every(({ standalone }) => standalone)) return [`${start} ${operands}`.trimEnd()];
  if (!operands) return [`${start} ${needsCommand ? '<command>' : '[command]'}`];
  return [`${start} ${operands}`, `${fullName(place)} <command>`];
}

/** `--x` and `--no-x` become one `--[no-]x`, where the second has nothing to say but its description. */
function joinNegations(flags: readonly Flag[]): Flag[] {
  const joined = [...flags];
  for (const negation of flags.filter(isNegation)) {
    const { names, description, env, link, deprecated, conflicts, group } = negation;
    const index = joined.findIndex((flag) => takesOf(flag) === 0 && mainName(flag) === `--${flagKey(negation)}`);
    const flag = joined[index];
    if (!flag || names.length > 1 || env || link || deprecated || conflicts || (group && group !== flag.group))
      continue;
    const other = description && description !== flag.description ? `(\`${names[0]}\`: ${description})` : '';
    joined[index] = { ...flag, negatable: true, description: `${flag.description ?? ''} ${other}`.trim() };
    joined.splice(joined.indexOf(negation), 1);
  }
  return joined;
}

/** Groups in the order of their first member, and those with no group last. */
function grouped<T extends { readonly group?: string }>(
  members: readonly T[],
  defaultTitle: string,
  id: Section['id'],
  toBlock: (members: T[]) => Block,
): Section[] {
  const groups = new Map<string, Map<string, T[]>>();
  for (const member of members) {
    const [, title = '', sub = ''] = /^([^/]*)(?:\/(.*))?$/s.exec(member.group ?? '') ?? [];
    const heading = title.trim() || defaultTitle;
    const subs = groups.get(heading) ?? new Map<string, T[]>([['', []]]);
    groups.set(heading, subs);
    if (!subs.has(sub.trim())) subs.set(sub.trim(), []);
    subs.get(sub.trim())?.push(member);
  }
  return [...groups]
    .sort(([a], [b]) => Number(a === defaultTitle) - Number(b === defaultTitle))
    .map(([title, subs]) => ({
      title,
      id,
      blocks: [...subs]
        .filter(([, list]) => list.length > 0)
        .map(([sub, list]): Block => (sub ? { type: 'section', title: sub, blocks: [toBlock(list)] } : toBlock(list))),
    }));
}

/** Each command may declare the help flag anew; to the reader it is one global flag. */
export function isGlobalFlag(flag: Flag, owner: Place, page: Place): boolean {
  const isHelp = ({ names }: Flag): boolean => names.includes('--help');
  return owner.depth < page.depth || (isHelp(flag) && (page.parent?.command.flags?.some(isHelp) ?? false));
}

function flagSections(place: Place, labels: Labels): Section[] {
  const own: Flag[] = [];
  const global: Flag[] = [];
  const spelled = new Set<string>();
  for (const { flag, owner } of acceptedFlags(readerOf(place))) {
    const isShadowed = flag.names.every((name) => spelled.has(name)) && owner.depth < place.depth;
    for (const name of flag.names) spelled.add(name);
    if (flag.hidden || isShadowed) continue;
    if (!isGlobalFlag(flag, owner, place)) own.push(flag);
    else global.push({ ...flag, group: flag.group && `/${flag.group.replace('/', ': ')}` });
  }
  return [
    ...grouped(joinNegations(own), labels.options, 'options', (flags) => ({ type: 'flags', flags })),
    ...grouped(joinNegations(global), labels.globalOptions, 'globalOptions', (flags) => ({
      type: 'flags',
      flags,
      inherited: true,
    })),
  ];
}

/** Whether an argument has anything to add to the usage line. */
function saysMore({ description, choices, default: fallback, type, aliases, deprecated, link }: Argument): boolean {
  return fallback !== undefined || Boolean(description || choices || type || aliases || deprecated || link);
}

function text(value: string | undefined | false): Block[] {
  return value && value.trim() !== '' ? [{ type: 'text', text: value }] : [];
}

function about(command: Command, brief: boolean, labels: Labels): Block[] {
  const { description, summary, details, aliases = [], deprecated } = command;
  const label = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  return [
    ...text(description || summary),
    ...text(deprecated && `${label(labels.deprecated)}${deprecated === true ? '.' : `: ${deprecated}`}`),
    ...text(aliases.length > 0 && `${label(labels.aliases)}: ${aliases.map((alias) => `\`${alias}\``).join(', ')}`),
    ...(details && !brief ? [{ type: 'markdown', text: details } as const] : []),
  ];
}

/** The sections of one command's help, to edit or to render. */
export function helpSections(spec: Spec, { command: path = [], brief = false }: PageOptions = {}): Section[] {
  const place = locate(spec, path);
  const command = asShown(place);
  const { examples = [], details, link, preamble, epilog } = command;
  const labels = labelsOf(spec);
  const lines = usageLines(place);
  const usage: Block[] = lines.length > 0 ? [{ type: 'usage', lines }] : [];
  const args = shown(command.args);
  // Some programs give a whole report as their version; that is for --version.
  const version = /^.{1,32}$/.test(spec.version ?? '') ? spec.version : undefined;
  const opening: Section[] = place.parent
    ? [{ title: labels.usage, id: 'usage', blocks: [...usage, ...about(command, brief, labels)] }]
    : [
        {
          id: 'header',
          blocks: [{ type: 'title', name: spec.name, version }, ...about(spec, brief, labels)],
        },
        { title: labels.usage, id: 'usage', blocks: usage },
      ];
  const omitted = brief ? [details && 'details', examples.length > 0 && 'examples'].filter(Boolean) : [];
  const sections: Section[] = [
    { blocks: text(preamble) },
    ...opening,
    {
      title: labels.arguments,
      id: 'arguments',
      blocks: args.some((arg) => saysMore(arg) || !lines.join().includes(arg.name))
        ? [{ type: 'arguments', arguments: args }]
        : [],
    },
    ...grouped(shown(command.commands), labels.commands, 'commands', (commands) => ({ type: 'commands', commands })),
    ...flagSections(place, labels),
    {
      title: labels.examples,
      id: 'examples',
      blocks: examples.length > 0 && !brief ? [{ type: 'examples', examples }] : [],
    },
    {
      id: 'footer',
      blocks: [
        ...text(epilog),
        ...text(omitted.length > 0 && `Run \`${fullName(place)} --help\` for ${omitted.join(' and ')}.`),
        ...text(link && `${labels.documentation}: ${link.replaceAll(' ', '%20')}`),
      ],
    },
  ];
  return sections.filter(({ blocks }) => blocks.length > 0);
}
