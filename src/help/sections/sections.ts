import { fill } from '../../spec/labels.js';
import { rejoin } from '../../spec/prose.js';
import { locate, type Place } from '../../spec/tree.js';
import type { Argument, Command, Spec } from '../../spec/types.js';
import type { Block, Section } from '../types.js';
import { envRule } from './env-rule.js';
import { flagSections } from './flag-sections.js';
import { formsLine } from './forms-line.js';
import { grouped } from './groups.js';
import { type Extent, listing } from './listing.js';
import { asShown, fullName, type Labels, labelsOf, usageLines } from './usage.js';

/** Which page to make. */
export interface PageOptions {
  /** The names of the commands down to the page's. Default: the root. */
  readonly command?: readonly string[];
  /** Leave out `details`, examples and what is advanced, as `-h` does. */
  readonly brief?: boolean;
}

/** Whether an argument has anything to add to the usage line. */
function saysMore({
  description,
  choices,
  default: fallback,
  type,
  aliases,
  deprecated,
  link,
  term,
}: Argument): boolean {
  const isTyped = type && type !== 'string';
  return fallback !== undefined || Boolean(description || choices || isTyped || aliases || deprecated || link || term);
}

function text(value: string | undefined | false): Block[] {
  return value && value.trim() !== '' ? [{ type: 'text', text: rejoin(value) }] : [];
}

function about(command: Command, brief: boolean, labels: Labels): Block[] {
  const { description, summary, details, aliases = [], deprecated } = command;
  const label = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  return [
    ...text(description || summary),
    ...text(deprecated && `${label(labels.deprecated)}${deprecated === true ? '.' : `: ${deprecated}`}`),
    ...text(aliases.length > 0 && `${label(labels.aliases)}: ${aliases.join(', ')}`),
    ...(details && !brief ? [{ type: 'markdown', text: details } as const] : []),
  ];
}

/** The line that says what a brief page leaves out, if it leaves out anything. */
function moreLabel(hasDetails: boolean, hasExamples: boolean, labels: Labels): string | false {
  if (hasDetails) return hasExamples ? labels.moreDetailsAndExamples : labels.moreDetails;
  return hasExamples && labels.moreExamples;
}

/** Topics are listed as commands are: a name and a summary in each row. */
function topicList({ topics = {} }: Spec): Block[] {
  const commands = Object.entries(topics).map(([name, { summary }]) => ({ name, summary }));
  return commands.length > 0 ? [{ type: 'commands', commands }] : [];
}

/** The version shown beside the name: `Next.js v16` gives `v16`. Long or multi-line version text gives undefined. */
export function titleVersion(version = ''): string | undefined {
  if (version.includes('\n')) return undefined;
  const number = /(?<=^| )v?\d.*|^\S+$/.exec(version.replace(/^\S+[/@](?=v?\d)/, ''))?.[0];
  return number && number.length <= 32 ? number : undefined;
}

function arrange(sections: readonly Section[], { command: { layout }, parent }: Place): readonly Section[] {
  if (!layout) return sections;
  // A subcommand's description is on no other page, so it goes with the usage unless the layout places it.
  const joinsUsage = parent && !layout.includes('header') ? 'header' : 'usage';
  return layout.flatMap((item) =>
    typeof item === 'string'
      ? sections.filter(({ id }) => id === item || (item === 'usage' && id === joinsUsage))
      : { title: item.title, blocks: text(item.text) },
  );
}

export function pageSections(spec: Spec, place: Place, extent: Extent, brief = false): Section[] {
  const command = asShown(place);
  const { examples = [], details, link, preamble, epilog } = command;
  const labels = labelsOf(place);
  const name = fullName(place);
  const lines = usageLines(place);
  const { args, commands, flags, more: leftOut } = listing(spec, place, extent);
  const title: Block = { type: 'title', name, version: place.parent ? undefined : titleVersion(spec.version) };
  const more = brief && moreLabel(Boolean(details), examples.length > 0, labels);
  const rule = envRule(place, flags, labels);
  const body: Section[] = [
    { id: 'header', blocks: [title, ...about(command, brief, labels)] },
    { title: labels.usage, id: 'usage', blocks: lines.length > 0 ? [{ type: 'usage', lines }] : [] },
    {
      title: labels.arguments,
      id: 'arguments',
      blocks: args.some((arg) => saysMore(arg) || !lines.join().includes(arg.name))
        ? [{ type: 'arguments', arguments: args }]
        : [],
    },
    ...grouped(commands, labels.commands, 'commands', spec.groups, (list) => ({ type: 'commands', commands: list })),
    ...flagSections(place, flags, spec.groups, rule?.variables),
    {
      title: labels.examples,
      id: 'examples',
      blocks: examples.length > 0 && !brief ? [{ type: 'examples', examples }] : [],
    },
  ];
  const sections: Section[] = [
    { blocks: text(preamble) },
    ...arrange(body, place),
    { title: labels.topics, id: 'topics', blocks: place.parent ? [] : topicList(spec) },
    {
      id: 'footer',
      blocks: [
        ...text(rule?.text),
        ...text(leftOut && fill(labels[leftOut], { command: `\`${name} --help${spec.helpForms ? '=all' : ''}\`` })),
        ...(place.parent || extent === 'whole' ? [] : formsLine(spec, labels)),
        ...text(epilog),
        ...text(more && fill(more, { command: `\`${name} --help\`` })),
        ...text(link && `${labels.documentation}: ${link.replaceAll(' ', '%20')}`),
      ],
    },
  ];
  return sections.filter(({ blocks }) => blocks.length > 0);
}

/** The sections of one command's help, to edit or to render. */
export function helpSections(spec: Spec, { command = [], brief = false }: PageOptions = {}): Section[] {
  // A page is short only where it can name a longer one.
  return pageSections(spec, locate(spec, command), brief || spec.helpForms ? 'short' : 'page', brief);
}
