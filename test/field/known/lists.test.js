// Each list in src/cli/known, held against the published tool.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { KNOWN_TOOLS } from '../../../src/cli/known/index.ts';
import { commandAt, flagsOf } from '../../cli/command.js';
import { installedProject } from './project.js';

let project;
beforeAll(async () => {
  const packages = ['astro', '@nestjs/cli', 'husky', 'playwright', 'prisma', 'storybook', 'turbo', 'vitest'];
  project = await installedProject(packages);
});
afterAll(() => project?.remove());

const packageFile = (path) => join(project.sandbox.cwd, 'node_modules', path);

/** The strings of a union in vitest's types. */
function vitestUnion(name) {
  const folder = packageFile('vitest/dist/chunks');
  const types = readdirSync(folder).flatMap((file) =>
    file.endsWith('.d.ts') ? readFileSync(join(folder, file), 'utf8') : [],
  );
  return new RegExp(`type ${name} = (.*);`).exec(types.join(''))[1].match(/[\w-]+/g);
}

/** turbo lists no values, so each word of its page that might be one is tried, with those that we know. */
const turboValues = (flag) => (known) => {
  const page = project.tool('turbo', 'run', '--help');
  const quoted = new RegExp(`^ +${flag} .*`, 'm').exec(page)[0].match(/(?<=")[a-z-]+(?=")/g) ?? [];
  const isAccepted = (value) => !project.tool('turbo', 'run', 'none', `${flag}=${value}`).includes('invalid value');
  return [...new Set([...quoted, ...known, 'nonsense'])].filter(isAccepted);
};

const browsers = (verb) => () =>
  /Expecting one of: (.*)/.exec(project.tool('playwright', verb, 'nonsense'))[1].split(', ');

/** By tool and key: the values that the tool itself has. */
const TRUTH = {
  'astro add <...>': () => project.tool('astro', 'add', '--help').match(/(?<=\S {2}astro add )[\w-]+/g),
  'nest generate <schematic>': () => project.tool('nest', 'generate', '--help').match(/(?<=^ *│ )(?!name )[a-z-]+/gm),
  'playwright install <browser>': browsers('install'),
  'playwright install-deps <browser>': browsers('install-deps'),
  'turbo * --env-mode': turboValues('--env-mode'),
  'turbo * --log-order': turboValues('--log-order'),
  'turbo * --output-logs': turboValues('--output-logs'),
  'turbo * --ui': turboValues('--ui'),
  'vitest * --environment': () => vitestUnion('BuiltinEnvironment'),
  // Other flags choose these two.
  'vitest * --pool': () => vitestUnion('BuiltinPool').filter((pool) => !['browser', 'typescript'].includes(pool)),
};

const LISTS = KNOWN_TOOLS.flatMap(({ name, extras = {} }) =>
  Object.entries(extras).flatMap(([key, { complete }]) =>
    Array.isArray(complete) ? [[`${name} ${key}`, complete]] : [],
  ),
);

test.each(LISTS)('%s has the values of the tool', (key, known) => {
  expect(known.toSorted()).toEqual(TRUTH[key](known).toSorted());
});

test.each(KNOWN_TOOLS.filter(({ pages }) => pages).map(({ name, pages }) => [name, pages]))(
  'each page that is known of %s is read',
  (name, pages) => {
    const spec = JSON.parse(project.sandbox.run('tabwright', ['spec', name, '--timeout', '90']).stdout);
    project.sandbox.takeReceived();
    const isRead = (command) => command && (flagsOf(command).length > 0 || command.commands || command.usage);
    expect(pages.filter((path) => !isRead(commandAt(spec, ...path.split(' '))))).toEqual([]);
  },
);

test('storybook picks out the commands that are known of it', () => {
  const [list] = /\["dev", [^\]]*\](?=\.includes)/.exec(
    readFileSync(packageFile('storybook/dist/bin/dispatcher.js'), 'utf8'),
  );
  expect(KNOWN_TOOLS.find(({ name }) => name === 'storybook').unlisted).toEqual(JSON.parse(list));
});

test('husky has the commands that are known of it', () => {
  const source = readFileSync(packageFile('husky/bin.js'), 'utf8');
  const known = KNOWN_TOOLS.find(({ name }) => name === 'husky').commands.map(({ name }) => name);
  expect(known).toEqual(source.match(/(?<=^if \(a == ')\w+(?='\) \{)/gm));
});

test.each([
  // The reader finds these values in the flag's description.
  ['npx vitest --reporter hanging↹', 'hanging-process'],
  ['npx playwright test --reporter list,perf↹', 'list,perfetto'],
  ['npx playwright test --browser fi↹', 'firefox'],
  ['npx astro dev --allowed↹', '--allowed-hosts'],
  ['npx astro build --mode pro↹', 'production'],
  ['npx astro add star↹', 'starlight'],
  ['npx storybook build --output-d↹', '--output-dir'],
  ['npx prisma migrate dev --create↹', '--create-only'],
  ['npx turbo run --log-order gr↹', 'grouped'],
])('%s', async (line, word) => {
  expect((await project.session.enter(line)).at(-1)).toBe(word);
});

test('the install passes on no advice of a tool that it has hindered', () => {
  expect(project.report).toMatch(/storybook +Only .* could be read/);
  expect(project.report).not.toMatch(/package-lock|npm i/);
});
