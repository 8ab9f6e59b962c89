// Presses keys in the demo's zsh, and plays the screens back as an animated SVG.
import { Terminal } from '../test/support/terminal.js';
import { drawCursor, drawLine, drawPanel, svg } from './picture.js';

const ROWS = 10;
const TAB = '↹';
/** For how many seconds a screen stays. */
const HOLD = { letter: 0.14, beforeTab: 0.5, insertion: 0.7, listing: 2, last: 3.5 };

function snapshot({ xterm }, scheme) {
  const { active } = xterm.buffer;
  const lines = Array.from({ length: ROWS }, (_, row) => drawLine(active.getLine(active.baseY + row), row, scheme));
  return { lines: lines.filter(Boolean), cursor: drawCursor(active.cursorX, active.cursorY, scheme) };
}

async function record(keys, { columns, scheme }) {
  const terminal = new Terminal(process.execPath, ['scripts/demo.js', 'zsh'], {
    env: { ...process.env, TERM: 'xterm-256color' },
    cols: columns,
    rows: ROWS,
  });
  const press = async (key) => {
    const drawn = terminal.raw.length;
    terminal.send(key);
    await terminal.until(`an answer to ${JSON.stringify(key)}`, () => terminal.raw.length > drawn);
    await terminal.settle(key === '\t' ? 1000 : 100);
    return snapshot(terminal, scheme);
  };
  await terminal.until('a prompt', () => terminal.screen.endsWith('demo%'));
  const frames = [{ ...(await press('\f')), seconds: HOLD.insertion }];
  for (const key of keys) {
    const before = frames.at(-1);
    const screen = await press(key === TAB ? '\t' : key);
    if (key === TAB) before.seconds = Math.max(before.seconds, HOLD.beforeTab);
    const isListing = screen.lines.length > 1 && screen.lines[1] !== before.lines[1];
    frames.push({
      ...screen,
      isTab: key === TAB,
      seconds: key !== TAB ? HOLD.letter : isListing ? HOLD.listing : HOLD.insertion,
    });
  }
  frames.at(-1).seconds = HOLD.last;
  terminal.send('\u0015exit\r');
  await terminal.until('the demo to end', () => terminal.exitCode !== undefined);
  return frames;
}

/** `keys` has a ↹ for each TAB. A viewer that plays no animation shows the first listing. */
export async function recordKeys(keys, panel) {
  const frames = await record(keys, panel);
  const { width, height, shapes } = drawPanel(panel, ROWS);
  const lines = [...new Set(frames.flatMap((frame) => frame.lines))];
  const badge = `<text x="${width - 20}" y="25" text-anchor="end" font-weight="bold" fill="#${panel.scheme.ansi.split(' ')[3]}">TAB</text>`;
  const still = frames.findIndex(({ seconds }) => seconds === HOLD.listing);
  const offset = (index) => (index - still) * height;

  // The frames lie one below the other, and the strip jumps from each to the next.
  const strip = frames.map((frame, index) => {
    const uses = frame.lines.map((line) => `<use href="#l${lines.indexOf(line)}"/>`).join('');
    return `<g transform="translate(0 ${offset(index)})">${uses}${frame.cursor}${frame.isTab ? badge : ''}</g>`;
  });
  const startOf = (index) => frames.slice(0, index).reduce((sum, { seconds }) => sum + seconds, 0);
  const total = startOf(frames.length);
  const steps = frames.map(
    (_, index) => `${((100 * startOf(index)) / total).toFixed(2)}%{transform:translateY(${-offset(index)}px)}`,
  );
  return svg(width, height, [
    `<style>@keyframes play{${steps.join('')}}`,
    `@media (prefers-reduced-motion:no-preference){#strip{animation:play ${total.toFixed(2)}s step-end infinite}}</style>`,
    '<defs>',
    ...lines.map((line, index) => `<g id="l${index}">${line}</g>`),
    '</defs>',
    ...shapes,
    // An inner svg element clips, also where the picture is shown in a taller window.
    `<svg width="${width}" height="${height}"><g id="strip">`,
    ...strip,
    '</g></svg>',
  ]);
}
