import { expect, test } from 'vitest';
import { BUN } from '../../../src/projects/lines/launchers/bun.ts';
import { menus } from '../../../src/projects/lines/launchers/menus.ts';
import { NPM } from '../../../src/projects/lines/launchers/npm.ts';
import { pnpm } from '../../../src/projects/lines/launchers/pnpm.ts';
import { CLASSIC_YARN, MODERN_YARN } from '../../../src/projects/lines/launchers/yarn.ts';
import { writeManifest } from '../../launchers/project.js';
import { realSandbox, runLauncher } from './real.js';

// Holds our lists of each launcher's words against its own help. They are imported, since TAB never shows some whole.

const NPM_LIST = /(?<=All commands:[^.]*?\s)[a-z][\w-]*(?=,|\n\n)/g;
const PNPM_LIST = /(?<=^(?: {6}|.{4}, ))[a-z][\w-]*/gm;

/** The grammar, the line of the page that lists the commands, and what finds them there. */
const CASES = [
  ['npm', NPM, '--help', NPM_LIST],
  ['npm 12', NPM, '--help', NPM_LIST],
  ['pnpm 10', pnpm(10), 'help --all', PNPM_LIST],
  ['pnpm 11', pnpm(11), 'help --all', PNPM_LIST],
  ['pnpm 12', pnpm(12), '--help', /(?<=^ {2})[a-z][\w-]*/gm],
  ['yarn 1', CLASSIC_YARN, 'help', /(?<=^ +- )[a-z][\w-]*/gm],
  ['yarn 4', MODERN_YARN, '--help', /(?<=^ {2}yarn )[a-z][\w-]*/gm],
  ['bun', BUN, '--help', /(?<=^ {2})[a-z][\w-]*/gm],
];

/** What each launcher says to a word that is not its own. Yarn takes that for a script. */
const UNKNOWN = /Unknown command|(Command|Script) .*not found|Script not found|^yarn run v|in your lockfile/;

function helpOf(version) {
  const sandbox = realSandbox();
  writeManifest(sandbox, sandbox.cwd, { name: 'shop', scripts: { test: 'true', stop: 'true' } });
  sandbox.write('work/yarn.lock', '');
  const pages = new Map();
  return (line) => {
    if (!pages.has(line)) {
      const { stdout, stderr } = runLauncher(sandbox, version, line.trim().split(/ +/), { env: { NO_COLOR: '1' } });
      pages.set(line, stdout + stderr);
    }
    return pages.get(line);
  };
}

test.each(CASES)('%s has the commands that TAB offers', { timeout: 200_000 }, (version, launcher, page, pattern) => {
  const help = helpOf(version);
  const listed = help(page).match(pattern);
  expect(listed.length).toBeGreaterThan(20);
  const ours = [...launcher.commands, ...launcher.aliases];
  // The npm that came with Node may be of any version, and we have only what all of them share.
  const isExact = version !== 'npm';
  if (isExact)
    expect
      .soft(
        listed.filter((word) => !ours.includes(word)),
        'missing',
      )
      .toEqual([]);

  const unlisted = (isExact ? ours : launcher.commands).filter((word) => !listed.includes(word));
  expect([...unlisted, 'no-such-word'].filter((word) => UNKNOWN.test(help(`${word} --help`)))).toEqual([
    'no-such-word',
  ]);
});

test.each(CASES)(
  '%s has the subcommands, flags and values that TAB offers',
  { timeout: 200_000 },
  (version, launcher) => {
    const help = helpOf(version);
    const pagesOf = {
      // Most flags are settings, and a command's page names only some.
      npm: (command) =>
        help(`${command || 'install'} --help`) +
        help('config ls -l')
          .replace(/^(?=\w)/gm, '--')
          .replace(/ =.*/g, ''),
      // It names a command's subcommands only when it refuses one.
      'yarn 1': (command) => help(`${command} no-such-word --offline`),
      // Only the root's page has every subcommand, and `foreach` runs any of its commands.
      yarn: (command) =>
        help(`${command || 'install'} --help`) +
        help('--help')
          .split('\n')
          .filter((line) => line.startsWith(`  yarn ${command.endsWith('foreach') ? 'exec' : command} `)),
    };
    const pageOf = pagesOf[launcher.menus] ?? ((command) => help(`${command || 'install'} --help`));
    const absent = Object.entries(menus[launcher.menus]).flatMap(([key, menu]) => {
      const page = pageOf(key.replace(/ ?--.*/, ''));
      const isThere = (word) => new RegExp(`(?<![\\w-])${word.replace(/=$/, '')}(?![\\w-])`).test(page);
      return Object.keys(menu).flatMap((word) => (isThere(word) ? [] : `${key} ${word}`));
    });
    expect(absent).toEqual([]);
  },
);
