import { renderMarkdown } from '../../help/markdown/markdown.js';
import { manualPages } from '../../help/sections/manual.js';
import type { Spec } from '../../spec/types.js';
import { sanitizeLine } from '../../terminal/text.js';
import { type Heading, type MarkdownLine, markdownLines } from './markdown-lines.js';

/** From this many commands on, the reference opens with a list of them. */
const MANY_COMMANDS = 6;

/** A heading's anchor, as GitHub and npm make it. */
function slug(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
}

/** Links to each command's heading. An anchor that an earlier heading has taken gets a number. */
function commandList(spec: Spec, above: readonly Heading[], own: readonly Heading[]): string {
  const pages = manualPages(spec, {}).slice(1);
  if (pages.length < MANY_COMMANDS) return '';
  const slugs = [...above, ...own].map(({ title }) => slug(title));
  let at = above.length;
  const items = pages.map(({ title, place }) => {
    at = slugs.indexOf(slug(title), at + 1);
    const repeats = slugs.slice(0, at).filter((earlier) => earlier === slug(title)).length;
    const label = sanitizeLine(title).replace(/[\\`*_[\]<>|~&$]/g, '\\$&');
    return `${'  '.repeat(place.depth - 1)}- [${label}](#${slug(title)}${repeats > 0 ? `-${repeats}` : ''})\n`;
  });
  return `${items.join('')}\n`;
}

function lowered(lines: readonly MarkdownLine[], levels: number): string {
  const texts = lines.map(({ raw, heading }, index) => {
    if (lines[index - 1]?.heading?.isUnderlined) return '';
    if (!heading || /^\s*</.test(raw)) return raw;
    return `${'#'.repeat(Math.min(heading.level + levels, 6))} ${heading.title}\n`;
  });
  return texts.join('');
}

const headingsIn = (lines: readonly MarkdownLine[]): Heading[] => lines.flatMap(({ heading }) => heading ?? []);

/** The command reference to follow `linesAbove`. It has no version, so that a release does not make it stale. */
export function reference(spec: Spec, linesAbove: readonly MarkdownLine[]): string {
  const lines = markdownLines(renderMarkdown({ ...spec, version: undefined }));
  const above = headingsIn(linesAbove);
  return commandList(spec, above, headingsIn(lines)) + lowered(lines, above.at(-1)?.level ?? 0);
}
