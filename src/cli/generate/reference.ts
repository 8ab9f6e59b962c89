import GithubSlugger from 'github-slugger';
import { blockMarkdown } from '../../help/markdown/markdown.js';
import { codeSpan, escapeMarkdown, heading } from '../../help/markdown/text.js';
import { type ManualPage, manualPages } from '../../help/sections/manual.js';
import { rowsOf } from '../../help/sections/rows.js';
import { labelsOf } from '../../help/sections/usage.js';
import { mapBlocks } from '../../help/sections/whole-pages.js';
import type { Section } from '../../help/types.js';
import { mainName } from '../../spec/flags.js';
import { append } from '../../spec/lists.js';
import { lineage } from '../../spec/tree.js';
import type { Spec } from '../../spec/types.js';
import { sanitizeLine } from '../../terminal/text.js';
import { type MarkdownLine, markdownLines } from './markdown-lines.js';

// The reference in a README. It is shorter than the manual, and has a heading only for each command.

interface Page extends ManualPage {
  /** The flags that a page above describes, by that page's title. */
  readonly shared: ReadonlyMap<string, readonly string[]>;
}

/** The address of each command's heading, by its title. */
type Anchors = ReadonlyMap<string, string>;

/** Takes each flag's row out of every page but the first that has the very same row. */
function withoutRepeats(pages: readonly ManualPage[]): Page[] {
  const describedIn = new Map<string, string>();
  return pages.map((page) => {
    const shared = new Map<string, string[]>();
    const sections = mapBlocks(page.sections, (block) => {
      if (block.type !== 'flags') return [block];
      const rows = rowsOf({ ...block, inherited: false }, labelsOf(page.place));
      const flags = block.flags.filter((flag, index) => {
        const row = JSON.stringify(rows[index]);
        const first = describedIn.get(row) ?? page.title;
        describedIn.set(row, first);
        // A reader needs no link to learn that a command has help.
        if (first !== page.title && mainName(flag) !== '--help') append(shared, first, mainName(flag));
        return first === page.title;
      });
      return flags.length > 0 ? [{ ...block, flags }] : [];
    });
    return { ...page, sections, shared };
  });
}

function sharedLines({ shared, place }: Page, anchors: Anchors): string[] {
  return [...shared].map(([title, names]) => {
    const link = `[${codeSpan(sanitizeLine(title))}](${anchors.get(title)})`;
    const see = labelsOf(place).seeParent.split('{command}').map(escapeMarkdown).join(link);
    return `${names.map((name) => codeSpan(sanitizeLine(name))).join(', ')}: ${see}`;
  });
}

function pageMarkdown(page: Page, level: number, hasHeading: boolean, anchors: Anchors): string {
  const labels = labelsOf(page.place);
  const addressOf = (name: string): string | undefined => anchors.get(`${page.title} ${name}`);
  const context = { labels, level: hasHeading ? level + 1 : level, addressOf };
  // A usage line and a list of flags need no name, but one list after another does.
  const lists = page.sections.filter(({ title, id }) => title && id !== 'usage' && id !== 'footer');
  const isPlain = ({ id, title }: Section): boolean =>
    id === 'usage' || (title === labels.options && lists[0]?.title === title);
  const texts = (section: Section): string[] => [
    ...(section.title && !isPlain(section) ? [`**${escapeMarkdown(sanitizeLine(section.title).trim())}**`] : []),
    ...section.blocks.flatMap((block) => (block.type === 'section' ? texts(block) : blockMarkdown(block, context))),
  ];
  const end = page.sections.findIndex(({ id }) => id === 'examples' || id === 'topics' || id === 'footer');
  const parts = page.sections.map(texts);
  parts.splice(end < 0 ? parts.length : end, 0, sharedLines(page, anchors));
  const title = hasHeading ? heading(escapeMarkdown(sanitizeLine(page.title)), level) : '';
  return [title, ...parts.flat()].filter(Boolean).join('\n\n');
}

/** The command reference to follow `linesAbove`. A deprecated command has only its row in its parent's list. */
export function reference(spec: Spec, linesAbove: readonly MarkdownLine[]): string {
  const isCurrent = ({ place }: ManualPage): boolean =>
    !lineage(place).some(({ parent, command }) => parent && command.deprecated);
  const pages = withoutRepeats(manualPages(spec, {}).filter(isCurrent));
  const top = (linesAbove.findLast(({ heading }) => heading)?.heading?.level ?? 0) + 1;
  const render = (page: Page, anchors: Anchors): string =>
    pageMarkdown(page, page.place.parent ? top + 1 : top, pages.length > 1, anchors);
  // The slugger numbers an anchor that a heading above has taken.
  const slugger = new GithubSlugger();
  const anchorsIn = (lines: readonly MarkdownLine[]): string[] =>
    lines.flatMap(({ heading }) => (heading ? `#${slugger.slug(heading.title)}` : []));
  anchorsIn(linesAbove);
  const anchors = new Map(
    pages.map((page) => [page.title, anchorsIn(markdownLines(render(page, new Map())))[0] ?? '']),
  );
  return `${pages.map((page) => render(page, anchors)).join('\n\n')}\n`;
}
