// Draws terminal output as SVG, cell by cell, from what a real terminal emulator makes of it.
import headless from '@xterm/headless';

const [CELL, LINE, PADDING, CAPTION] = [8.4, 19, 20, 30];

export const SCHEMES = {
  dark: {
    background: '#16181d',
    foreground: '#d7dae0',
    ansi: '21252b f47067 7fce85 e5c07b 6cb6ff d2a8ff 56d4dd d7dae0',
  },
  light: {
    background: '#ffffff',
    foreground: '#24292f',
    ansi: '24292f cf222e 116329 7d4e00 0969da 8250df 1b7c83 6e7781',
  },
};

const xOf = (column) => (PADDING + column * CELL).toFixed(1);
const yOf = (row) => CAPTION + PADDING + row * LINE + 10;
const escapeXml = (text) => text.replace(/[<>&]/g, (char) => `&#${char.charCodeAt(0)};`);

function colorOf(cell, { foreground, ansi }) {
  const color = cell.isFgRGB()
    ? cell.getFgColor().toString(16).padStart(6, '0')
    : ansi.split(' ')[cell.getFgColor() % 8];
  return cell.isFgDefault() ? foreground : `#${color}`;
}

function attributes(cell, scheme) {
  return [
    ` fill="${cell.isInverse() ? scheme.background : colorOf(cell, scheme)}"`,
    cell.isBold() && ' font-weight="bold"',
    cell.isItalic() && ' font-style="italic"',
    cell.isDim() && ' opacity=".62"',
    cell.isUnderline() && ' text-decoration="underline"',
  ]
    .filter(Boolean)
    .join('');
}

/** One line of a terminal's buffer, in its place in a panel. */
export function drawLine(line, row, scheme) {
  const words = [];
  for (let column = 0; column < line.length; column++) {
    const cell = line.getCell(column);
    if (cell.getChars().trim() === '') continue;
    const [style, last] = [attributes(cell, scheme), words.at(-1)];
    if (last?.style === style && last.column + last.text.length === column) last.text += cell.getChars();
    else words.push({ column, style, text: cell.getChars(), behind: cell.isInverse() && colorOf(cell, scheme) });
  }
  const box = ({ column, text, behind }) =>
    `<rect x="${xOf(column)}" y="${yOf(row) - 13}" width="${(text.length * CELL).toFixed(1)}" height="17" fill="${behind}"/>`;
  const boxes = words.filter(({ behind }) => behind).map(box);
  return (
    boxes.join('') +
    words
      .map(({ column, style, text }) => `<text x="${xOf(column)}" y="${yOf(row)}"${style}>${escapeXml(text)}</text>`)
      .join('')
  );
}

export function drawCursor(column, row, { foreground }) {
  return `<rect x="${xOf(column)}" y="${yOf(row) - 13}" width="${CELL}" height="17" fill="${foreground}" opacity=".6"/>`;
}

async function drawLines(text, columns, scheme) {
  const terminal = new headless.Terminal({ cols: columns, rows: 500, convertEol: true, allowProposedApi: true });
  await new Promise((resolve) => terminal.write(text.trimEnd(), resolve));
  const { active } = terminal.buffer;
  return Array.from({ length: active.cursorY + 1 }, (_, row) => drawLine(active.getLine(row), row, scheme));
}

/** The box around so many columns and rows, with its size. */
export function drawPanel({ caption, columns, scheme }, rows) {
  const [width, height] = [Math.ceil(2 * PADDING + columns * CELL), CAPTION + 2 * PADDING + rows * LINE];
  const shapes = [
    `<rect x=".5" y=".5" width="${width - 1}" height="${height - 1}" rx="10" fill="${scheme.background}" stroke="#8886"/>`,
    `<text x="${width / 2}" y="25" text-anchor="middle" fill="${scheme.foreground}" opacity=".55">${escapeXml(caption)}</text>`,
  ];
  return { width, height, shapes };
}

export function svg(width, height, shapes) {
  const font =
    'font-family="\'JetBrains Mono\',Menlo,\'DejaVu Sans Mono\',monospace" font-size="14" style="font-variant-ligatures:none"';
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" ${font}>\n${shapes.join('\n')}\n</svg>\n`;
}

/** Panels of `{ caption, text, columns, scheme }`, so many to a row. */
export async function picture(panels, perRow = panels.length) {
  const drawn = await Promise.all(
    panels.map(async (panel) => ({ ...panel, lines: await drawLines(panel.text, panel.columns, panel.scheme) })),
  );
  const groups = [];
  let [width, top] = [0, 0];
  for (let first = 0; first < drawn.length; first += perRow) {
    const row = drawn.slice(first, first + perRow);
    const rows = Math.max(...row.map(({ lines }) => lines.length));
    let [left, height] = [0, 0];
    for (const panel of row) {
      const box = drawPanel(panel, rows);
      groups.push(`<g transform="translate(${left} ${top})">`, ...box.shapes, ...panel.lines.filter(Boolean), '</g>');
      [left, height] = [left + box.width + 16, box.height];
    }
    [width, top] = [Math.max(width, left - 16), top + height + 16];
  }
  return svg(width, top - 16, groups);
}
