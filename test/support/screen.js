import { readFileSync } from 'node:fs';
import headless from '@xterm/headless';

const { specVersion: _, ...kiln } = JSON.parse(readFileSync(new URL('../fixtures/kiln.json', import.meta.url), 'utf8'));
export const KILN = kiln;

export const plain = (text) => text.replace(/\u001b\[[\d;]*m|\u001b\]8;;[^\u001b]*\u001b\\/g, '');

/** Renders in colour, and spells each colour out as the name of its role: those of names, and `more`. */
export function markedRoles(render, more = []) {
  const roles = [
    'program',
    'command',
    'flag',
    'inheritedFlag',
    'argument',
    'placeholder',
    'code',
    'link',
    'exampleComment',
    ...more,
  ];
  const theme = Object.fromEntries(
    roles.map((role, index) => [role, (text) => `\u001b[38;5;${index}m${text}\u001b[39m`]),
  );
  return render({ theme, color: true, env: {} }).replace(
    /\u001b\[38;5;(\d+)m(.*?)\u001b\[39m/g,
    (_, index, text) => `‹${roles[index]} ${text}›`,
  );
}

/** Whether a real terminal is back in its first state after each line. */
export async function endsUnstyled(lines) {
  const terminal = new headless.Terminal({ cols: 400, rows: lines.length + 1, allowProposedApi: true });
  await new Promise((resolve) => terminal.write(lines.map((line) => `${line}\r.`).join('\r\n'), resolve));
  const result = lines.every((_, row) => terminal.buffer.active.getLine(row).getCell(0).isAttributeDefault());
  terminal.dispose();
  return result;
}
