import { describedChoices } from '../../spec/choices.js';
import { mainName, variableName, withoutDashes } from '../../spec/flags.js';
import { fill } from '../../spec/labels.js';
import { rejoin } from '../../spec/prose.js';
import { lineage, locate, type OwnedFlag, type Place } from '../../spec/tree.js';
import type { Argument, Command, Spec } from '../../spec/types.js';
import type { Block, Section } from '../types.js';
import { flagSections } from './flag-sections.js';
import { grouped } from './groups.js';
import { completionHint, otherPages, typedLine } from './hints.js';
import { type Extent, listing } from './listing.js';
import { deprecationText } from './rows.js';
import { asShown, fullName, type Labels, labelsOf, usageLines } from './usage.js';

/** With fewer variables than this, a note on each row is shorter than the rule. */
const FEWEST_VARIABLES = 3;

/** One line that stands for the notes on a page's environment variables. */
export interface EnvRule {
  readonly text: string;
  /** The variables that follow the rule. Any other keeps the note on its row. */
  readonly variables: ReadonlySet<string>;
}

function envRule(place: Place, listed: readonly OwnedFlag[], labels: Labels): EnvRule | undefined {
  const prefix = lineage(place).findLast(({ command }) => command.envPrefix !== undefined)?.command.envPrefix;
  if (prefix === undefined) return undefined;
  const flags = listed.map(({ flag }) => flag);
  const regular = flags.filter((flag) => flag.env === variableName(prefix, withoutDashes(mainName(flag))));
  // A name with a hyphen shows the most of the rule. The last one is likely to be inherited, and so the same on each page.
  const example = regular.findLast((flag) => /\w-\w/.test(mainName(flag))) ?? regular.at(-1);
  if (!example || regular.length < FEWEST_VARIABLES) return undefined;
  const exceptions = flags
    .filter(({ env, names }) => !env && !names.some((name) => /^(-h|--help|--version)$/.test(name)))
    .map((flag) => `\`${mainName(flag)}\``);
  const rule = fill(labels.envRule, { variable: `\`${example.env}\``, flag: `\`${mainName(example)}\`` });
  return {
    text: exceptions.length > 0 ? `${rule} ${fill(labels.envExceptions, { flags: exceptions.join(', ') })}` : rule,
    variables: new Set(regular.map(({ env }) => env as string)),
  };
}

/** Which page to make. */
export interface PageOptions {
  /** The names of the commands down to the page's. Default: the root. */
  readonly command?: readonly string[];
  /** Leave out `details`, examples and what is advanced, as `-h` does. */
  readonly brief?: boolean;
}

/** Whether an argument has anything to add to the usage line. */
function saysMore(argument: Argument): boolean {
  const { description, default: fallback, type, aliases, deprecated, link, term, verbatim } = argument;
  const isTyped = type && type !== 'string';
  const choices = !verbatim && describedChoices(argument);
  return fallback !== undefined || Boolean(description || choices || isTyped || aliases || deprecated || link || term);
}

function text(value: string | undefined | false): Block[] {
  return value && value.trim() !== '' ? [{ type: 'text', text: rejoin(value) }] : [];
}

/** Sentences of ours, each on a line. On a terminal's page, no empty row parts them. */
function lines(texts: readonly (string | undefined | false)[], extent: Extent): Block[] {
  const given = texts.filter((each): each is string => typeof each === 'string' && each.trim() !== '');
  return (extent === 'whole' || given.length === 0 ? given : [given.join('\n')]).map((text) => ({
    type: 'text',
    text,
  }));
}

function about(command: Command, labels: Labels): (string | false)[] {
  const { description, summary, aliases = [] } = command;
  const capital = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);
  const written = rejoin(description || summary || '').trimEnd();
  // Only among several lines does an indent mean something.
  const opening = written.includes('\n') ? written : written.trimStart();
  const deprecation = deprecationText(command, opening, labels);
  return [
    opening,
    capital(deprecation === labels.deprecated ? `${deprecation}.` : deprecation),
    aliases.length > 0 && `${capital(labels.aliases)}: ${aliases.join(', ')}`,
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

/** How a page has been asked for. */
interface Asked {
  readonly brief?: boolean;
  /** The page stands beside an error, so it advertises nothing. */
  readonly isAside?: boolean;
}

export function pageSections(spec: Spec, place: Place, extent: Extent, { brief, isAside }: Asked = {}): Section[] {
  const command = asShown(place);
  const { examples = [], details, link, preamble, epilog } = command;
  const labels = labelsOf(place);
  const usage = usageLines(place);
  const { args, commands, flags, more: leftOut } = listing(spec, place, extent);
  const title: Block[] = place.parent
    ? []
    : [{ type: 'title', name: fullName(place), version: titleVersion(spec.version) }];
  const more = brief && moreLabel(Boolean(details), examples.length > 0, labels);
  const rule = envRule(place, flags, labels);
  // The page has one line for the variables that follow the rule.
  const rows = flags.map((use) =>
    rule?.variables.has(use.flag.env ?? '') ? { ...use, flag: { ...use.flag, env: undefined } } : use,
  );
  const longer: Block[] = details && !brief ? [{ type: 'markdown', text: details }] : [];
  const advertises = !place.parent && extent !== 'whole' && !isAside;
  const body: Section[] = [
    { id: 'header', blocks: [...title, ...lines(about(command, labels), extent), ...longer] },
    { title: labels.usage, id: 'usage', blocks: usage.length > 0 ? [{ type: 'usage', lines: usage }] : [] },
    {
      title: labels.arguments,
      id: 'arguments',
      blocks: args.some((arg) => saysMore(arg) || !usage.join().includes(arg.name))
        ? [{ type: 'arguments', arguments: args }]
        : [],
    },
    ...grouped(commands, labels.commands, 'commands', spec.groups, (list) => ({ type: 'commands', commands: list })),
    ...flagSections(place, rows, spec.groups, extent === 'whole'),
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
        ...text(epilog),
        ...lines(
          [
            leftOut && fill(labels[leftOut], { command: typedLine(place, spec.helpForms ? '--help=all' : '--help') }),
            more && fill(more, { command: typedLine(place, '--help') }),
            ...(advertises ? [...otherPages(place, leftOut !== undefined), ...completionHint(place)] : []),
            link && `${labels.documentation}: ${link.replaceAll(' ', '%20')}`,
          ],
          extent,
        ),
      ],
    },
  ];
  return sections.filter(({ blocks }) => blocks.length > 0);
}

export function askedSections(spec: Spec, place: Place, asked: Asked): Section[] {
  // A page is short only where it can name a longer one.
  return pageSections(spec, place, asked.brief || spec.helpForms ? 'short' : 'page', asked);
}

/** The sections of one command's help, to edit or to render. */
export function helpSections(spec: Spec, { command = [], brief = false }: PageOptions = {}): Section[] {
  return askedSections(spec, locate(spec, command), { brief });
}
