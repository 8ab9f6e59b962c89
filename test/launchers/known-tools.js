import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Sandbox } from '../support/sandbox.js';
import { openSession, prepareHome } from '../support/session.js';
import { isMissing, ROOT } from '../support/tools.js';
import { addCommands, takeRuns, writeManifest } from './project.js';

// Stand-ins for the known tools, with as much of their command lines as the keys need.

const commander = (
  body,
) => `const { program, Option } = require(${JSON.stringify(join(ROOT, 'node_modules/commander'))});
${body}; program.parse();`;

/** A program that prints the page for its words before `--help`, and tries to write a file unless that is the main one. */
const pages = (texts) => `const path = process.argv.slice(2, -1).join(' ');
if (path) try { require('node:fs').openSync('written', 'w'); } catch {}
console.log(${JSON.stringify(texts)}[path] ?? '');`;

/** By name: the package, the program, the project's files, and lines with the last word that TAB makes. */
const TOOLS = {
  turbo: {
    source: commander(
      "program.command('run').allowExcessArguments().option('-F, --filter <f>'); program.command('prune')",
    ),
    files: {
      'turbo.json': '{ // ours\n"tasks": { "typecheck": {}, "web#deploy": {} } }',
      'apps/web/turbo.json': '{ "tasks": { "prerender": {} } }',
    },
    lines: [
      ['pnpm turbo run prer↹', 'prerender'],
      ['pnpm build --filter=w↹', '--filter=web'],
      ['pnpm turbo run ty↹', 'typecheck'],
      ['pnpm turbo dep↹', 'deploy'],
      ['pnpm turbo typecheck -F w↹', 'web'],
    ],
  },
  vite: {
    source: commander("program.option('--mode <mode>')"),
    files: { '.env.staging.local': '', '.env.example': '', '.env.demo.eu': '', '.env.demo.example': '' },
    lines: [
      ['npx vite --mode st↹', 'staging'],
      ['npx vite --mode ex↹', 'ex'],
      ['npx vite --mode dem↹', 'demo.eu'],
    ],
  },
  vitest: {
    source: commander("program.option('--environment <e>').addOption(new Option('--pool <p>').choices(['fibres']))"),
    lines: [
      ['npx vitest --environment js↹', 'jsdom'],
      // What the tool itself lists is not replaced.
      ['npx vitest --pool f↹', 'fibres'],
    ],
  },
  wrangler: {
    source: commander(
      "program.command('deploy').option('--env <e>'); program.command('d1').command('execute <database>')",
    ),
    files: {
      'wrangler.toml': '[env.preview.vars]\na = 1\n[[d1_databases]]\ndatabase_name = "orders"\nbinding = "SHOP"\n',
    },
    lines: [
      ['npx wrangler deploy --env pr↹', 'preview'],
      ['npx wrangler d1 execute or↹', 'orders'],
      ['npx wrangler d1 execute SH↹', 'SHOP'],
    ],
  },
  nest: {
    package: '@nestjs/cli',
    source: commander("program.command('generate <schematic>').alias('g').option('--project [p]')"),
    files: { 'nest-cli.json': '{ "projects": { "billing": {} } }' },
    lines: [
      ['npx nest g contr↹', 'controller'],
      ['npx nest g service --project bi↹', 'billing'],
    ],
  },
  playwright: {
    source: commander("program.command('install [browser...]'); program.command('test').option('--project <p...>')"),
    files: {
      'playwright.config.ts': `export default {
  projects: [
    { testMatch: /['{]\\.ts/, name: 'mobile', use: { storageState: { cookies: [{
      name: 'money',
    }] } } },
    // { name: 'moot' },
  ],
  webServer: {
    name: 'mock',
  },
};`,
      'apps/web/playwright.config.js': 'export default { projects: [{ name: "moon" }, { name: "moth" + os }] };',
    },
    lines: [
      ['npx playwright install fir↹', 'firefox'],
      ['npx playwright test --project mo↹', 'mobile'],
    ],
  },
  husky: { source: '', lines: [['npx husky in↹', 'init']] },
  astro: {
    source: pages({
      '': 'Usage: astro [command]\n\nCommands:\n  dev  Serve\n  add  Add an integration',
      dev: 'Usage: astro dev\n\nFlags:\n  --port  Listen here\n  --mode  The mode',
    }),
    lines: [
      ['npx astro dev --po↹', '--port'],
      ['npx astro dev --mode st↹', 'staging'],
      ['npx astro add sve↹', 'svelte'],
    ],
  },
  prisma: {
    source: pages({
      '': 'Usage: prisma [command]\n\nCommands:\n  migrate  Migrate\n  studio  Browse\n\nRun prisma [command] --help for more.',
      migrate: 'Usage: prisma migrate [command]\n\nCommands:\n  dev  Make one\n  other  Not known',
      'migrate dev': 'Usage: prisma migrate dev [options]\n\nOptions:\n  --name <name>  Its name',
      'migrate other': 'Usage: prisma migrate other [options]\n\nOptions:\n  --name <name>  Its name',
    }),
    lines: [
      ['npx prisma migrate dev --na↹', '--name'],
      ['npx prisma migrate other --na↹', '--na'],
    ],
  },
};

function addTool(sandbox, project, name, from = TOOLS[name].package ?? name) {
  const noteRun = `try { require('node:fs').appendFileSync(${JSON.stringify(sandbox.path('runs'))}, '${name}\\n'); } catch {}`;
  writeManifest(sandbox, join(project, 'node_modules', from), { name: from, bin: { [name]: 'cli.js' } });
  sandbox.write(
    join(project, 'node_modules', from, 'cli.js'),
    `#!/usr/bin/env node\n${noteRun}\n${TOOLS[name].source}`,
    0o755,
  );
  mkdirSync(join(project, 'node_modules/.bin'), { recursive: true });
  symlinkSync(`../${from}/cli.js`, join(project, 'node_modules/.bin', name));
  return from;
}

function suite(shell) {
  let sandbox;
  let session;
  const completed = async (line) => (await session.enter(line)).at(-1);
  const write = (path, text) => sandbox.write(join(sandbox.cwd, path), text);

  beforeAll(async () => {
    sandbox = new Sandbox();
    sandbox.cwd = sandbox.path("it's a [project]");
    addCommands(sandbox);
    const packages = Object.keys(TOOLS).map((name) => [addTool(sandbox, sandbox.cwd, name), '1']);
    writeManifest(sandbox, sandbox.cwd, {
      scripts: { build: 'turbo run build' },
      devDependencies: Object.fromEntries(packages),
    });
    writeManifest(sandbox, join(sandbox.cwd, 'apps/web'), { name: 'web' });
    write('pnpm-workspace.yaml', 'packages: [apps/*]');
    for (const { files = {} } of Object.values(TOOLS))
      for (const [path, text] of Object.entries(files)) write(path, text);
    prepareHome(sandbox, shell);
    expect(sandbox.run('tabwright', ['install', '--shell', shell]).stdout).toMatch(
      /in part:\n(.*\n)*? +husky +It has no help to read/,
    );
    session = await openSession(sandbox, shell);
  });
  afterAll(async () => {
    await session?.close();
    sandbox.remove();
  });

  test.each(Object.values(TOOLS).flatMap(({ lines }) => lines))('%s', async (line, word) => {
    expect(await completed(line)).toBe(word);
  });

  test('asking for a known page writes nothing', () => {
    expect(Object.keys(sandbox.snapshot(sandbox.cwd))).not.toContain('written');
  });

  test('values are cached, and follow the project’s files and the package, with no start of a tool', async () => {
    takeRuns(sandbox);
    await session.menu('npx vite --mode ', ['staging']);
    expect(await session.menu('npx vite --mode ', ['staging'])).toMatchObject({ forked: false });
    expect(await completed('npx vite --mode q↹')).toBe('q');
    write('.env.qa', '');
    expect(await completed('npx vite --mode q↹')).toBe('qa');
    write('wrangler.toml', '[env.broken');
    expect(await completed('npx wrangler deploy --env pr↹')).toBe('pr');
    write('apps/web/.env.quiet', '');
    await session.run('cd apps/web');
    expect(await completed('npx vite --mode q↹')).toBe('quiet');
    expect(await completed('npx playwright test --project mo↹')).toBe('moon');
    await session.run('cd ../..');
    expect(takeRuns(sandbox)).toEqual([]);
  });

  test('what is typed before a value is not saved with it', async () => {
    expect(await completed('npx vite --base=s3cret --mode stag↹')).toBe('staging');
    expect(sandbox.run('grep', ['-rl', 's3cret', join(sandbox.home, '.cache')]).stdout).toBe('');
  });

  test('another package’s tool of the same name is left alone', async () => {
    writeManifest(sandbox, join(sandbox.cwd, 'other'), {});
    addTool(sandbox, join(sandbox.cwd, 'other'), 'nest', 'thermostat');
    expect(await completed('pnpm -C other nest gen↹')).toBe('generate');
    expect(await completed('pnpm -C other nest g contr↹')).toBe('contr');
  });
}

export function describeKnownTools(shell) {
  describe.skipIf(isMissing(shell))(`in ${shell}`, () => suite(shell));
}
