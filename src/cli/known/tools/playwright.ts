import { join } from 'node:path';
import type { KnownTool, ProjectValues } from '../known-tool.js';

const BROWSERS = `android chrome chrome-beta chrome-for-testing chromium chromium-headless-shell ffmpeg firefox
  msedge msedge-beta msedge-dev webkit webkit-wsl`.split(/\s+/);

const COMMENT = String.raw`\/\/.*|\/\*[^]*?(?:\*\/|$)`;
const STRINGS = String.raw`'(?:\\.|[^'\\\n])*'?|"(?:\\.|[^"\\\n])*"?|\x60(?:\\.|[^\x60\\])*\x60?`;
const PATTERN = String.raw`(?<=[:,(=[]\s{0,20})\/(?:\\.|[^/\\\n])+\/?`;
const TOKEN = new RegExp(`${COMMENT}|${STRINGS}|${PATTERN}|[\\w$]+|\\S`, 'g');

/** The configuration is code, which must not run. So only a project's own `name`, as plain text, is found. */
function projectNames(code: string): string[] {
  const tokens = (code.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
  const isKey = (at: number, name: string): boolean =>
    tokens[at]?.replace(/['"]/g, '') === name && /^[:=]$/.test(tokens[at + 1] ?? '');
  const names: string[] = [];
  // How deep the token stands inside the list of projects.
  let [lists, objects] = [0, 0];
  for (const [at, token] of tokens.entries()) {
    if (token === '[' && (lists > 0 || isKey(at - 2, 'projects'))) lists++;
    if (lists === 0) continue;
    if (token === ']') lists--;
    if (token === '{' || token === '}') objects += token === '{' ? 1 : -1;
    const name = objects === 1 && isKey(at - 2, 'name') && /^(['"`])([^\\$]+)\1$/.exec(token)?.[2];
    if (name && /^[,}]$/.test(tokens[at + 1] ?? '')) names.push(name);
  }
  return names;
}

const projects: ProjectValues = (folder, files) => {
  const texts = ['ts', 'js', 'mts', 'mjs', 'cts', 'cjs'].map((ending) =>
    files.text(join(folder, `playwright.config.${ending}`)),
  );
  return projectNames(texts.find(Boolean) ?? '');
};

export const playwright: KnownTool = {
  name: 'playwright',
  packages: ['playwright', '@playwright/test'],
  extras: {
    'install <browser>': { complete: BROWSERS },
    'install-deps <browser>': { complete: BROWSERS },
    'test --project': { complete: projects },
  },
};
