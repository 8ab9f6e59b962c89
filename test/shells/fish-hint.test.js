import { generateScript } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { closing, sandboxForTest } from '../support/per-test.js';
import { sessionWith } from '../support/session.js';
import { isMissing } from '../support/tools.js';

const HINT = 'Port on which the server listens';
const SPEC = { name: 'app', flags: [{ names: ['--port'], placeholder: 'n', description: HINT }] };
const DIGITS = '1234567890123456789012345';

/** A session of 40 columns, in which the hint is showing. */
async function showHint(before, edit = (script) => script) {
  const sandbox = sandboxForTest();
  sandbox.command('app', '/dev/null');
  const session = await closing(sessionWith(sandbox, 'fish', edit(generateScript(SPEC, 'fish')), { before }));
  const { terminal } = session;
  terminal.xterm.resize(40, 60);
  terminal.process.resize(40, 60);
  await session.run('cd .');
  await session.clear();
  await session.type('app --port ↹');
  await terminal.until('the hint', () => terminal.screen.includes(HINT));
  return session;
}

describe.skipIf(isMissing('fish'))("fish's hint", () => {
  test.each([
    ['typing on', DIGITS, ''],
    ['a paste and a key', `\u001b[200~${DIGITS.slice(0, -1)}\u001b[201~5`, ''],
    ['typing on with vi bindings', DIGITS, 'fish_vi_key_bindings; function fish_mode_prompt; end'],
  ])('is erased by %s, and no key is lost', async (_, keys, before) => {
    const { terminal, sandbox } = await showHint(before);
    terminal.send(keys);
    await terminal.until('the wrapped line', () => /\n345/.test(terminal.screen));
    await terminal.settle(100);
    expect(terminal.screen).toBe('ready> app --port 1234567890123456789012\n345');
    terminal.send('\r');
    expect(await terminal.until('the run', () => sandbox.takeReceived())).toEqual(['--port', DIGITS]);
  });

  test("leaves the user's mode as it was, also after Ctrl-C", async () => {
    const session = await showHint('');
    await session.cancel();
    expect(await session.run('echo $fish_bind_mode')).toBe('default');
  });

  // fish 4 repaints over foreign output unless an input function follows it. This stand-in shows that one does.
  test('is followed by an input function in fish 4', async () => {
    const standIn = `function commandline
      contains -- -f $argv; and printf '\\e]2;input function\\a' >&2
      builtin commandline $argv
    end`;
    const { terminal } = await showHint(standIn, (script) => script.replaceAll('$version', '4.1.0'));
    await terminal.until('the input function', () => terminal.raw.split(HINT)[1].includes('input function'));
    expect(terminal.screen).toContain(HINT);
  });
});
