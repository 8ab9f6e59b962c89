import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeHost } from '../support/hosts.js';
import { sandboxForTest } from '../support/per-test.js';
import { ROOT } from '../support/tools.js';

/** Replaces the link to this checkout by a copy in which only the framework's entry is whole. */
function breakChunks(sandbox, framework) {
  const copy = sandbox.path('project/node_modules/tabwright');
  rmSync(copy);
  for (const part of ['package.json', 'dist']) cpSync(join(ROOT, part), join(copy, part), { recursive: true });
  for (const file of readdirSync(join(copy, 'dist')).filter((name) => name.endsWith('.cjs'))) {
    if (![`${framework}.cjs`, `${framework}-names.cjs`].includes(file))
      writeFileSync(join(copy, 'dist', file), "throw new Error('damaged');");
  }
}

describe.each(['commander', 'yargs', 'cac'])('%s', (framework) => {
  const parse = "try { cli.parse(); } catch (error) { console.error('threw', error.message); }";

  test('where nothing of ours can load, the program is as without us, and a TAB is silent', () => {
    const sandbox = sandboxForTest();
    const host = writeHost(sandbox, framework, `if (!process.env.PLAIN) enhance(cli); ${parse}`);
    breakChunks(sandbox, framework);
    const env = { TABWRIGHT_DEBUG: sandbox.path('debug.log') };
    expect(host.ask(['go', '--must', 'x'], { env })).toEqual({ status: 1, stdout: '', stderr: '' });
    expect(host.marks()).toBe('');
    for (const args of [['--help'], ['go', '--via'], ['completion', 'bash']]) {
      expect(host.run(args, { env })).toEqual(host.run(args, { env: { PLAIN: '1' } }));
    }
    expect(readFileSync(env.TABWRIGHT_DEBUG, 'utf8')).toContain('Error: damaged');
  });

  test.each([
    ["{ theme: 'nrod' }", 'no theme named "nrod"'],
    ["{ theme: { heading() { throw new Error('my style'); } } }", 'my style'],
    ["{ help: { transform() { throw new Error('my transform'); } } }", 'my transform'],
  ])("the author's mistake in %s still surfaces", (options, message) => {
    const host = writeHost(sandboxForTest(), framework, `enhance(cli, ${options}); ${parse}`);
    expect(host.run(['--help'], { env: { FORCE_COLOR: '1' } }).stderr).toContain(message);
  });
});
