import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/tools.js';

// These are promised for good: a name may be added, never removed.
const ADAPTER = ['enhance', 'extend', 'toSpec'];
const EXPORTS = {
  tabwright: [
    ...['colorEntity', 'commaList', 'complete', 'completionStatus', 'contractHome', 'formatDefault', 'formatEnum'],
    ...['formatInline', 'formatNote', 'generateScript', 'helpSections', 'hyperlink', 'installCompletion', 'isTerminal'],
    ...['renderHelp', 'renderMan', 'renderMarkdown', 'renderSections', 'serveCompletion', 'terminalWidth', 'themes'],
    ...['timeAgo', 'uninstallCompletion'],
  ],
  'tabwright/commander': ADAPTER,
  'tabwright/yargs': ADAPTER,
  'tabwright/cac': ADAPTER,
};

const filesUnder = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => [file, readFileSync(join(ROOT, folder, file), 'utf8')]);

test.each(Object.entries(EXPORTS))('%s exports exactly these, each documented', (entry, names) => {
  expect(Object.keys(createRequire(import.meta.url)(entry)).sort()).toEqual(names);
  const declarations = filesUnder('dist/types')
    .map(([, text]) => text)
    .join('\n');
  const manual = readFileSync(join(ROOT, 'docs/api.md'), 'utf8');
  for (const name of names) {
    expect(declarations).toMatch(new RegExp(`\\*/\\nexport declare \\w+ ${name}\\b`));
    expect(manual).toContain(`\`${name}`);
  }
});

const ALL = ['spec', 'terminal', 'theme', 'complete', 'help', 'install'];
const MAY_IMPORT = {
  spec: [],
  terminal: [],
  theme: ['terminal'],
  complete: ['spec', '..'],
  help: ['spec', 'theme', 'terminal'],
  install: ['spec', 'complete'],
  host: ALL,
  adapters: ['spec', 'terminal', 'help', 'host'],
  read: [...ALL, 'host', 'adapters'],
  cli: [...ALL, 'host', 'adapters', 'read'],
};

test('each layer imports only from those below it', () => {
  const wrong = filesUnder('src').flatMap(([file, text]) => {
    const [layer] = file.split('/');
    const targets = [...text.matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(([, path]) =>
      relative('.', join(dirname(file), path)),
    );
    const others = targets.filter(
      (target) => MAY_IMPORT[layer] && ![layer, ...MAY_IMPORT[layer]].includes(target.split('/')[0]),
    );
    return others.map((target) => `${file} -> ${target}`);
  });
  expect(wrong).toEqual([]);
});

test('only adapters import a framework, and only its types', () => {
  const importers = filesUnder('src').filter(([, text]) =>
    /^import (?!type).* from '(commander|yargs|cac)'/m.test(text),
  );
  // The command is itself a commander program, with a copy of its own.
  expect(importers.map(([file]) => file)).toEqual(['cli/program.ts']);
});
