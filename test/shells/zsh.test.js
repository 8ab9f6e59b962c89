import { describe, expect, onTestFinished, test } from 'vitest';
import { openSession, prepareHome, sessionWith } from '../support/session.js';
import { isMissing } from '../support/tools.js';
import { appSandbox, shellSuite } from './suite.js';

shellSuite({ shell: 'zsh', title: 'sourced', quoting: true });
shellSuite({
  shell: 'zsh',
  title: 'autoloaded, under unusual options',
  open(sandbox, shell, script, { before }) {
    sandbox.write('functions/_app', script);
    const options = 'setopt rcquotes shwordsplit nounset globsubst completealiases; compdef short=app';
    prepareHome(
      sandbox,
      shell,
      `${before}\nfpath=(${sandbox.path('functions')} $fpath); autoload -Uz compinit; compinit -u\n${options}`,
    );
    return openSession(sandbox, shell);
  },
});

describe.skipIf(isMissing('zsh'))('zsh', () => {
  async function open(after) {
    const { sandbox, script } = appSandbox('zsh');
    const session = await sessionWith(sandbox, 'zsh', script, { after });
    onTestFinished(() => session.close().then(() => sandbox.remove()));
    return { session, sandbox };
  }

  test("the user's matchers apply, and cost a predictor no second process", async () => {
    const { session, sandbox } = await open(
      "zstyle ':completion:*' matcher-list '' 'm:{a-zA-Z}={A-Za-z}' 'l:|=* r:|=*'",
    );
    expect(await session.enter('app BUI↹')).toEqual(['build']);
    expect(await session.enter('app migra↹')).toEqual(['db:migrate']);
    expect(await session.enter('app build --noisy uie↹')).toEqual(['build', '--noisy', 'quiet']);
    expect(sandbox.takeRequests()).toHaveLength(1);
  });

  test('commands and flags are grouped under tags', async () => {
    const { session } = await open(
      "zstyle ':completion:*' group-name ''; zstyle ':completion:*:descriptions' format '[%d]'",
    );
    expect((await session.menu('app ', ['build'])).text).toContain('[command]');
    expect((await session.menu('app build --', ['--mode'])).text).toContain('[option]');
  });
});
