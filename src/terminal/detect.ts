import type { WriteStream } from 'node:tty';

/** The part of `process.stdout` that says what it can show. */
export interface Stream {
  readonly isTTY?: boolean;
  readonly columns?: number;
}

export type Environment = Readonly<Record<string, string | undefined>>;

/** No colour, 16, 256 or 16 million. */
export type ColorLevel = 0 | 1 | 2 | 3;

export const WIDEST = 100;
const NARROWEST = 20;

/** Whether a person is looking at the stream. */
export function isTerminal(stream: Stream = process.stdout): boolean {
  return stream.isTTY === true;
}

/** The columns that there are, at least 20: the terminal's, or when piped `COLUMNS`, or else 80. */
export function screenWidth(stream: Stream = process.stdout, env: Environment = process.env): number {
  const given = Number.parseInt(env.COLUMNS ?? '', 10);
  return Math.max(NARROWEST, (isTerminal(stream) && stream.columns) || (given > 0 ? given : 80));
}

/** The width to lay text out in, at least 20: the terminal's up to 100, or when piped `COLUMNS`, or else 80. */
export function terminalWidth(stream: Stream = process.stdout, env: Environment = process.env): number {
  // Piped text is not capped, so that grep or a screen reader can have each description on one line.
  return Math.min(screenWidth(stream, env), isTerminal(stream) ? WIDEST : Number.POSITIVE_INFINITY);
}

/** The terminal's colour level, once it has been decided to use colour. */
export function colorDepth(env: Environment): ColorLevel {
  if (env.FORCE_COLOR === '2' || env.FORCE_COLOR === '3') return Number(env.FORCE_COLOR) as ColorLevel;
  if (/^(truecolor|24bit)$/.test(env.COLORTERM ?? '') || env.WT_SESSION) return 3;
  return /256|kitty|ghostty|alacritty|wezterm/.test(env.TERM ?? '') ? 2 : 1;
}

export function colorLevel(stream: Stream, env: Environment, args: readonly string[]): ColorLevel {
  const end = args.indexOf('--');
  if ((end < 0 ? args : args.slice(0, end)).includes('--no-color') || env.NO_COLOR) return 0;
  if (env.FORCE_COLOR) return /^(0|false)$/.test(env.FORCE_COLOR) ? 0 : colorDepth(env);
  if (env.CLICOLOR_FORCE && env.CLICOLOR_FORCE !== '0') return colorDepth(env);
  if (env.NODE_DISABLE_COLORS || env.TERM === 'dumb' || !isTerminal(stream)) return 0;
  // Windows and some other terminals have colour and no `TERM`, and Node knows which.
  const hasColors = env.TERM || ((stream as Partial<WriteStream>).hasColors?.(16, env) ?? env.TERM === undefined);
  return hasColors ? colorDepth(env) : 0;
}

export function showsLinks(stream: Stream, env: Environment, hasColor: boolean): boolean {
  if (env.FORCE_HYPERLINK) return !/^(0|false)$/.test(env.FORCE_HYPERLINK);
  if (!hasColor || !isTerminal(stream)) return false;
  const { createSupportsHyperlinks } = require('#lazy/terminal/link-support') as typeof import('./link-support.js');
  return createSupportsHyperlinks(stream as { isTTY: boolean });
}
