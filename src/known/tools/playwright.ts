import { join } from 'node:path';
import type { KnownTool, ProjectValues } from '../known-tool.js';

const ENGINES = ['chromium', 'firefox', 'webkit'];
const BROWSERS = [...ENGINES, 'chrome', 'chrome-beta', 'msedge', 'msedge-beta', 'msedge-dev', 'ffmpeg'];

/** The configuration is code, which must not run. So only names that stand as plain text in `projects` are found. */
const projects: ProjectValues = (folder, files) => {
  const texts = ['ts', 'js', 'mts', 'mjs', 'cts', 'cjs'].map((ending) =>
    files.text(join(folder, `playwright.config.${ending}`)),
  );
  const code = (texts.find(Boolean) ?? '').replace(/^[ \t]*\/\*.*?\*\//gms, '');
  const list = /^([ \t]*)projects: *\[[ \t]*$(.*?)^\1\]/ms.exec(code)?.[2] ?? '';
  return [...list.matchAll(/^[ \t]*(?:\{ *)?name: *(['"])([^'"\\\n]+)\1 *[,}]/gm)].map(([, , name]) => name as string);
};

export const playwright: KnownTool = {
  name: 'playwright',
  packages: ['playwright', '@playwright/test'],
  extras: {
    'install <browser>': { complete: BROWSERS },
    'install-deps <browser>': { complete: BROWSERS },
    '* --browser': { complete: ENGINES },
    'test --browser': { complete: ['all', ...ENGINES] },
    'test --project': { complete: projects },
    '* --reporter': {
      complete: ['blob', 'dot', 'github', 'html', 'json', 'junit', 'line', 'list', 'null'],
      comma: true,
    },
  },
};
