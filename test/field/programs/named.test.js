import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { commandAt, withTabwright } from '../../cli/command.js';
import { installPackages } from '../../support/packages.js';
import { ROOT } from '../../support/tools.js';

let modules;
beforeAll(() => {
  modules = installPackages('test/field/programs');
});

// For the programs' own help, which the tests ask for themselves.
const OFFLINE = {
  npm_config_offline: 'true',
  NO_UPDATE_NOTIFIER: '1',
  DO_NOT_TRACK: '1',
  NG_CLI_ANALYTICS: 'false',
  STORYBOOK_DISABLE_TELEMETRY: '1',
  NX_DAEMON: 'false',
  PM2_DISABLE_VERSION_CHECK: 'true',
  PM2_DISCRETE_MODE: 'true',
};

// For each: a command, a line, and a word that TAB must offer at its end. Then the warnings that it may give.
const PROGRAMS = [
  ['terser', [], '--mangle-p', '--mangle-props'],
  ['cypress', ['run'], 'cache pr', 'prune'],
  ['firebase', ['deploy'], 'emulators:start --imp', '--import'],
  ['nyc', ['report'], 'report --report-d', '--report-dir'],
  ['nx', ['run-many'], 'release version --pre', '--preid'],
  ['ng', ['new'], 'new --style sc', 'scss', /^(warning: "ng [\w-]+" may lack flags\..*outside a workspace\.\n)+$/],
  ['webpack-cli', ['build'], 'build --devt', '--devtool'],
  ['storybook', ['dev'], 'build --output-d', '--output-dir', /^warning: Only "storybook dev", .* could be read/],
  ['ava', [], 'debug --bre', '--break'],
  ['c8', [], 'check-c', 'check-coverage'],
  ['eslint', [], '--cache-strategy c', 'content'],
  ['prettier', [], '--trailing-comma e', 'es5'],
  ['tsc', [], '--moduleResolution b', 'bundler'],
  ['esbuild', [], '--format=e', 'esm'],
  ['nodemon', [], '--del', '--delay'],
];

function inProject() {
  const made = withTabwright();
  made.sandbox.env.NODE_OPTIONS = `--require ${JSON.stringify(join(ROOT, 'test/field/programs/no-network.cjs'))}`;
  made.sandbox.write('work/package.json', '{ "name": "project" }');
  made.sandbox.write('work/nx.json', '{}');
  symlinkSync(modules, join(made.sandbox.cwd, 'node_modules'));
  return made;
}

/** The flags at the start of a page's rows. */
function shownFlags(page) {
  const terms = stripVTControlCharacters(page).match(/^ {0,8}-[\w-][\w.-]*(?:,? -[\w-][\w.-]*)*/gm) ?? [];
  return terms.flatMap((term) => term.trim().split(/,? /)).filter((name) => /^--?[a-z]/i.test(name));
}

function acceptedFlags(spec, path) {
  const commands = [spec, ...path.map((_, index) => commandAt(spec, ...path.slice(0, index + 1)))];
  const flags = [...commands, commands.at(-1).commands?.find((child) => child.default)].flatMap(
    (each) => each?.flags ?? [],
  );
  return flags.flatMap(({ names, negatable }) => [...names, ...(negatable ? [`--no${names.at(-1).slice(1)}`] : [])]);
}

function offered(sandbox, spec, line) {
  const words = line.split(' ').map((word) => `:${word}`);
  const { stdout } = sandbox.run('tabwright', ['--relay-completion', '-', 'v1:complete:bash', ':app', ...words], {
    input: spec,
  });
  return stdout.split('\n').map((row) => row.split('\t')[0]);
}

test.each(PROGRAMS.map(([name, ...rest]) => [name, rest]))(
  '%s completes, and loses no flag that its help shows',
  (name, [path, line, word, warnings = /^$/]) => {
    const { sandbox, tabwright } = inProject();
    const { status, stdout, stderr } = tabwright('spec', name, '--timeout', '90');
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringMatching(warnings) });
    expect(offered(sandbox, stdout, line)).toContain(word);
    const help = sandbox.run(join(modules, '.bin', name), [...path, '--help'], { env: OFFLINE });
    const shown = shownFlags(help.stdout + help.stderr);
    const accepted = acceptedFlags(JSON.parse(stdout), path);
    expect(shown.length).toBeGreaterThan(3);
    expect(shown.filter((flag) => !accepted.includes(flag))).toEqual([]);
    if (name === 'c8') expect(commandAt(JSON.parse(stdout), 'check-coverage').examples).toHaveLength(1);
    // A saved spec passes the checks for a hand-written one.
    expect(tabwright('spec', sandbox.write('saved.json', stdout)).stderr).toBe('');
  },
);

test('pm2 completes, loses no flag, and leaves no daemon and no ~/.pm2', () => {
  const { sandbox, tabwright } = inProject();
  // The daemon's title names its home, which is below this folder.
  const TMPDIR = mkdtempSync(join(tmpdir(), 'p'));
  onTestFinished(() => rmSync(TMPDIR, { recursive: true }));
  sandbox.env.TMPDIR = TMPDIR;
  const { stdout, stderr } = tabwright('spec', 'pm2', '--timeout', '90');
  expect(stderr).toBe('');
  expect(offered(sandbox, stdout, 'logs --nostr')).toContain('--nostream');
  expect(offered(sandbox, stdout, 'start --max-m')).toContain('--max-memory-restart');
  expect(sandbox.snapshot()).toEqual({});
  expect(sandbox.run('sh', ['-c', `grep -al 'God Daemo[n] (${TMPDIR}' /proc/[0-9]*/cmdline`]).stdout).toBe('');
  const pm2 = (word) => sandbox.run(join(modules, '.bin/pm2'), [word], { env: OFFLINE }).stdout;
  // Its own help starts a daemon, in this temporary home.
  const [shown] = [shownFlags(pm2('--help')), pm2('kill')];
  expect(shown.length).toBeGreaterThan(3);
  expect(acceptedFlags(JSON.parse(stdout), [])).toEqual(expect.arrayContaining(shown));
  const used = sandbox.snapshot();
  expect(tabwright('spec', 'pm2', '--timeout', '90').stdout).toBe(stdout);
  expect(sandbox.snapshot()).toEqual(used);
});
