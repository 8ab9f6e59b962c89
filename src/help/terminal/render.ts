import type { Place } from '../../spec/tree.js';
import { balance } from '../../terminal/balance.js';
import { sanitize, sanitizeLine } from '../../terminal/text.js';
import { indent, wrap } from '../../terminal/wrap.js';
import type { Look } from '../../theme/look.js';
import { type ListBlock, rowsOf } from '../sections/rows.js';
import { type Labels, labelsOf } from '../sections/usage.js';
import type { Block, Section } from '../types.js';
import { descriptionColumn, isStacked, layOutRow, type PaintedRow, paintRow, trimBlankLines } from './columns.js';
import { exampleLines } from './examples.js';
import { type Painter, paintText, paintUsage } from './paint.js';

/** Renders Markdown, or gives undefined if it cannot. */
export type RenderDetails = (markdown: string, painter: Painter, width: number) => string[] | undefined;

/** How a page is drawn. */
export interface Layout {
  readonly look: Look;
  readonly width: number;
  /** Without it, Markdown is printed as written. */
  readonly renderDetails?: RenderDetails;
}

const STEP = 2;
const SHORT_FLAG = '-x, '.length;

/** A block with its indent. Nested sections are flattened into headings and blocks. */
type Placed = { readonly left: number } & (Exclude<Block, { type: 'section' }> | { type: 'heading'; text: string });

function place({ title, blocks }: Section, left: number): Placed[] {
  const inner = title ? left + STEP : left;
  return [
    ...(title ? [{ type: 'heading', text: title, left } as const] : []),
    ...blocks.flatMap((block) => (block.type === 'section' ? place(block, inner) : [{ ...block, left: inner }])),
  ];
}

function isList(block: Placed): block is Placed & ListBlock {
  return block.type === 'flags' || block.type === 'commands' || block.type === 'arguments';
}

/** The lines of every list. Lists of one kind share their description column. */
function layOutLists(blocks: Placed[], labels: Labels, painter: Painter, width: number): Map<Placed, string[]> {
  const lines = new Map<Placed, string[]>();
  for (const type of ['arguments', 'commands', 'flags']) {
    const lists = blocks.filter(isList).filter((block) => block.type === type);
    const rows = lists.map((list) => rowsOf(list, labels));
    const alignsLong = !isStacked(width) && rows.flat().some(({ hasShort }) => hasShort);
    const painted = lists.map(({ left }, index): PaintedRow[] =>
      (rows[index] ?? []).map((row) => paintRow(row, left + (alignsLong && !row.hasShort ? SHORT_FLAG : 0), painter)),
    );
    const column = descriptionColumn(painted.flat(), width);
    for (const [index, list] of lists.entries()) {
      lines.set(
        list,
        (painted[index] ?? []).flatMap((row) => layOutRow(row, column, width)),
      );
    }
  }
  return lines;
}

function blockLines(block: Exclude<Placed, ListBlock>, painter: Painter, { width, renderDetails }: Layout): string[] {
  const { styles, level } = painter.look;
  switch (block.type) {
    case 'heading':
      return wrap(styles[block.left === 0 ? 'heading' : 'subheading'](sanitizeLine(block.text, level > 0)), width);
    case 'title':
      return wrap(
        `${styles.program(sanitizeLine(block.name))} ${styles.note(sanitizeLine(block.version ?? ''))}`,
        width,
      );
    case 'usage':
      return block.lines
        .flatMap((line) =>
          sanitize(line, level > 0)
            .trim()
            .split('\n'),
        )
        .flatMap((line) => wrap(paintUsage(line, painter), width, 4));
    case 'text': {
      const text = trimBlankLines(paintText(block.text, painter));
      return wrap(block.quiet ? styles.note(text) : text, width);
    }
    case 'markdown':
      return renderDetails?.(block.text, painter, width) ?? wrap(trimBlankLines(sanitize(block.text)), width);
    case 'examples':
      return balance(exampleLines(block.examples, painter, width));
    default:
      throw new TypeError(`${JSON.stringify((block as Block).type)} is not a type of help block.`);
  }
}

/** `page` is the command whose words get their colours in examples, usage lines and code spans. */
export function drawSections(sections: readonly Section[], page: Place | undefined, layout: Layout): string {
  const width = Math.max(layout.width, 20);
  const painter: Painter = { look: layout.look, page };
  const blocks = sections.flatMap((section) => place(section, 0));
  const lists = layOutLists(blocks, labelsOf(painter.page), painter, width);
  let text = '';
  let isTight = true;
  for (const block of blocks) {
    const lines = isList(block)
      ? lists.get(block)
      : indent(blockLines(block, painter, { ...layout, width: width - block.left }), block.left);
    if (!lines?.some((line) => line !== '')) continue;
    text += `${isTight ? '' : '\n'}${lines.join('\n')}\n`;
    isTight = block.type === 'heading' && block.left > 0;
  }
  return text;
}
