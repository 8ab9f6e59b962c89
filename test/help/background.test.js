import { describe, expect, onTestFinished, test } from 'vitest';
import { writeHost } from '../support/hosts.js';
import { sandboxForTest } from '../support/per-test.js';
import { Terminal } from '../support/terminal.js';

const QUERY = '\u001b]11;?';
const PAIR = "{ theme: { light: { heading: () => 'LIGHT' }, dark: { heading: () => 'DARK' } } }";

const without = (programs) => `const processes = require('node:child_process'), { spawnSync } = processes;
  processes.spawnSync = (file, ...rest) => spawnSync(${programs}.test(file) ? '/absent' : file, ...rest);`;

/** Code that runs before the host, and makes the system lack something. */
const SYSTEMS = {
  Linux: '',
  'a system with no /proc, as macOS': `const { readFileSync } = fs;
    fs.readFileSync = (file, ...rest) => readFileSync(file === '/proc/self/stat' ? '/absent' : file, ...rest);`,
  'a system with only bash': without(/(?<!bash)$/),
  'a system with only zsh': without(/(?<!zsh)$/),
};

/**
 * Shows help on a white terminal that answers after 300 ms. Then the shell reads a line, as its prompt would.
 * `ahead` is typed before the program starts, and `meanwhile` while the answer is on its way.
 */
async function showHelp(system, { ahead = '', meanwhile = '', asJob = false, isSilent = false }) {
  const sandbox = sandboxForTest();
  const source = `${system}; enhance(cli, ${PAIR}); try { cli.parse(); } catch {}`;
  const { script } = writeHost(sandbox, 'commander', source, { format: 'cjs' });
  const help = `node ${script} --help${asJob ? ' & wait' : ''}`;
  const line = `echo START; until [ -e go ]; do sleep 0.01; done; set -m; ${help}; echo PROMPT; read -r line; echo "<$line>"`;
  const terminal = new Terminal('/bin/bash', ['-c', line], { env: sandbox.env, cwd: sandbox.cwd });
  onTestFinished(() => terminal.close());
  let answered;
  terminal.xterm.parser.registerCsiHandler({ final: 'c' }, () => true);
  terminal.xterm.parser.registerOscHandler(11, () => {
    if (isSilent) return true;
    terminal.send(meanwhile);
    answered = new Promise((resolve) => setTimeout(resolve, 300)).then(() =>
      terminal.send('\u001b]11;rgb:ffff/ffff/ffff\u001b\\\u001b[?1;2c'),
    );
    return true;
  });
  await terminal.until('the start', () => terminal.screen.includes('START'));
  terminal.send(ahead);
  await terminal.until('the echo', () => terminal.screen.includes(ahead));
  sandbox.write('work/go', '');
  await terminal.until('the prompt', () => terminal.screen.includes('PROMPT'));
  await answered;
  terminal.send('.\r');
  const [, nextLine] = await terminal.until('the line', () => /PROMPT.*<(.*)>/s.exec(terminal.raw));
  return { theme: /LIGHT|DARK/.exec(terminal.raw)?.[0], asked: terminal.raw.includes(QUERY), nextLine };
}

describe.each(Object.entries(SYSTEMS))('on %s', (_, system) => {
  test('a slow answer picks the theme, and none of it reaches the prompt', async () => {
    expect(await showHelp(system, {})).toEqual({ theme: 'LIGHT', asked: true, nextLine: '.' });
  });

  test('the terminal is not asked while typed keys wait', async () => {
    expect(await showHelp(system, { ahead: 'git st' })).toEqual({ theme: 'DARK', asked: false, nextLine: 'git st.' });
  });

  test('a background job does not ask, and is not stopped', async () => {
    expect(await showHelp(system, { asJob: true })).toEqual({ theme: 'DARK', asked: false, nextLine: '.' });
  });
});

test('the terminal is not asked where no shell can tell whether keys wait', async () => {
  expect(await showHelp(without(/sh$/), {})).toEqual({ theme: 'DARK', asked: false, nextLine: '.' });
});

test('keys that are typed before the answer arrives do not spoil it, and are not injected again', async () => {
  expect(await showHelp('', { meanwhile: 'ls é' })).toEqual({ theme: 'LIGHT', asked: true, nextLine: '.' });
});

test('help gives up on a terminal that never answers', async () => {
  expect(await showHelp('', { isSilent: true })).toEqual({ theme: 'DARK', asked: true, nextLine: '.' });
});
