import type { Place } from '../../spec/tree.js';
import type { Spec } from '../../spec/types.js';
import { cleanUrl } from '../../terminal/link.js';
import { sanitize, sanitizeLine } from '../../terminal/text.js';
import { type ManualOptions, manualPages, pageName } from '../sections/manual.js';
import { type Row, rowsOf } from '../sections/rows.js';
import { titleVersion } from '../sections/sections.js';
import { parseSpans } from '../sections/spans.js';
import { type Labels, labelsOf } from '../sections/usage.js';
import type { Block, Section } from '../types.js';

interface Context {
  readonly labels: Labels;
  readonly level: number;
  /** Gives the URL of a subcommand's page. Set only when each command has its own file. */
  readonly addressOf?: (name: string) => string;
}

function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>|~&#$]/g, '\\$&');
}

function fenceFor(text: string, shortest: number): string {
  return '`'.repeat(Math.max(shortest, ...(text.match(/`+/g) ?? []).map(({ length }) => length + 1)));
}

function codeSpan(text: string): string {
  const fence = fenceFor(text, 1);
  return /^[` ]|[` ]$/.test(text) ? `${fence} ${text} ${fence}` : fence + text + fence;
}

function codeBlock(lines: readonly string[], language: string): string {
  const text = sanitize(lines.join('\n'));
  return `${fenceFor(text, 3)}${language}\n${text}\n${fenceFor(text, 3)}`;
}

function address(url: string): string {
  return cleanUrl(url).replace(/[()<>\\|]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** Converts a description to Markdown. Only code spans and links count as markup; line breaks and indents stay. */
function prose(text: string): string {
  const marked = parseSpans(sanitize(text)).map(({ kind, text, url }) => {
    if (kind === 'code') return codeSpan(text);
    if (!url) return escapeMarkdown(text).replace(/!$/, '\\!');
    return text === url ? `<${address(url)}>` : `[${escapeMarkdown(text)}](${address(url)})`;
  });
  const safeLine = (line: string): string =>
    line
      .trimEnd()
      .replace(/^[-+=]/, '\\$&')
      .replace(/^(\d+)([.)])/, '$1\\$2')
      .replace(/^ +/, (gap) => '&nbsp;'.repeat(gap.length));
  return marked
    .join('')
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.split('\n').map(safeLine).filter(Boolean).join('\\\n'))
    .filter(Boolean)
    .join('\n\n');
}

/** Rows become list items, not a table, because a description may have several lines. */
function listItem({ term, description, notes, link, command }: Row, { addressOf }: Context): string {
  const name = codeSpan(term.map(({ text }) => text).join(''));
  const ownPage = command && addressOf?.(command.name);
  const target = ownPage ?? link;
  const after = [...notes.map(({ text }) => escapeMarkdown(text)), ...(ownPage && link ? [`<${address(link)}>`] : [])];
  const text = [prose(description), ...after]
    .filter(Boolean)
    .join(' ')
    .replace(/\n(?=.)/g, '\n  ');
  return `- ${target ? `[${name}](${address(target)})` : name}${text && `: ${text}`}`;
}

function blockMarkdown(block: Block, context: Context): string {
  switch (block.type) {
    case 'title':
      return '';
    case 'usage':
      return codeBlock(block.lines, 'text');
    case 'text':
      return prose(block.text);
    case 'markdown':
      return sanitize(block.text).trim();
    case 'examples':
      return codeBlock(
        block.examples.flatMap(({ comment, command }, index) => [
          ...(index > 0 && comment ? [''] : []),
          ...(comment?.split('\n').map((line) => `# ${line}`) ?? []),
          command,
        ]),
        'sh',
      );
    case 'section':
      return sectionMarkdown(block, context);
    default:
      return rowsOf(block, context.labels)
        .map((row) => listItem(row, context))
        .join('\n');
  }
}

function sectionMarkdown({ title, blocks }: Section, context: Context): string {
  const heading = title && `${'#'.repeat(Math.min(context.level, 6))} ${escapeMarkdown(sanitizeLine(title))}`;
  const inner = { ...context, level: context.level + (title ? 1 : 0) };
  return [heading, ...blocks.map((block) => blockMarkdown(block, inner))].filter(Boolean).join('\n\n');
}

export function renderMarkdown(spec: Spec, options: ManualOptions = {}, top?: Place): string {
  const pages = manualPages(spec, options, top).map(({ title, sections, place }, index) => {
    const addressOf =
      options.command && ((name: string): string => `${encodeURIComponent(pageName(`${title} ${name}`))}.md`);
    const version = !place.parent && titleVersion(spec.version);
    const heading = version ? `${title} ${version}` : title;
    const blocks = sections.map((section): Block => ({ type: 'section', ...section }));
    return sectionMarkdown(
      { title: heading, blocks },
      { labels: labelsOf(place), level: index === 0 ? 1 : 2, addressOf },
    );
  });
  return `${pages.join('\n\n')}\n`;
}
