import { locate } from '../../spec/tree.js';
import type { Argument, Command, Spec } from '../../spec/types.js';
import type { Block, Section } from '../types.js';
import { flagSections } from './flag-sections.js';
import { grouped } from './groups.js';
import { type Labels, labelsOf } from './labels.js';
import { asShown, fullName, shown, usageLines } from './usage.js';

/** Which page to make. */
export interface PageOptions {
  /** The names of the commands down to the page's. Default: the root. */
  readonly command?: readonly string[];
  /** Leave out `details` and examples, as `-h` does. */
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
  return fallback !== undefined || Boolean(description || choices || type || aliases || deprecated || link || term);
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
    ...text(aliases.length > 0 && `${label(labels.aliases)}: ${aliases.join(', ')}`),
    ...(details && !brief ? [{ type: 'markdown', text: details } as const] : []),
  ];
}

/** The version shown beside the name: `Next.js v16` gives `v16`. Long or multi-line version text gives undefined. */
export function titleVersion(version = ''): string | undefined {
  if (version.includes('\n')) return undefined;
  const number = /(?<=^| )v?\d.*|^\S+$/.exec(version.replace(/^\S+[/@](?=v?\d)/, ''))?.[0];
  return number && number.length <= 32 ? number : undefined;
}

function arrange(sections: readonly Section[], layout: Command['layout']): readonly Section[] {
  if (!layout) return sections;
  return layout.flatMap((item) =>
    typeof item === 'string'
      ? sections.filter(({ id }) => id === item)
      : { title: item.title, blocks: text(item.text) },
  );
}

/** The sections of one command's help, to edit or to render. */
export function helpSections(spec: Spec, { command: path = [], brief = false }: PageOptions = {}): Section[] {
  const place = locate(spec, path);
  const command = asShown(place);
  const { examples = [], details, link, preamble, epilog, layout, unlisted = [] } = command;
  const labels = labelsOf(place);
  const lines = usageLines(place);
  const usage: Block[] = lines.length > 0 ? [{ type: 'usage', lines }] : [];
  const args = shown(command.args).filter(({ name }) => !unlisted.includes(`<${name}>`));
  const commands = shown(command.commands).filter(({ name }) => !unlisted.includes(name));
  const opening: Section[] = place.parent
    ? [{ title: labels.usage, id: 'usage', blocks: [...usage, ...about(command, brief, labels)] }]
    : [
        {
          id: 'header',
          blocks: [
            { type: 'title', name: spec.name, version: titleVersion(spec.version) },
            ...about(spec, brief, labels),
          ],
        },
        { title: labels.usage, id: 'usage', blocks: usage },
      ];
  const omitted = brief ? [details && 'details', examples.length > 0 && 'examples'].filter(Boolean) : [];
  const body: Section[] = [
    ...opening,
    {
      title: labels.arguments,
      id: 'arguments',
      blocks: args.some((arg) => saysMore(arg) || !lines.join().includes(arg.name))
        ? [{ type: 'arguments', arguments: args }]
        : [],
    },
    ...grouped(commands, labels.commands, 'commands', (list) => ({ type: 'commands', commands: list })),
    ...flagSections(place, labels),
    {
      title: labels.examples,
      id: 'examples',
      blocks: examples.length > 0 && !brief ? [{ type: 'examples', examples }] : [],
    },
  ];
  const sections: Section[] = [
    { blocks: text(preamble) },
    ...arrange(body, layout),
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
