import { renderHelp } from 'tabwright';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { markedRoles } from '../support/screen.js';
import { adapterFor } from '../support/versions.js';
import { goldenHost } from './golden-hosts.js';

afterEach(() => vi.restoreAllMocks());

/** What the framework itself prints for a line. */
const PRINT = {
  commander(cli, args) {
    let text = '';
    for (const command of [cli, ...cli.commands])
      command.exitOverride().configureOutput({ writeOut: (more) => (text += more), getOutHasColors: () => false });
    expect(() => cli.parse(args, { from: 'user' })).toThrow('(outputHelp)');
    return text;
  },
  yargs: (cli, args) => new Promise((resolve) => cli.parse(args, (_error, _argv, text) => resolve(`${text}\n`))),
  cac(cli, args) {
    const info = vi.spyOn(console, 'info').mockImplementation(() => {});
    cli.parse(['node', 'kiln', ...args, '--no-color']);
    return `${info.mock.calls.join('\n')}\n`;
  },
};

describe.each(Object.keys(PRINT))('%s', async (framework) => {
  const [library, adapter] = [await import(framework), adapterFor(framework)];

  describe.each([
    ['root', []],
    ['fire', ['fire']],
  ])('the page of %s', (name, command) => {
    test.each([44, 80, 120])('at %i columns', async (width) => {
      const cli = goldenHost(framework, library, adapter, { help: { width } });
      const page = await PRINT[framework](cli, [...command, '--help']);
      await expect(page).toMatchFileSnapshot(`pages/${framework}/${name}-${width}.txt`);
    });

    test('in colour', async () => {
      const spec = await adapter.toSpec(goldenHost(framework, library, adapter));
      const page = markedRoles(
        (options) => renderHelp(spec, { ...options, command, width: 80 }),
        ['heading', 'choice', 'note', 'default', 'warning'],
      );
      await expect(page).toMatchFileSnapshot(`pages/${framework}/${name}-roles.txt`);
    });
  });
});
