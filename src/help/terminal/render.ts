import { mainName } from '../../spec/flags.js';
import { summaryOf } from '../../spec/prose.js';
import type { Place } from '../../spec/tree.js';
import type { Example } from '../../spec/types.js';
import { balance } from '../../terminal/balance.js';
import { type Environment, type Stream, screenWidth, terminalWidth } from '../../terminal/detect.js';
import { cellWidth, sanitize, sanitizeLine } from '../../terminal/text.js';
import { indent, wrap } from '../../terminal/wrap.js';
import type { Look } from '../../theme/look.js';
import { commandRow, type ListBlock, rowsOf } from '../sections/rows.js';
import { labelsOf, programWords } from '../sections/usage.js';
import type { Block, Section } from '../types.js';
import { descriptionStart, layOutRow, type PaintedRow, paintRow, trimBlankLines } from './columns.js';
import { type Painter, paintCommandLine, paintText, paintUsage } from './paint.js';
import { shortestColumns } from './shortest.js';

/** A command is never wrapped, so that it can be copied. */
function commandLines(command: string, painter: Painter): string[] {
  const lines = sanitize(command).trim().split('\n');
  return lines.map((line, row) => {
    const isContinued = line.trim() === '' || lines[row - 1]?.trimEnd().endsWith('\\');
    if (isContinued) return paintCommandLine(`  ${line}`.trimEnd(), painter);
    const bare = line.trim().replace(/^\$ +/, '');
    return (bare.startsWith('#') ? '' : `${painter.look.styles.note('$')} `) + paintCommandLine(bare, painter);
  });
}

function opensAsCommand(line: string, { page }: Painter): boolean {
  return ['$', page && programWords(page)[0]].includes(line.trim().split(' ')[0]);
}

/** Lays out a verbatim example. A line that looks like a command is not wrapped, so that it can be copied. */
function freeLines(text: string, painter: Painter, width: number): string[] {
  const isCopied = (line: string): boolean =>
    (opensAsCommand(line, painter) || / --?\w/.test(line)) && !/\w\.$/.test(line);
  return sanitize(text)
    .split('\n')
    .flatMap((line) => (isCopied(line) ? paintUsage(line.trimEnd(), painter) : wrap(paintText(line, painter), width)));
}

/** Lays out a text. The indented commands in it are examples too, and are not wrapped. */
function textLines(painted: string, painter: Painter, width: number, screen: number): string[] {
  const isCopied = (line: string): boolean =>
    /^[ $]/.test(line) && opensAsCommand(line, painter) && !/\w\.$/.test(line);
  return wrap(painted, width, 0, screen, isCopied);
}

function exampleLines(examples: readonly Example[], painter: Painter, width: number): string[] {
  const { exampleComment } = painter.look.styles;
  const isSpaced = examples.some(({ comment }) => comment);
  return examples.flatMap(({ comment, command, verbatim }, index) => {
    const remarks = comment ? wrap(sanitize(comment).trim(), width - 2) : [];
    return [
      ...(index > 0 && isSpaced ? [''] : []),
      ...remarks.map((line) => exampleComment(`# ${line}`.trimEnd())),
      ...(verbatim ? freeLines(command, painter, width) : commandLines(command, painter)),
    ];
  });
}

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
type Placed = {
  readonly left: number;
  /** The heading that opens the block's first line. */
  readonly label?: string;
} & (Exclude<Block, { type: 'section' }> | { type: 'heading'; text: string });

/** Whether the block is a line or two, which may follow its heading on the same line. */
function isRunIn(block: Block | Placed): boolean {
  return block.type === 'usage' || (block.type === 'flags' && block.seeAlso !== undefined);
}

function place({ title, blocks }: Section, left: number): Placed[] {
  const inner = title ? left + STEP : left;
  const placed = blocks.flatMap((block) =>
    block.type === 'section' ? place(block, inner) : [{ ...block, left: inner }],
  );
  if (!title) return placed;
  if (blocks[0] && isRunIn(blocks[0])) return [{ ...(placed[0] as Placed), left, label: title }, ...placed.slice(1)];
  return [{ type: 'heading', text: title, left }, ...placed];
}

type List = Placed & ListBlock;

function isList(block: Placed): block is List {
  return (block.type === 'flags' && !isRunIn(block)) || block.type === 'commands' || block.type === 'arguments';
}

/** The lines of each of these lists, which share their description column. */
function layOutLists(lists: readonly List[], painter: Painter, width: number): [Placed, string[]][] {
  const labels = labelsOf(painter.page);
  const painted = lists.map((list) => rowsOf(list, labels).map((row) => paintRow(row, list.left, painter)));
  const columns = shortestColumns(painted.flat(), width);
  // How much of a command's description fits in two rows is known only now.
  const refit = (row: PaintedRow, list: List, at: number): PaintedRow => {
    const command = list.type === 'commands' && list.commands[at];
    if (!command) return row;
    const room = width - descriptionStart(row, columns, width);
    const summary = summaryOf(command, (text) => wrap(paintText(text, painter), room).length <= 2);
    return summary === summaryOf(command) ? row : paintRow(commandRow(command, labels, summary), list.left, painter);
  };
  return lists.map((list, index) => [
    list,
    (painted[index] as PaintedRow[]).flatMap((row, at) => layOutRow(refit(row, list, at), columns, width)),
  ]);
}

/** A heading, with what parts it from the text that follows on its line. */
function paintLabel({ label, left }: Placed, { look: { styles, level } }: Painter): string {
  if (!label) return '';
  const text = sanitizeLine(label, level > 0);
  return `${styles[left === 0 ? 'heading' : 'subheading'](text.endsWith(':') ? text : `${text}:`)} `;
}

/** The first line of each entry is aligned behind the label. An author's further lines stay where they were put. */
function usageText(
  entries: readonly string[],
  label: string,
  painter: Painter,
  width: number,
  screen: number,
): string[] {
  const lead = cellWidth(label);
  const [first = '', ...others] = entries.flatMap((entry) =>
    sanitize(entry, painter.look.level > 0)
      .trim()
      .split('\n')
      .flatMap((line, at) => {
        const left = at === 0 ? lead : 0;
        return indent(wrap(paintUsage(line, painter), width - left, at === 0 ? STEP : 0, screen - left), left);
      }),
  );
  return [first && label + first.slice(lead), ...others];
}

function blockLines(block: Placed, painter: Painter, layout: Layout): string[] {
  const [width, screen] = [Math.max(layout.width, 20) - block.left, layout.screen - block.left];
  const { styles, level } = painter.look;
  switch (block.type) {
    case 'heading':
      return wrap(styles[block.left === 0 ? 'heading' : 'subheading'](sanitizeLine(block.text, level > 0)), width);
    case 'title': {
      const name = styles.program(sanitizeLine(block.name));
      return wrap(`${name} ${styles.note(sanitizeLine(block.version ?? ''))}`, width);
    }
    case 'usage':
      return usageText(block.lines, paintLabel(block, painter), painter, width, screen);
    case 'flags': {
      const names = block.flags.map((flag) =>
        styles[block.inherited ? 'inheritedFlag' : 'flag'](sanitizeLine(mainName(flag))),
      );
      return wrap(
        `${paintLabel(block, painter)}${names.join(', ')}. ${paintText(block.seeAlso ?? '', painter)}`,
        width,
        STEP,
      );
    }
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
  const lists = new Map(
    [true, false].flatMap((isCommands) => {
      const alike = blocks.filter(isList).filter(({ type }) => (type === 'commands') === isCommands);
      return layOutLists(alike, painter, rowWidth(layout));
    }),
  );
  let text = '';
  let above: Placed['type'] | undefined;
  for (const block of blocks) {
    const lines = lists.get(block) ?? indent(blockLines(block, painter, layout), block.left);
    if (!lines.some((line) => line !== '')) continue;
    const isTight = !above || above === 'heading' || (above === 'title' && block.type === 'text');
    text += `${isTight ? '' : '\n'}${lines.join('\n')}\n`;
    above = block.type;
  }
  return text;
}
