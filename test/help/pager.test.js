import { existsSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { Terminal } from '../support/terminal.js';
import { isMissing } from '../support/tools.js';
import { formsHost } from './forms-host.js';

/** A host on a terminal, with a pager called `record` that saves what it is given. */
function paging(framework, { help = { pager: true }, more } = {}) {
  const { sandbox, script, run } = formsHost(framework, { options: { help }, more });
  const saved = sandbox.path('paged');
  sandbox.write('bin/record', `#!/bin/sh\n{ echo "$@"; cat; } > '${saved}'\n`, 0o755);
  const start = (line, env, rows = 8) => {
    const options = { env: { ...sandbox.env, ...env }, cwd: sandbox.cwd, cols: 80, rows };
    const terminal = new Terminal(process.execPath, [script, ...line.split(' ')], options);
    onTestFinished(() => terminal.close());
    return terminal;
  };
  const show = async (...settings) => {
    const terminal = start(...settings);
    await terminal.until('the exit', () => terminal.exitCode !== undefined);
    await terminal.settle(20);
    return { status: terminal.exitCode, printed: terminal.raw };
  };
  return { run, start, show, paged: () => (existsSync(saved) ? sandbox.read(saved) : undefined) };
}

const PRINTED = { status: 0, printed: expect.stringContaining('Travel by road') };

describe.each(sampleOf(['commander9', 'commander', 'yargs17', 'yargs', 'cac']))('%s', (framework) => {
  test.each(['--help', '--help=all'])('a tall %s goes to the pager, in colour', async (line) => {
    const { show, paged } = paging(framework);
    expect(await show(line, { PAGER: 'record' })).toEqual({ status: 0, printed: '' });
    expect(paged()).toMatch(/\u001b\[.*Travel by road/s);
  });
});

test('a page that fits, a pipe, JSON and a program that has not asked are not paged', async () => {
  const { run, show, paged } = paging('commander');
  expect(await show('--help', { PAGER: 'record' }, 60)).toEqual(PRINTED);
  expect(await show('--help=json', { PAGER: 'record' })).toEqual(PRINTED);
  expect(run('--help', { PAGER: 'record' }).stdout).toContain('Travel by road');
  expect(paged()).toBeUndefined();
  expect(await paging('commander', { help: {} }).show('--help', { PAGER: 'record' })).toEqual(PRINTED);
});

test('TABWRIGHT_PAGER comes before PAGER, and an empty one turns paging off', async () => {
  const { show, paged } = paging('commander');
  expect(await show('--help', { TABWRIGHT_PAGER: '', PAGER: 'record' })).toEqual(PRINTED);
  expect(await show('--help', { PAGER: '' })).toEqual(PRINTED);
  await show('--help', { TABWRIGHT_PAGER: "record 'ours too'", PAGER: 'record theirs' });
  expect(paged()).toMatch(/^ours too\n/);
});

test('a pager that is missing or fails leaves the page on the screen', async () => {
  const { show } = paging('commander');
  const unpaged = await show('--help', { PAGER: '' });
  expect(await show('--help', { PAGER: 'no-such-pager -R' })).toEqual(unpaged);
  expect(await show('--help', { PAGER: '/no/such/pager' })).toEqual(PRINTED);
  expect(await show('--help', { PAGER: 'false' })).toEqual(PRINTED);
});

test('a pager that crashes leaves the page on the screen', async () => {
  expect(await paging('commander').show('--help', { PAGER: "sh -c 'kill -SEGV $$'" })).toEqual(PRINTED);
});

test('more and lv are told to show colours, unless the user has settings for them', async () => {
  const { show, paged } = paging('commander');
  await show('--help', { PAGER: 'record "$MORE" "$LV"', LV: '-a' });
  expect(paged()).toMatch(/^FRX -a\n/);
});

test.skipIf(isMissing('less'))('Ctrl-C that ends less does not print the page again', async () => {
  const terminal = paging('commander').start('--help', { LESS: '-K' });
  await terminal.until('the pager', () => terminal.screen.endsWith(':'));
  terminal.send('\u0003');
  await terminal.until('the exit', () => terminal.exitCode !== undefined);
  await terminal.settle(20);
  expect(terminal.raw).not.toContain('--help=all');
});

test('a pager that quits early is no error', async () => {
  const { show } = paging('commander', { more: "cli.addHelpText('after', 'line\\n'.repeat(100_000));" });
  expect(await show('--help', { PAGER: 'true' })).toEqual({ status: 0, printed: '' });
});

test("the host's own additions are paged in their order, even if it exits among them", async () => {
  const more = "cli.addHelpText('before', 'FIRST').on('--help', () => { console.log('LAST'); process.exit(3); });";
  const { show, paged } = paging('commander', { more });
  expect(await show('--help', { PAGER: 'record' })).toEqual({ status: 3, printed: '' });
  expect(paged()).toMatch(/FIRST.*Travel by road.*LAST/s);
});

test.skipIf(isMissing('less'))('less is the default; it keeps colours and links, and outlives Ctrl-C', async () => {
  const { start } = paging('commander', { more: "cli.description('See [the guide](https://example.com)');" });
  const terminal = start('--help', { LESS: '-i', FORCE_HYPERLINK: '1' });
  await terminal.until('the pager', () => terminal.screen.endsWith(':'));
  expect(terminal.screen).toContain('See the guide\n');
  expect(terminal.raw).toContain('\u001b]8;;https://example.com');
  expect(terminal.screen).not.toContain('ESC');
  terminal.send('\u0003');
  await terminal.settle(100);
  expect(terminal.exitCode).toBeUndefined();
  terminal.send('q');
  await terminal.until('the exit', () => terminal.exitCode !== undefined);
  expect(terminal.exitCode).toBe(0);
});
