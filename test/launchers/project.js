import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { waitForTables } from '../install/patience.js';
import { ROOT } from '../support/tools.js';

const LAUNCHERS = ['npx', 'npm', 'pnpm', 'pn', 'yarn', 'bun', 'bunx'];

const ENHANCE = `const { enhance, extend } = require(${JSON.stringify(join(ROOT, 'dist/commander.cjs'))});
extend(enhance(program), { 'serve --branch': { complete: () => ['mainline'] } });`;

/** Installs a commander program as npm would. It notes each of its runs, and has the command `x-<word>`. */
export function addTool(sandbox, project, name, { word = name, isEnhanced = false } = {}) {
  const source = `#!/usr/bin/env node
require('node:fs').appendFileSync(${JSON.stringify(sandbox.path('runs'))}, '${name}\\n');
const { Command, Option } = require(${JSON.stringify(join(ROOT, 'node_modules/commander'))});
const program = new Command('${name}');
program.command('x-${word}');
program.command('serve').option('--port <n>').option('--branch <name>').addOption(new Option('--mode <m>').choices(['staging', 'two words']));
${isEnhanced ? ENHANCE : ''}
program.parse();
`;
  addPackage(sandbox, project, name, source);
}

export function addPackage(sandbox, project, name, source) {
  const link = join(project, 'node_modules/.bin', name);
  sandbox.write(join(project, 'node_modules', name, 'package.json'), JSON.stringify({ name, bin: 'cli.js' }));
  sandbox.write(join(project, 'node_modules', name, 'cli.js'), source, 0o755);
  mkdirSync(dirname(link), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(`../${name}/cli.js`, link);
}

export function writeManifest(sandbox, folder, manifest) {
  sandbox.write(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
}

/** The tools that have run since the last call. */
export function takeRuns(sandbox) {
  const log = sandbox.path('runs');
  const runs = existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : [];
  rmSync(log, { force: true });
  return [...new Set(runs)].sort();
}

/** Puts `tabwright` on PATH, and stand-ins for the launchers, which only record their arguments. */
export function addCommands(sandbox) {
  symlinkSync(join(ROOT, 'dist/bin.cjs'), join(sandbox.bin, 'tabwright'));
  const recorder = sandbox.command('recorder', '/dev/null');
  // fish's own rules for npm run `npm completion` and `npm run`.
  const script = `#!/bin/sh\ncase "$*" in completion* | run) ;; *) exec '${recorder}' "$@" ;; esac\n`;
  for (const launcher of LAUNCHERS) sandbox.write(`bin/${launcher}`, script, 0o755);
  waitForTables(sandbox);
}

/** Makes the working folder a workspace with the plain tool `lathe`, the enhanced `kiln`, and a package `web`. */
export function makeProject(sandbox, project = sandbox.cwd) {
  addTool(sandbox, project, 'lathe');
  addTool(sandbox, project, 'kiln', { isEnhanced: true });
  addTool(sandbox, project, 'update-indirect');
  writeManifest(sandbox, project, {
    workspaces: ['packages/*'],
    config: { scripts: { dev: 'kiln' } },
    scripts: {
      dev: 'lathe serve',
      test: 'kiln serve',
      'dev:env': `cross-env A="b c" lathe "serve" --port '1 2'`,
      chained: 'lathe serve && kiln',
      nested: 'pnpm dev',
      "it's odd": 'lathe',
      substituted: 'lathe serve --port $(touch pwned)',
      kiln: 'lathe',
      add: 'lathe',
    },
    devDependencies: { lathe: '1', kiln: '1' },
  });
  writeManifest(sandbox, join(project, 'packages/web'), {
    name: '@shop/web',
    scripts: { dev: 'kiln', build: 'lathe serve' },
    dependencies: { kiln: '1' },
  });
  sandbox.write(join(project, 'pnpm-lock.yaml'), "lockfileVersion: '9.0'\n");
  sandbox.write(join(project, 'src/notes.txt'), '');
}

/** A tool that shows help only in a project, and only if it may load an addon. */
export const EAGER = `#!/usr/bin/env node
const program = new (require(${JSON.stringify(join(ROOT, 'node_modules/commander'))}).Command)();
if (!require('node:fs').existsSync('package.json')) process.exit(1);
try { process.dlopen({}, 'native.node'); } catch ({ code }) { if (code === 'ERR_DLOPEN_DISABLED') process.exit(1); }
program.option('--mode <m>').command('x-lathe');
program.parse();`;
