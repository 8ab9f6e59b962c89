import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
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
  ...Object.fromEntries(['commander', 'yargs', 'cac'].map((name) => [`tabwright/${name}/core`, ['enhance', 'extend']])),
  'tabwright/help': ['help'],
  'tabwright/help-forms': ['helpForms'],
  'tabwright/markdown': ['markdown'],
  'tabwright/predictors': ['predictors'],
  'tabwright/completion': ['completion'],
  'tabwright/launchers': ['launchers'],
  'tabwright/early': ['answerEarly', 'isCompletionRequest'],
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

/** The folders that each may import, from the table in the architecture page. */
function allowedImports() {
  const page = readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8');
  const rows = [...page.matchAll(/^\| `src\/(\w+)` +\|.*\| (.*?) +\|$/gm)];
  const folders = rows.map(([, folder]) => folder);
  return Object.fromEntries(
    rows.map(([, folder, cell], row) => [folder, cell === 'all above' ? folders.slice(0, row) : cell.split(', ')]),
  );
}

/** Every import of code between two source files, lazy ones too, as paths below src/. */
const IMPORTS = filesUnder('src').flatMap(([file, text]) => [
  ...[...text.replace(/^(im|ex)port type [^;]*;/gm, '').matchAll(/(?:from |import\()'(\.[^']+)\.js'/g)].map(
    ([, path]) => [file, join(dirname(file), path)],
  ),
  ...[...text.matchAll(/'#lazy\/([^']+)'/g)].map(([, path]) => [file, path]),
]);
const folderOf = (path) => path.split('/')[0];

test('each folder imports only what the architecture page allows', () => {
  const allowed = allowedImports();
  const folders = readdirSync(join(ROOT, 'src')).filter((name) => !name.endsWith('.ts'));
  expect(Object.keys(allowed).sort()).toEqual(folders);
  const crossing = IMPORTS.filter(([from, to]) => from.includes('/') && folderOf(from) !== folderOf(to));
  const isAllowed = ([from, to]) => allowed[folderOf(from)].some((name) => to === name || folderOf(to) === name);
  expect(crossing.filter((each) => !isAllowed(each))).toEqual([]);
});

test('the cache has one entry point, and the reader of help text needs only spec and terminal', () => {
  const intoCache = IMPORTS.filter(([from, to]) => folderOf(from) !== 'cache' && folderOf(to) === 'cache');
  expect([...new Set(intoCache.map(([, to]) => to))]).toEqual(['cache/index']);
  const ofHelpText = IMPORTS.filter(([from]) => from.startsWith('cli/read/help-text/'));
  expect(ofHelpText).not.toEqual([]);
  expect(ofHelpText.filter(([, to]) => !/^(spec|terminal|cli\/read\/help-text)\//.test(to))).toEqual([]);
});

test('the package holds every template line for line, but for its comments', () => {
  const read = (path) => readFileSync(join(ROOT, path), 'utf8');
  const withoutComments = (text) => text.replace(/^ *#.*\n/gm, '');
  const modules = ['dist/templates.cjs', 'dist/hook-templates.cjs'].map(read).join('');
  const shipped = withoutComments(modules.replace(/\\([\\`$])/g, '$1') + read('dist/share-completion.cjs'));
  expect(modules).not.toContain('# shellcheck');
  const files = readdirSync(join(ROOT, 'templates'), { recursive: true }).filter((name) => name.includes('.'));
  expect(files).toContain('zsh/loader.zsh');
  expect(files.filter((name) => !shipped.includes(withoutComments(read(`templates/${name}`))))).toEqual([]);
});

test("outside host/runtime, the library changes nothing of a host's process", () => {
  const CHANGES = [
    /\bprocess(\.\w+|\[\w+\])+ = |delete process\.|\bconsole(\.\w+|\[\w+\]) = /,
    /\bprocess\.(on|once|off|removeAllListeners|report|chdir)\b/,
    /(set|defineProperty)\((globalThis|\w+\.prototype)/,
    /'node:(vm|inspector|async_hooks)'|\b_handle\b|\b_cache\b/,
  ];
  const library = filesUnder('src').filter(([file]) => !file.startsWith('cli/'));
  const folders = (pattern) => [
    ...new Set(library.flatMap(([file, text]) => (pattern.test(text) ? dirname(file) : []))),
  ];
  expect(CHANGES.map(folders)).toEqual(CHANGES.map(() => ['host/runtime']));
});

test("only yargs's internals.ts reaches into yargs", () => {
  const users = filesUnder('src/adapters').filter(([, text]) =>
    /getInternalMethods|customScriptName|_parseArgs|\.parsed\b|\bshim\b|runCommand|\b(usage|logger)\.\w+ =/.test(text),
  );
  expect(users.map(([file]) => file)).toEqual(['yargs/internals.ts']);
});

test('only adapters import a framework, and only its types', () => {
  const importers = filesUnder('src').filter(([, text]) =>
    /^import (?!type).* from '(commander|yargs|cac)'/m.test(text),
  );
  // The command is itself a commander program, with a copy of its own.
  expect(importers.map(([file]) => file)).toEqual(['cli/program.ts']);
});
