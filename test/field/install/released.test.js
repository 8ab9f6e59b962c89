import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { completed, installed } from '../../install/installed.js';
import { waitForTables } from '../../install/patience.js';
import { putProgram } from '../../install/program.js';
import { closing, sandboxForTest } from '../../support/per-test.js';
import { openSession, PROFILES, prepareHome } from '../../support/session.js';
import { isMissing, ROOT, WALKERS } from '../../support/tools.js';

const RELEASED = join(ROOT, 'test/fixtures/released/install');
const RELEASED_2 = join(ROOT, 'test/fixtures/released/install-2');
/** Format 2, from the first release whose loaders read the cache's `paths`. */
const RELEASED_2_PATHS = join(ROOT, 'test/fixtures/released/install-2-paths');

/** A home in which the loaders of an earlier release, by default of format 1, are installed for every shell. */
function releasedHome(release = RELEASED) {
  const sandbox = sandboxForTest();
  cpSync(join(release, 'home'), sandbox.home, { recursive: true });
  const ledger = join(sandbox.home, '.local/share/tabwright/installed.json');
  sandbox.write(ledger, readFileSync(ledger, 'utf8').replaceAll('<home>', sandbox.home));
  putProgram(sandbox, 'one');
  waitForTables(sandbox);
  return sandbox;
}

describe.each(WALKERS)('%s', (shell) => {
  const it = test.skipIf(isMissing(shell));
  const TABLE = `v1:table:${shell}`;

  it.each([
    [1, RELEASED],
    [2, RELEASED_2],
    [2, RELEASED_2_PATHS],
  ])('a released loader of format %i works with this program, and so does its replacement', async (_, release) => {
    const sandbox = releasedHome(release);
    prepareHome(sandbox, shell, shell === 'fish' ? '' : readFileSync(join(sandbox.home, PROFILES[shell].file), 'utf8'));
    const old = await closing(openSession(sandbox, shell));
    expect([await completed(old), await completed(old)]).toEqual(['x-one', 'x-one']);
    expect(sandbox.takeRequests()).toEqual([TABLE]);
    expect(await completed(old, 'app pick y↹')).toBe('y-one');
    const run = (verb) => sandbox.run('app', ['completion', verb, shell]).stdout;
    expect(run('status')).toContain('out of date');
    expect(readFileSync(sandbox.home + /Updated ~(.*)/.exec(run('install'))[1], 'utf8')).toContain('(loader 2)');
    expect(run('status')).toContain('current, loaded');
    expect(await completed(await closing(openSession(sandbox, shell)))).toBe('x-one');
    putProgram(sandbox, 'two');
    expect(await completed(old)).toBe('x-two');
  });

  it.each([RELEASED_2, RELEASED_2_PATHS])(
    'a loader works with the table of released program %# of format 2',
    async (release) => {
      const sandbox = installed(shell);
      const cache = join(sandbox.home, '.cache/tabwright/app');
      const file = join(cache, readdirSync(cache)[0], 'table');
      const released = readFileSync(join(release, 'tables', shell), 'utf8');
      sandbox.write(file, released.replace(/.*/, sandbox.read(file).split('\n')[0]));
      const session = await closing(openSession(sandbox, shell));
      expect([await completed(session), await completed(session, 'app pick y↹')]).toEqual(['x-released', 'y-one']);
    },
  );

  it("a table whose watch list is another table's is renewed, in its own folder", async () => {
    const sandbox = installed(shell);
    const cache = join(sandbox.home, '.cache/tabwright/app');
    const [folder] = readdirSync(cache);
    sandbox.write(join(cache, folder, 'table'), readFileSync(join(RELEASED, 'tables', shell), 'utf8'));
    const session = await closing(openSession(sandbox, shell));
    expect([await completed(session), await completed(session)]).toEqual(['x-one', 'x-one']);
    expect([sandbox.takeRequests(), readdirSync(cache)]).toEqual([[TABLE], [folder]]);
  });
});

test.skipIf(isMissing(...WALKERS)).each([[['uninstall']], [['install', 'uninstall']]])(
  '%j removes all that format 1 has installed',
  (verbs) => {
    const sandbox = releasedHome();
    for (const verb of verbs) {
      for (const shell of WALKERS) expect(sandbox.run('app', ['completion', verb, shell]).status).toBe(0);
    }
    expect(sandbox.snapshot()).toEqual({});
  },
);
