import { describe, expect, test } from 'vitest';
import { closing } from '../../support/per-test.js';
import { sessionWith } from '../../support/session.js';
import { isMissing } from '../../support/tools.js';
import { valuesApp } from '../../support/values-app.js';

const SYNTAX = {
  nushell: { hintsOff: '$env.TABWRIGHT_HINTS = 0', isSet: "'TABWRIGHT_REPLY' in $env" },
  elvish: { hintsOff: 'set E:TABWRIGHT_HINTS = 0', isSet: 'has-env TABWRIGHT_REPLY' },
};

describe.each(Object.keys(SYNTAX))('%s', (shell) => {
  test.skipIf(isMissing(shell))('shows a hint and inserts nothing, caches, and expands a tilde', async () => {
    const { sandbox, calls } = valuesApp();
    const session = await closing(sessionWith(sandbox, shell, sandbox.run('app', ['completion', shell]).stdout));
    const shows = (text) => session.terminal.until(text, () => session.terminal.screen.includes(text));

    await session.type('app --steps 1↹');
    await shows('<n>  How many steps');
    // In Nushell, the first Enter closes the menu.
    await session.type(shell === 'nushell' ? '\r' : '');
    expect(await session.enter('2')).toEqual(['--steps', '12']);

    expect(await session.enter('app --pod w↹')).toEqual(['--pod', 'web']);
    expect(await session.enter('app --pod p↹')).toEqual(['--pod', 'pod-any']);
    expect(calls()).toEqual(['']);
    expect((await session.enter('app --zone ~/x --echo g↹')).at(-1)).toBe(`got${sandbox.home}/x`);
    expect(await session.run(SYNTAX[shell].isSet)).toContain('false');

    await session.run(SYNTAX[shell].hintsOff);
    expect(await session.enter('app --team ↹')).toEqual(['--team']);
    expect(session.terminal.raw).not.toContain('Log in');
  });
});
