import {
  type ColorLevel,
  colorDepth,
  colorLevel,
  type Environment,
  type Stream,
  showsLinks,
} from '../terminal/detect.js';
import { type LinkFallback, linkFallback, osc8 } from '../terminal/link.js';
import { findPreset, PRESET_NAMES, type PresetName, preset } from './presets.js';
import { type Styles, settle, type Theme } from './roles.js';

/** A preset's name, or styles by role. */
export type SingleTheme = PresetName | (string & {}) | Theme;

/** One theme, or a light and a dark theme, chosen by the terminal's background colour. */
export type ThemeChoice = SingleTheme | { readonly light: SingleTheme; readonly dark: SingleTheme };

/** How text is styled. What is left out is detected. */
export interface LookOptions {
  readonly theme?: ThemeChoice;
  /** Where the text will go. Default: standard output. */
  readonly stream?: Stream;
  /** Default: `process.env`. */
  readonly env?: Environment;
  readonly color?: boolean;
  /** Whether links are OSC 8 hyperlinks. */
  readonly hyperlinks?: boolean;
  /** Default: `parentheses`. */
  readonly linkFallback?: LinkFallback;
}

/** `LookOptions` with every default and detection resolved. */
export interface Look {
  readonly styles: Styles;
  readonly level: ColorLevel;
  readonly hyperlinks: boolean;
  readonly fallback: LinkFallback;
}

function isPair(choice: ThemeChoice): choice is Exclude<ThemeChoice, SingleTheme> {
  return typeof choice === 'object' && choice !== null && ('light' in choice || 'dark' in choice);
}

function toPreset(name: string): PresetName {
  const found = findPreset(name);
  if (found) return found;
  throw new Error(`There is no theme named ${JSON.stringify(name)}. The presets: ${PRESET_NAMES.join(', ')}.`);
}

function pick(choice: ThemeChoice, level: ColorLevel, stream: Stream, env: Environment): Theme {
  if (isPair(choice)) {
    const { detectBackground } = require('#lazy/terminal/background') as typeof import('../terminal/background.js');
    return pick(choice[detectBackground(stream, env)] ?? 'default', level, stream, env);
  }
  if (typeof choice !== 'string') return choice;
  const name = toPreset(choice);
  if (name !== 'gruvbox' && name !== 'solarized') return preset(name, level);
  return pick({ light: `${name}-light`, dark: `${name}-dark` }, level, stream, env);
}

function usersChoice(program: string, env: Environment): PresetName | undefined {
  const names = [env[`${program.toUpperCase().replace(/[^A-Z0-9]/g, '_')}_THEME`], env.TABWRIGHT_THEME];
  return names.map((name) => (name ? findPreset(name) : undefined)).find(Boolean);
}

/** `program` gives the name of the user's `<PROGRAM>_THEME` variable; `args` may hold `--no-color`. */
export function decideLook(options: LookOptions, program = '', args: readonly string[] = process.argv): Look {
  const { stream = process.stdout, env = process.env, color } = options;
  const authors = options.theme ?? 'default';
  // Throw for an unknown theme name even if this run would not use the theme, so that the author notices.
  for (const part of isPair(authors) ? [authors.light, authors.dark] : [authors]) {
    if (typeof part === 'string') toPreset(part);
  }
  const level = color === undefined ? colorLevel(stream, env, args) : color ? colorDepth(env) : 0;
  return {
    styles: settle(level > 0 ? pick(usersChoice(program, env) ?? authors, level, stream, env) : {}),
    level,
    hyperlinks: options.hyperlinks ?? showsLinks(stream, env, level > 0),
    fallback: options.linkFallback ?? 'parentheses',
  };
}

/** `text` is already styled. */
export function link(text: string, url: string, { hyperlinks, fallback }: Look): string {
  return hyperlinks ? osc8(text, url) : linkFallback(text, url, fallback);
}
