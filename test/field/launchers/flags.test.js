import { expect, test } from 'vitest';
import { writeManifest } from '../../launchers/project.js';
import { prepareHome } from '../../support/session.js';
import { findTool, isMissing } from '../../support/tools.js';
import { LAUNCHER_FILES, realSandbox } from './real.js';

/** The launcher, its commands that have flags, and the words of other pages that list flags of every command. */
const CASES = [
  ['npm', 'npm', ['', 'install', 'ci', 'uninstall', 'update', 'run', 'exec', 'test'], ['config ls -l']],
  ['pnpm 10', 'pnpm', ['', 'install', 'add', 'remove', 'update', 'run'], []],
  ['pnpm 12', 'pnpm', ['', 'install', 'add', 'remove', 'update', 'run'], []],
  ['yarn 1', 'yarn', ['', 'install', 'add', 'remove', 'upgrade'], []],
  ['yarn 4', 'yarn', ['', 'install', 'add', 'remove', 'up', 'run'], []],
  ['bun', 'bun', ['', 'install', 'add', 'remove', 'update', 'run', 'x', 'test'], ['--help']],
];

const REFUSAL = /unknown (option|cli)|unexpected argument|unsupported option/i;
/** At the root, the first word is the value of a flag that takes one. */
const OPERANDS = { '': 'run run go', run: 'go', install: './absent', add: './absent', remove: 'absent' };

test.skipIf(isMissing('fish')).each(CASES)('%s has each flag that TAB offers', (version, launcher, commands, pages) => {
  const sandbox = realSandbox();
  delete sandbox.env.YARN_DISABLE_SELF_UPDATE_CHECK;
  writeManifest(sandbox, sandbox.cwd, { scripts: { go: 'true', run: 'true', test: 'true' } });
  if (version === 'yarn 4') sandbox.write(`${sandbox.cwd}/.yarnrc.yml`, 'enableTelemetry: false');
  prepareHome(sandbox, 'fish');
  // An empty file hides fish's own rules for the launcher.
  sandbox.write(`${sandbox.home}/.config/fish/completions/${launcher}.fish`, '');
  expect(sandbox.run('tabwright', ['install', '--shell', 'fish']).status).toBe(0);
  const real = (line) => {
    const { stdout, stderr } = sandbox.run(LAUNCHER_FILES[version] ?? findTool(launcher), line.trim().split(' '));
    return stdout + stderr;
  };
  const shared = pages.map(real).join('\n');
  for (const command of commands) {
    const offered = sandbox
      .run('fish', ['-c', `complete -C '${launcher} ${command} --'`])
      .stdout.trim()
      .split('\n');
    expect(
      offered.filter((line) => !/^--[a-z-]+\t\w/.test(line)),
      `${command}: undescribed`,
    ).toEqual([]);
    const help = real(`${command} --help`) + shared;
    const isListed = (flag) =>
      new RegExp(`(--|--\\[no-\\]|^)${flag.replace(/^--(no-)?/, '(no-)?')}(?![\\w-])`, 'm').test(help);
    // Help pages leave flags out, so such a flag is tried. The launcher must object to one that it does not have.
    const unlisted = offered.map((line) => line.split('\t')[0]).filter((flag) => !isListed(flag));
    const isRefused = (flag) => REFUSAL.test(real(`${command} ${flag} ${OPERANDS[command] ?? ''}`.replace(/ +/g, ' ')));
    const tried = unlisted.length > 0 ? [...unlisted, '--no-such-thing'] : [];
    expect.soft(tried.filter(isRefused), command).toEqual(tried.slice(-1));
  }
});
