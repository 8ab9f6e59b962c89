import { existsSync, readFileSync } from 'node:fs';
import { generateScript } from 'tabwright';
import { expect, test } from 'vitest';
import { closing, sandboxForTest } from '../../support/per-test.js';
import { sessionWith } from '../../support/session.js';
import { isMissing } from '../../support/tools.js';

const spec = {
  name: 'app',
  flags: [
    { names: ['--slow'], complete: { run: ['sh', '-c', 'echo $$ > ../new; mv ../new ../pid; exec sleep 600'] } },
    { names: ['--steps'], placeholder: 'n', type: 'number', description: 'How many steps' },
  ],
};

async function onTerminal() {
  const sandbox = sandboxForTest();
  sandbox.command('app', '/dev/null');
  // This clock stops after 3 seconds, so only a key can end a `run`.
  const before =
    "$ticks = 0; function Get-Date { ([DateTime] '2000-01-01').AddSeconds([Math]::Min($global:ticks++, 3)) }";
  const script = generateScript(spec, 'pwsh');
  const session = await closing(sessionWith(sandbox, 'powershell', script, { before, onTerminal: true }));
  return { sandbox, terminal: session.terminal };
}

test.skipIf(isMissing('powershell'))('in PSReadLine, Ctrl-C ends a `run`, and gives a new prompt', async () => {
  const { sandbox, terminal } = await onTerminal();
  terminal.send('app --slow x\t');
  await terminal.until('the command', () => existsSync(sandbox.path('pid')));
  const pid = readFileSync(sandbox.path('pid'), 'utf8').trim();
  terminal.send('\u0003');
  await terminal.until('its end', () => !existsSync(`/proc/${pid}`));
  await terminal.until('a prompt', () => terminal.screen.endsWith('\nready>'));
  expect(terminal.screen).toMatch(/^ready> app --slow x\^C *\nready>$/);
});

test.skipIf(isMissing('powershell'))('PSReadLine lists a hint, and inserts nothing', async () => {
  const { sandbox, terminal } = await onTerminal();
  terminal.send('app --steps 1\t\t');
  await terminal.until('the hint', () => terminal.screen.includes('<n>  How many steps'));
  terminal.send('\r');
  expect(await terminal.until('the run', () => sandbox.takeReceived())).toEqual(['--steps', '1']);
});
