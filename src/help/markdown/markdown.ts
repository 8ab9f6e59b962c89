import type { Place } from '../../spec/tree.js';
import type { Spec } from '../../spec/types.js';
import { sanitizeLine } from '../../terminal/text.js';
import { type ManualOptions, manualPages, pageName } from '../sections/manual.js';
import { type Row, rowsOf } from '../sections/rows.js';
import { titleVersion } from '../sections/sections.js';
import { type Labels, labelsOf } from '../sections/usage.js';
import type { EditPage } from '../sections/whole-pages.js';
import type { Block, Section } from '../types.js';
import { address, codeBlock, codeSpan, escapeMarkdown, heading, nested, paragraphs, prose } from './text.js';

interface Context {
  readonly labels: Labels;
  readonly level: number;
  /** Gives the URL of a subcommand's page, if it has one to link to. */
  readonly addressOf?: (name: string) => string | undefined;
}

/** Rows become list items, not a table, because a description may have several lines. */
function listItem({ term, description, notes, link, command, choices = [] }: Row, context: Context): string {
  const name = codeSpan(term.map(({ text }) => text).join(''));
  const target = (command && context.addressOf?.(command.name)) ?? link;
  const text = [prose(description), ...notes.map(({ text }) => escapeMarkdown(text))]
    .filter(Boolean)
    .join(' ')
    .replace(/\n(?=.)/g, '\n  ');
  const inner = choices.map((choice) => `\n  ${listItem(choice, context)}`).join('');
  return `- ${target ? `[${name}](${address(target)})` : name}${text && `: ${text}`}${inner}`;
}

export function blockMarkdown(block: Block, context: Context): string {
  switch (block.type) {
    case 'title':
      return '';
    case 'usage':
      return codeBlock(block.lines, 'text');
    case 'text':
      return paragraphs(block.text);
    case 'markdown':
      return nested(block.text, context.level);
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
  const opening = title && heading(escapeMarkdown(sanitizeLine(title)), context.level);
  const inner = { ...context, level: context.level + (title ? 1 : 0) };
  return [opening, ...blocks.map((block) => blockMarkdown(block, inner))].filter(Boolean).join('\n\n');
}

export function renderMarkdown(spec: Spec, options: ManualOptions = {}, top?: Place, edit?: EditPage): string {
  const pages = manualPages(spec, options, top, edit).map(({ title, sections, place }, index) => {
    const addressOf =
      options.command && ((name: string): string => `${encodeURIComponent(pageName(`${title} ${name}`))}.md`);
    const version = !place.parent && titleVersion(spec.version);
    const blocks = sections.map((section): Block => ({ type: 'section', ...section }));
    return sectionMarkdown(
      { title: version ? `${title} ${version}` : title, blocks },
      { labels: labelsOf(place), level: index === 0 ? 1 : 2, addressOf },
    );
  });
  return `${pages.join('\n\n')}\n`;
}
