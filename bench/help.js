// How many rows of the screen a published program's help takes, as it is and with the bare `enhance` line.
// SUBJECTS names a JSON file of other programs, and PAGES a folder in which to keep the pages.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import pty from '@lydell/node-pty';
import stringWidth from 'fast-string-width';
import { plain } from '../test/support/screen.js';
import { ROOT } from '../test/support/tools.js';
import { printTable } from './measure.js';
import { BASELINE } from './programs.js';

const WIDTHS = [80, 120];
const [PUBLISHED, PROGRAMS, HOSTS, LAUNCHERS] = ['published', 'field/programs', 'field/hosts', 'field/launchers'].map(
  (folder) => `test/${folder}/node_modules/.bin`,
);

/** Each executable, its framework, and the subcommands whose pages are measured beside the root's. */
const SUBJECTS = process.env.SUBJECTS
  ? JSON.parse(readFileSync(process.env.SUBJECTS, 'utf8'))
  : [
      [`${PUBLISHED}/knex`, 'commander', 'migrate:make', 'seed:run'],
      [`${PUBLISHED}/cspell`, 'commander', 'trace', 'link'],
      ['node_modules/.bin/attw', 'commander'],
      [`${PUBLISHED}/typeorm`, 'yargs', 'migration:run', 'init'],
      [`${PUBLISHED}/node-pg-migrate`, 'yargs'],
      [`${PROGRAMS}/ng`, 'yargs', 'new'],
      [`${HOSTS}/jest`, 'yargs'],
      [`${PUBLISHED}/electron-vite`, 'cac', 'preview'],
      [`${PUBLISHED}/vite-node`, 'cac'],
      [`${LAUNCHERS}/vite`, 'cac', 'build'],
      [`${HOSTS}/tsup`, 'cac'],
      ['node_modules/.bin/vitest', 'cac', 'run'],
    ];

/** What the program prints on a terminal of that width. */
function screenOf(args, columns, env, cwd) {
  const child = pty.spawn(process.execPath, args, { cols: columns, rows: 50, cwd, env, name: 'xterm-256color' });
  let text = '';
  child.onData((more) => (text += more));
  const timer = setTimeout(() => child.kill(), 20_000);
  return new Promise((resolve, reject) =>
    child.onExit(({ signal }) => {
      clearTimeout(timer);
      if (signal) reject(new Error(`${args.join(' ')} did not end.`));
      else resolve(text.replaceAll('\r\n', '\n'));
    }),
  );
}

/** A line that is longer than the terminal takes several rows. Spaces that end a line or the page take none. */
function rowsOf(text, columns) {
  const lines = plain(text).trimEnd().split('\n');
  return lines.reduce((rows, line) => rows + Math.max(1, Math.ceil(stringWidth(line.trimEnd()) / columns)), 0);
}

export async function benchHelp() {
  const absent = SUBJECTS.find(([file]) => !existsSync(resolve(ROOT, file)));
  if (absent) return console.log(`\nThe rows of help are not measured: ${absent[0]} is not installed.`);
  const home = mkdtempSync(join(tmpdir(), 'tabwright-help-'));
  const versions = { own: undefined, ...(BASELINE && { baseline: BASELINE }), enhanced: ROOT };
  const offline = ['--require', join(ROOT, 'test/field/programs/no-network.cjs')];
  const preload = (root) => (root ? ['--require', resolve(root, 'test/fixtures/enhance-on-parse.cjs')] : []);
  const rows = [];
  for (const [file, framework, ...commands] of SUBJECTS) {
    const env = { PATH: process.env.PATH, HOME: home, FRAMEWORK: framework, NG_CLI_ANALYTICS: 'false' };
    for (const path of [[], ...commands.map((command) => command.split(' '))]) {
      const title = [file.split('/').at(-1), ...path].join(' ');
      const counts = [];
      for (const columns of WIDTHS) {
        const pages = [];
        for (const [version, root] of Object.entries(versions)) {
          const args = [...offline, ...preload(root), resolve(ROOT, file), ...path, '--help'];
          pages.push(await screenOf(args, columns, env, home));
          if (!process.env.PAGES) continue;
          mkdirSync(process.env.PAGES, { recursive: true });
          writeFileSync(join(process.env.PAGES, `${title.replaceAll(' ', '_')}.${columns}.${version}`), pages.at(-1));
        }
        if (pages[0] === pages.at(-1)) throw new Error(`"${title}" printed its own page although it was enhanced.`);
        counts.push(...pages.map((page) => rowsOf(page, columns)));
      }
      rows.push([title, ...counts]);
    }
  }
  rmSync(home, { recursive: true, force: true });
  const header = WIDTHS.flatMap((columns) => Object.keys(versions).map((version) => `${version}, ${columns}`));
  const totals = header.map((_, at) => rows.reduce((sum, row) => sum + row[at + 1], 0));
  const cells = [...rows, ['Total', ...totals]].map((row) => row.map(String));
  printTable('Rows of `--help` on the screen', ['Page', ...header], cells);
}
