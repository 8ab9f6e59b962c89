import type { TextLine } from './lines.js';

/** What a heading says about the rows below it. `unknown`: they may be anything. `other`: they are not commands. */
export type Kind = 'usage' | 'commands' | 'arguments' | 'examples' | 'other' | 'unknown';

const KINDS: readonly (readonly [Kind, RegExp])[] = [
  ['usage', /^(?:usage|synopsis)$/i],
  ['examples', /\bexamples?\b/i],
  ['arguments', /^(?:positionals?|(?:positional |required )?arguments|args)$/i],
  ['commands', /^(?!.*\b(?:options?|flags)\b).* (?:sub-?)?commands$/i],
  ['other', /\b(?:options?|flags|switches|help topics|variables|environment)\b/i],
  ['commands', /\b(?:sub-?)?commands?\b|^(?:available )?(?:topics|tasks|actions|verbs)$/i],
  [
    'other',
    /^(?:name|description|version|authors?|copyright|alias(?:es)?|notes?|see also|learn more|documentation)$|\b(?:topics|arguments|formats|types|values|files|keys|codes|exit status|plugins|presets|reporters|settings|modes|colou?rs|signals|levels|parameters|properties|fields|columns)$/i,
  ],
];

const GENERIC =
  /^(?:(?:available|all|the|optional|list of) )*(?:options|flags|arguments|(?:sub-?)?commands|positional arguments)$|^usage\b/i;
/** Headings that need no blank line above them. */
const PLAIN = /^(?:Usage|Commands|Options|Flags|Arguments|Examples?)$/;
const MAX_HEADING = 100;
const MAX_GROUP = 50;

/** Whether a line is three or more columns of bare names. */
export function isColumns(text: string): boolean {
  return /^[a-z][\w:-]*(?: {2,}[a-z][\w:-]*){2,}$/.test(text);
}

/** The title, if the line is a heading. `next` is the next line that is not blank. */
export function headingOf(
  { text, indent }: TextLine,
  next: TextLine | undefined,
  standsAlone: boolean,
): string | undefined {
  if (text.length > MAX_HEADING || text.includes('  ') || !next) return undefined;
  const title = text.replace(/^#+ |:$/g, '').replace(/ ?\(.*\)$/, '');
  if (text.endsWith(':') || /^#{2,} |^[A-Z][A-Z &/-]+$/.test(text)) return title;
  const leads =
    next.indent > indent || next.text.startsWith('-') || (/\bcommands$/i.test(title) && isColumns(next.text));
  return (standsAlone || PLAIN.test(text)) && leads && /^\p{L}[^<[]*[^.]$/u.test(title) ? title : undefined;
}

export function kindOf(title: string): Kind {
  return KINDS.find(([, pattern]) => pattern.test(title))?.[0] ?? 'unknown';
}

/** The heading as a group name. Undefined for a generic heading such as "Options", or for a sentence. */
export function groupOf(title: string): string | undefined {
  if (title === '' || title.length > MAX_GROUP || GENERIC.test(title) || /\b(?:are|is|include)\b/.test(title))
    return undefined;
  const cased = /[a-z]/.test(title)
    ? title
    : title.replace(/(?<=.)[A-Z]{3,}|(?<=^.)[A-Z]+/g, (word) => word.toLowerCase());
  // A bare slash would make a sub-group.
  return cased.replaceAll('/', '\\/');
}
