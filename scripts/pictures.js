// Makes the pictures in docs/pictures/ from the real output of the commander examples.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { themes } from 'tabwright';
import { picture, SCHEMES } from './picture.js';
import { recordKeys } from './picture-keys.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const sourceOf = (name) => readFileSync(`examples/commander/${name}.js`, 'utf8').replace(/^#!.*/, '');
const EXAMPLE = sourceOf('kiln');

const BACKGROUNDS = {
  light: '#ffffff',
  'catppuccin-latte': '#eff1f5',
  'catppuccin-frappe': '#303446',
  'catppuccin-macchiato': '#24273a',
  'catppuccin-mocha': '#1e1e2e',
  dracula: '#282a36',
  monokai: '#272822',
  nord: '#2e3440',
  'one-dark': '#282c34',
  synthwave: '#262335',
  'tokyo-night': '#1a1b26',
  'gruvbox-dark': '#282828',
  'gruvbox-light': '#fbf1c7',
  'solarized-dark': '#002b36',
  'solarized-light': '#fdf6e3',
};

function help(source, args, columns, theme = 'default') {
  const env = { COLUMNS: String(columns), FORCE_COLOR: '3', FORCE_HYPERLINK: '1', TABWRIGHT_THEME: theme };
  return execFileSync(process.execPath, ['--input-type=module', '-', ...args], {
    input: source,
    env,
    encoding: 'utf8',
  });
}

const beforeAndAfter = [
  ['commander', EXAMPLE.replace('enhance(program);', '')],
  ['commander and Tabwright', EXAMPLE],
].map(([caption, source]) => ({
  caption,
  text: help(source, ['build', '--help'], 80),
  columns: 80,
  scheme: SCHEMES.dark,
}));

const gallery = ['default', ...Object.keys(themes)].map((name, index) => {
  const isLight = index === 0 || /light|latte/.test(name);
  const base = SCHEMES[isLight ? 'light' : 'dark'];
  const text = help(EXAMPLE, ['deploy', '-h'], 58, name).replace(/\n[^\n]*Global options.*/s, '');
  return { caption: name, text, columns: 58, scheme: { ...base, background: BACKGROUNDS[name] ?? base.background } };
});

mkdirSync('docs/pictures', { recursive: true });
writeFileSync('docs/pictures/before-after.svg', await picture(beforeAndAfter));
writeFileSync('docs/pictures/themes.svg', await picture(gallery, 2));

const pages = [['--help'], ['deploy', '--help']].map((args) => ({
  caption: `harbor ${args.join(' ')}`,
  text: help(sourceOf('harbor'), args, 72),
  columns: 72,
  scheme: SCHEMES.dark,
}));
writeFileSync('docs/pictures/large.svg', await picture(pages));

const SEARCH = '--help=search:publish';
const results = { caption: `kiln ${SEARCH}`, text: help(EXAMPLE, [SEARCH], 80), columns: 80, scheme: SCHEMES.dark };
writeFileSync('docs/pictures/search.svg', await picture([results]));

const TYPING = ['kiln ↹de↹', '↹fe↹', '↹↹st↹', '--n↹↹'];
writeFileSync(
  'docs/pictures/tab.svg',
  await recordKeys(TYPING.join(''), { caption: 'zsh', columns: 72, scheme: SCHEMES.dark }),
);
