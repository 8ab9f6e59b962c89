import { homedir } from 'node:os';
import { sep } from 'node:path';
import { sanitizeLine } from '../terminal/text.js';
import { chalkAt } from './chalk.js';
import { decideLook, type LookOptions, link } from './look.js';
import { PRESET_NAMES, type PresetName, preset } from './presets.js';
import type { Role, Theme } from './roles.js';

/** The built-in themes, to build on: `{ ...themes.nord, flag: chalk.red }`. */
export const themes = Object.defineProperties(
  {},
  Object.fromEntries(
    PRESET_NAMES.filter((name) => name !== 'gruvbox' && name !== 'solarized').map((name) => [
      name,
      { enumerable: true, get: (): Theme => preset(name, decideLook({ color: true, hyperlinks: false }).level) },
    ]),
  ),
) as Readonly<Record<Exclude<PresetName, 'gruvbox' | 'solarized'>, Theme>>;

/** A hyperlink if the terminal supports hyperlinks, else the form that `linkFallback` selects. */
export function hyperlink(text: string, url: string, options: LookOptions = {}): string {
  const look = decideLook(options);
  return link(sanitizeLine(text, look.level > 0), url, look);
}

/** Options of `formatEnum`. */
export interface EnumOptions extends LookOptions {
  /** The value to highlight, and to name as the default. */
  readonly default?: string;
  /** Highlight the shortest unique prefix of each value. */
  readonly shortcuts?: boolean;
}

/** A list of values, as help shows choices: `[bisque, glaze] (default: glaze)`. */
export function formatEnum(values: readonly string[], options: EnumOptions = {}): string {
  const { styles } = decideLook(options);
  const names = values.map((value) => sanitizeLine(value));
  const shown = names.map((name, index) => {
    if (values[index] === options.default) return styles.code(name);
    if (!options.shortcuts) return styles.choice(name);
    const letters = [...name];
    const isShared = (length: number): boolean =>
      names.some((other) => other !== name && other.startsWith(letters.slice(0, length).join('')));
    let length = 1;
    while (length < letters.length && isShared(length)) length++;
    return styles.code(letters.slice(0, length).join('')) + styles.choice(letters.slice(length).join(''));
  });
  const list = styles.note('[') + shown.join(styles.note(', ')) + styles.note(']');
  return options.default === undefined ? list : `${list} ${formatDefault(options.default, options)}`;
}

/** `(default: value)`, in the theme's muted style for defaults. */
export function formatDefault(value: string | number | boolean, options: LookOptions = {}): string {
  return decideLook(options).styles.default(`(default: ${sanitizeLine(String(value))})`);
}

/** `(text)`, in the theme's muted style for notes. */
export function formatNote(text: string, options: LookOptions = {}): string {
  return decideLook(options).styles.note(`(${sanitizeLine(text)})`);
}

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const UNITS = [
  [365 * DAY, 'year', 'y'],
  [30 * DAY, 'month', 'mo'],
  [7 * DAY, 'week', 'w'],
  [DAY, 'day', 'd'],
  [HOUR, 'hour', 'h'],
  [MINUTE, 'minute', 'm'],
] as const;
const AGES: readonly (readonly [number, Role])[] = [
  [HOUR, 'success'],
  [DAY, 'command'],
  [14 * DAY, 'argument'],
  [30 * DAY, 'warning'],
];

/** Options of `timeAgo`. */
export interface TimeAgoOptions extends LookOptions {
  /** `3h ago`, not `3 hours ago`. */
  readonly compact?: boolean;
  readonly now?: Date | number;
}

/** `3 hours ago` or `in 2 days`. The colour changes at 1 hour, 1 day, 14 days and 30 days. */
export function timeAgo(time: Date | number, options: TimeAgoOptions = {}): string {
  const elapsed = Number(options.now ?? Date.now()) - Number(time);
  if (!Number.isFinite(elapsed)) throw new RangeError(`timeAgo needs a valid date, not ${String(time)}.`);
  const age = Math.abs(elapsed);
  const style = decideLook(options).styles[AGES.find(([limit]) => age < limit)?.[1] ?? 'error'];
  const unit = UNITS.find(([length]) => age >= length);
  if (!unit) return style('just now');
  const count = Math.floor(age / unit[0]);
  const span = options.compact ? `${count}${unit[2]}` : `${count} ${unit[1]}${count === 1 ? '' : 's'}`;
  return style(elapsed < 0 ? `in ${span}` : `${span} ago`);
}

/** Writes the home folder at the start of a path as `~`. */
export function contractHome(path: string, home: string = homedir()): string {
  const base = home.replace(/[/\\]+$/, '');
  const isInside = base !== '' && (path === base || path.startsWith(`${base}/`) || path.startsWith(base + sep));
  return isInside ? `~${path.slice(base.length)}` : path;
}

// Middle tones, which are readable on both light and dark backgrounds.
const ENTITY_COLORS_256 = [32, 35, 37, 63, 68, 70, 98, 100, 129, 131, 133, 136, 162, 166, 168, 30];
const ENTITY_COLORS_16 = ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan'] as const;

/** Colours a name by its hash, so that it has the same colour in every run. */
export function colorEntity(name: string, options: LookOptions = {}): string {
  const { level } = decideLook(options);
  // FNV-1a.
  const hash = Buffer.from(name).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193) >>> 0, 0x811c9dc5);
  const chalk = chalkAt(level);
  const style =
    level > 1
      ? chalk.ansi256(ENTITY_COLORS_256[hash % ENTITY_COLORS_256.length] as number)
      : chalk[ENTITY_COLORS_16[hash % ENTITY_COLORS_16.length] as 'red'];
  return style(sanitizeLine(name));
}
