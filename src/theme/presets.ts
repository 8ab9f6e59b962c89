import type { ChalkInstance } from 'chalk';
import type { ColorLevel } from '../terminal/detect.js';
import { chalkAt } from './chalk.js';
import type { Style, Theme } from './roles.js';

// Each row gives heading, command, flag, argument, code, link, note, warning and error.
// The named palettes are those that their projects publish.
const PALETTES = {
  dark: 'f0b86e 6cc7f5 8fd98f d9a3f5 e8d48b 7fb0ff 8b949e f0c674 ff7b72',
  light: '9a4a00 0757ba 14702f 8040c0 7a5c00 0969da 656d76 8a5a00 c4202b',
  'catppuccin-latte': '8839ef 1e66f5 40a02b fe640b 179299 209fb5 7c7f93 df8e1d d20f39',
  'catppuccin-frappe': 'ca9ee6 8caaee a6d189 ef9f76 81c8be 85c1dc 949cbb e5c890 e78284',
  'catppuccin-macchiato': 'c6a0f6 8aadf4 a6da95 f5a97f 8bd5ca 7dc4e4 939ab7 eed49f ed8796',
  'catppuccin-mocha': 'cba6f7 89b4fa a6e3a1 fab387 94e2d5 74c7ec 9399b2 f9e2af f38ba8',
  dracula: 'bd93f9 8be9fd 50fa7b ff79c6 f1fa8c 8be9fd 6272a4 ffb86c ff5555',
  monokai: 'f92672 66d9ef a6e22e fd971f e6db74 ae81ff 908b75 fd971f f92672',
  nord: '81a1c1 88c0d0 a3be8c b48ead ebcb8b 8fbcbb 7b88a1 d08770 bf616a',
  'one-dark': 'c678dd 61afef 98c379 d19a66 56b6c2 61afef 7f848e e5c07b e06c75',
  synthwave: 'ff7edb 36f9f6 72f1b8 fede5d ff8b39 03edf9 848bbd f97e72 fe4450',
  'tokyo-night': 'bb9af7 7aa2f7 9ece6a ff9e64 73daca 7dcfff 737aa2 e0af68 f7768e',
  'gruvbox-dark': 'fe8019 83a598 b8bb26 d3869b 8ec07c 83a598 928374 fabd2f fb4934',
  'gruvbox-light': 'af3a03 076678 79740e 8f3f71 427b58 076678 7c6f64 b57614 9d0006',
  'solarized-dark': 'b58900 268bd2 859900 d33682 2aa198 6c71c4 657b83 cb4b16 dc322f',
  'solarized-light': 'b58900 268bd2 859900 d33682 2aa198 6c71c4 839496 cb4b16 dc322f',
};

/** The name of a built-in theme. `gruvbox` and `solarized` follow the terminal's background. */
export type PresetName = 'default' | 'plain' | 'monochrome' | 'gruvbox' | 'solarized' | keyof typeof PALETTES;

export const PRESET_NAMES: readonly PresetName[] = [
  'default',
  'plain',
  'monochrome',
  ...(Object.keys(PALETTES) as PresetName[]),
  'gruvbox',
  'solarized',
];

export function findPreset(name: string): PresetName | undefined {
  if (PRESET_NAMES.includes(name as PresetName)) return name as PresetName;
  const bare = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, '');
  return PRESET_NAMES.find((preset) => bare(preset) === bare(name));
}

function fromPalette(palette: string, chalk: ChalkInstance): Theme {
  const colors = palette.split(' ').map((hex) => chalk.hex(`#${hex}`));
  const [heading, command, flag, argument, code, link, note, warning, error] = colors;
  return {
    heading: heading?.bold,
    subheading: heading,
    command: command?.bold,
    flag: flag?.bold,
    argument,
    choice: argument,
    code,
    link: link?.underline,
    note,
    exampleComment: note?.italic,
    strong: chalk.bold,
    emphasis: chalk.italic,
    success: flag,
    warning,
    error: error?.bold,
  };
}

/**
 * A style of the 16-colour terminal, by the codes that begin and end it. The default theme is made of these, because
 * loading chalk would be a tenth of the time that a page takes.
 */
function basic(start: number, end = 39): Style {
  const [open, close] = [`\u001b[${start}m`, `\u001b[${end}m`];
  return (text) => open + text.replaceAll(close, close + open) + close;
}

export function preset(name: Exclude<PresetName, 'gruvbox' | 'solarized'>, level: ColorLevel): Theme {
  if (name === 'plain') return {};
  const [bold, dim, italic, underline] = [basic(1, 22), basic(2, 22), basic(3, 23), basic(4, 24)];
  const monochrome = { strong: bold, emphasis: italic, subheading: italic, note: dim, link: underline };
  if (name === 'monochrome') return { ...monochrome, command: bold, flag: bold, argument: italic };
  // Rounded to 16 colours, a palette's shades merge with each other or the background, so the default is used.
  if (name !== 'default' && level > 1) return fromPalette(PALETTES[name], chalkAt(level));
  const [red, green, yellow, blue, magenta, cyan] = [basic(31), basic(32), basic(33), basic(34), basic(35), basic(36)];
  return {
    ...monochrome,
    heading: (text) => bold(blue(text)),
    subheading: blue,
    command: (text) => bold(cyan(text)),
    flag: (text) => bold(green(text)),
    argument: magenta,
    choice: magenta,
    code: yellow,
    link: (text) => underline(blue(text)),
    success: green,
    warning: yellow,
    error: (text) => bold(red(text)),
  };
}
