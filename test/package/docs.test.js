import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { ROOT } from '../support/tools.js';

const PAGES = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const samples = (language) =>
  PAGES.flatMap((page) =>
    [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => [page, code]),
  );

// The samples of these pages are parts of a package, and have tests of their own.
const wholeSamples = (language) => samples(language).filter(([page]) => !/recipes|guide|generate/.test(page));

test.each(wholeSamples('js'))('a program in %s shows help and makes a script', (_, code) => {
  const sandbox = sandboxForTest();
  const script = sandbox.script('sample.mjs', code);
  // What a sample that is only the executable loads.
  sandbox.script(
    'cli.js',
    "require('tabwright/commander').enhance(new (require('commander').Command)('app')).parse();",
  );
  expect(sandbox.node(script, ['--help'])).toEqual({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/^(Options|Optionen)$/m),
  });
  expect(sandbox.node(script, ['completion', 'fish'])).toEqual({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('complete -c'),
  });
});

test.each(wholeSamples('json'))('a spec in %s is valid', (_, code) => {
  const sandbox = sandboxForTest();
  const { stdout } = sandbox.node(join(ROOT, 'dist/bin.cjs'), ['spec', sandbox.write('sample.json', code)]);
  expect(JSON.parse(stdout)).toEqual(JSON.parse(code));
});

const anchorsOf = (page) =>
  (textOf(page).match(/^#+ .*/gm) ?? []).map((heading) =>
    heading
      .replace(/^#+ |[^\w -]/g, '')
      .replaceAll(' ', '-')
      .toLowerCase(),
  );

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const links = [
    ...textOf(page)
      .replace(/`[^`]*`/g, '')
      .matchAll(/\]\(([^)#:]*)(?:#([^)]+))?\)/g),
  ];
  const isBroken = ([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  };
  expect(links.filter(isBroken).map(([link]) => link)).toEqual([]);
});
