import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { sandboxForTest } from '../support/per-test.js';
import { ROOT } from '../support/tools.js';

/** A sandbox with `tabwright` on PATH. */
export function withTabwright() {
  const sandbox = sandboxForTest();
  symlinkSync(join(ROOT, 'dist/bin.cjs'), join(sandbox.bin, 'tabwright'));
  return { sandbox, tabwright: (...args) => sandbox.run('tabwright', args) };
}

/** Every spelling of a command's own flags. */
export const flagsOf = (command) => (command.flags ?? []).flatMap(({ names }) => names);

export const commandAt = (spec, ...path) =>
  path.reduce((parent, word) => parent?.commands?.find(({ name }) => name === word), spec);

/**
 * Puts a shell script on PATH that prints a page for each line in `pages`, and fails on any other.
 * Returns a function that gives the lines it was started with.
 */
export function pagedProgram(sandbox, name, pages, ending = '') {
  const log = sandbox.write(`${name}.log`, '');
  const cases = Object.entries(pages).map(
    ([line, page], index) => `'${line}') cat '${sandbox.write(`${name}.${index}`, page)}' ${ending};;`,
  );
  sandbox.write(
    `bin/${name}`,
    `#!/bin/sh\necho "$*" >> '${log}'\ncase $* in\n${cases.join('\n')}\n*) exit 9;;\nesac\n`,
    0o755,
  );
  return () => readFileSync(log, 'utf8').trim().split('\n').sort();
}

/** A page that lists `clean`, and says that a command may be asked for its help. */
export const INVITING_PAGE = 'Commands:\n  clean  Tidy up\n\nRun "app <command> --help" for more.\n';

/** The source of a Node program that prints `INVITING_PAGE` for `--help`, and runs `clean` for anything else. */
export const invitingScript = (
  clean,
) => `import fs from 'node:fs'; import { spawn, spawnSync } from 'node:child_process';
  if (process.argv[2] === '--help') console.log(${JSON.stringify(INVITING_PAGE)});
  else { ${clean} }`;
