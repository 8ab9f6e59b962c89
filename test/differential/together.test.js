import { existsSync, statSync } from 'node:fs';
import { complete, generateScript } from 'tabwright';
import { expect, onTestFinished, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { closing, sandboxForTest } from '../support/per-test.js';
import { Sandbox } from '../support/sandbox.js';
import { sessionWith } from '../support/session.js';
import { isMissing, WALKERS } from '../support/tools.js';
import { DRIVERS } from './walkers.js';

// Lines on which words and files meet. Random lines seldom have a file that begins as a word does.

const FILES = ['main.ts', 'cli.ts', 'stage.yaml', 'stats.txt', 'src/inside'];
const giving = (name, more) => ({ name, commands: [{ name: 'migrate' }, { name: 'clean', givesWay: true }], ...more });
const flag = (name, complete, more) => ({ names: [name], complete, ...more });

const SPEC = {
  name: 'app',
  flags: [
    flag('--both', { anyOf: [['stable', 'main'], { extensions: ['yaml'] }] }),
    flag('--run', { anyOf: [['stable'], { run: ['printf', 'stable\nstaging\n'] }, 'directories'] }),
    flag('--list', ['stable', './start']),
    flag('--none', 'none'),
    flag('--strict', ['stable'], { choices: ['stable', 'old'] }),
    { names: ['-c'] },
    { names: ['-F', '--cfg'], choices: ['json'] },
  ],
  commands: [
    { name: 'run', default: true, args: [{ name: 'files', variadic: true }] },
    { name: 'migrate' },
    { name: 'completion', givesWay: true },
    giving('loose', { moreArgs: true }),
    { name: 'site', args: [{ name: 'root' }], commands: [{ name: 'serve' }] },
    giving('yaml', { args: [{ name: 'api', complete: { extensions: ['yaml'] } }] }),
    giving('ts', { args: [{ name: 'entry', complete: { extensions: ['ts'] } }] }),
  ],
};

const EXPECTED = {
  m: 'main.ts migrate',
  c: 'cli.ts',
  co: 'completion',
  'loose m': 'migrate',
  'loose cl': 'cli.ts',
  'site s': 'serve',
  'site sr': 'src',
  'yaml cl': 'clean',
  'ts cl': 'cli.ts',
  '--both s': 'src stable stage.yaml',
  '--both=sta': '--both=stable --both=stage.yaml',
  '--run s': 'src stable staging',
  '--list st': 'stable',
  '--list ./ma': './main.ts',
  '--list ./st': './start',
  '--list src/': 'src/inside',
  '--none ./ma': '',
  '--strict ./ma': '',
  '-cF': '-cF',
};

const text = (words) => [...new Set(words.map((word) => word.replace(/\/$/, '')))].sort().join(' ');

async function driverFor(shell, env = {}) {
  const sandbox = new Sandbox();
  for (const file of FILES) sandbox.write(`work/${file}`, '');
  sandbox.write('bin/app', '#!/bin/sh\necho "$@" >> ../asked\n', 0o755);
  Object.assign(sandbox.env, env);
  const driver = await DRIVERS[shell](sandbox);
  onTestFinished(async () => {
    await driver.close();
    sandbox.remove();
  });
  return {
    sandbox,
    offers: (lines) =>
      driver.offers(
        generateScript(SPEC, shell),
        lines.map((line) => line.split(' ')),
      ),
  };
}

for (const shell of sampleOf(WALKERS)) {
  test.skipIf(isMissing(shell))(`${shell} offers words and files together, from its table`, async () => {
    const { sandbox, offers } = await driverFor(shell, { TABWRIGHT_DEBUG: '../log' });
    const lines = Object.keys(EXPECTED);
    const byLine = (lists) => Object.fromEntries(lines.map((line, index) => [line, text(lists[index])]));
    const engines = await Promise.all(lines.map((line) => complete(SPEC, line.split(' '), { cwd: sandbox.cwd })));
    expect(byLine(engines.map((found) => found.map(({ value }) => value)))).toEqual(EXPECTED);
    expect(byLine(await offers(lines))).toEqual(EXPECTED);
    expect(existsSync(sandbox.path('asked'))).toBe(false);

    expect(statSync(sandbox.path('log')).mode & 0o777).toBe(0o600);
    const logged = sandbox.takeLines('log');
    expect(logged).toHaveLength(lines.length);
    expect(logged[0]).toMatch(new RegExp(`^\\d{4}-\\S+Z ${shell} table: '?app\\\\? m'?$`));
  });
}

for (const shell of sampleOf(['bash', 'fish'])) {
  test.skipIf(isMissing(shell))(`${shell} lists the commands before the files`, async () => {
    const sandbox = sandboxForTest();
    for (const file of FILES) sandbox.write(`work/${file}`, '');
    sandbox.write('bin/app', '', 0o755);
    const session = await closing(sessionWith(sandbox, shell, generateScript(SPEC, shell)));
    expect((await session.menu('app m', ['migrate', 'main.ts'])).text).toMatch(/migrate.*main\.ts/s);
  });
}
