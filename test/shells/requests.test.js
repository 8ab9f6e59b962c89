import { describe, expect, onTestFinished, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { sessionWith } from '../support/session.js';
import { isMissing, WALKERS } from '../support/tools.js';
import { appSandbox } from './suite.js';

// With these, a repeated command leaves no trace in the history.
const NO_DUPLICATES = {
  bash: 'HISTCONTROL=ignoreboth',
  zsh: 'setopt histignoredups histignorespace',
  powershell: 'Set-PSReadLineOption -HistoryNoDuplicates -PredictionSource None',
};

describe.each(sampleOf(WALKERS))('%s', (shell) => {
  test.skipIf(isMissing(shell))('asks once for the same TAB, and again after any change', async () => {
    const { sandbox, script } = appSandbox(shell);
    const session = await sessionWith(sandbox, shell, script, { before: NO_DUPLICATES[shell], onTerminal: true });
    onTestFinished(() => session.close().then(() => sandbox.remove()));
    const requestsFor = async (line) => {
      await session.enter(line);
      return sandbox.takeRequests().length;
    };
    expect(await requestsFor('app build --broken x↹↹↹')).toBe(1);
    expect(await requestsFor('app build --broken x↹')).toBe(1);
    expect(await requestsFor('app build --broken x↹')).toBe(1);
    expect(await requestsFor('app build --broken x↹y↹')).toBe(2);
  });

  test.skipIf(isMissing(shell))('is silent when the program is gone', async () => {
    const { sandbox, script } = appSandbox(shell);
    const session = await sessionWith(sandbox, shell, script, { onTerminal: true });
    onTestFinished(() => session.close().then(() => sandbox.remove()));
    await session.run(`rm ${sandbox.bin}/app`);
    await session.clear();
    await session.type('app build --noisy q↹END');
    await session.terminal.until('the line', () => session.terminal.screen.includes('END'));
    expect(session.terminal.screen).toBe('ready> app build --noisy qEND');
  });
});
