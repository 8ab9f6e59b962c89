import type { Place } from '../../spec/tree.js';
import { balance } from '../../terminal/balance.js';
import { type Environment, type Stream, screenWidth, terminalWidth } from '../../terminal/detect.js';
import { sanitize, sanitizeLine } from '../../terminal/text.js';
import { indent, wrap } from '../../terminal/wrap.js';
import type { Look } from '../../theme/look.js';
import { type ListBlock, rowsOf } from '../sections/rows.js';
import { type Labels, labelsOf } from '../sections/usage.js';
import type { Block, Section } from '../types.js';
import { descriptionColumn, layOutRow, type PaintedRow, paintRow, trimBlankLines } from './columns.js';
import { exampleLines, textLines } from './examples.js';
import { type Painter, paintText, paintUsage } from './paint.js';

/** Renders Markdown, or gives undefined if it cannot. */
export type RenderDetails = (markdown: string, painter: Painter, width: number) => string[] | undefined;

/** How a page is drawn. */
export interface Layout {
  readonly look: Look;
  /** For prose. */
  readonly width: number;
  /** All the columns that there are, of which rows and text that is aligned by hand may use more than prose. */
  readonly screen: number;
  /** Without it, Markdown is printed as written. */
  readonly renderDetails?: RenderDetails;
}

const STEP = 2;
const WIDEST_ROW = 120;
const SHORT_FLAG = '-x, '.length;

/** A width that the author has `given` holds for everything. */
export function widthsFor(
  given: number | undefined,
  stream?: Stream,
  env?: Environment,
): Pick<Layout, 'width' | 'screen'> {
  return { width: given ?? terminalWidth(stream, env), screen: given ?? screenWidth(stream, env) };
}

export function rowWidth({ width, screen }: Layout): number {
  return Math.max(width, Math.min(screen, WIDEST_ROW), 20);
}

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
    const inset = rows.flat().some(({ hasShort }) => hasShort) ? SHORT_FLAG : 0;
    const painted = lists.map(({ left }, index): PaintedRow[] =>
      (rows[index] ?? []).map((row) => ({ ...paintRow(row, left, painter), inset: row.hasShort ? 0 : inset })),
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

function blockLines(block: Exclude<Placed, ListBlock>, painter: Painter, layout: Layout): string[] {
  const [width, screen] = [Math.max(layout.width, 20) - block.left, layout.screen - block.left];
  const { styles, level } = painter.look;
  switch (block.type) {
    case 'heading':
      return wrap(styles[block.left === 0 ? 'heading' : 'subheading'](sanitizeLine(block.text, level > 0)), width);
    case 'title': {
      const [program = '', ...path] = sanitizeLine(block.name).split(' ');
      const name = [styles.program(program), ...path.map((word) => styles.command(word))].join(' ');
      return wrap(`${name} ${styles.note(sanitizeLine(block.version ?? ''))}`, width);
    }
    case 'usage':
      return block.lines
        .flatMap((line) =>
          sanitize(line, level > 0)
            .trim()
            .split('\n'),
        )
        .flatMap((line) => wrap(paintUsage(line, painter), width, 4, screen));
    case 'text': {
      const text = trimBlankLines(paintText(block.text, painter));
      return textLines(block.quiet ? styles.note(text) : text, painter, width, screen);
    }
    case 'markdown':
      return layout.renderDetails?.(block.text, painter, width) ?? wrap(trimBlankLines(sanitize(block.text)), width);
    case 'examples':
      return balance(exampleLines(block.examples, painter, width));
    default:
      throw new TypeError(`${JSON.stringify((block as Block).type)} is not a type of help block.`);
  }
}

/** `page` is the command whose words get their colours in examples, usage lines and code spans. */
export function drawSections(sections: readonly Section[], page: Place | undefined, layout: Layout): string {
  const painter: Painter = { look: layout.look, page };
  const blocks = sections.flatMap((section) => place(section, 0));
  const lists = layOutLists(blocks, labelsOf(painter.page), painter, rowWidth(layout));
  let text = '';
  let isTight = true;
  for (const block of blocks) {
    const lines = isList(block) ? lists.get(block) : indent(blockLines(block, painter, layout), block.left);
    if (!lines?.some((line) => line !== '')) continue;
    text += `${isTight ? '' : '\n'}${lines.join('\n')}\n`;
    isTight = block.type === 'heading' && block.left > 0;
  }
  return text;
}
