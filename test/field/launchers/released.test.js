import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { addCommands, makeProject } from '../../launchers/project.js';
import { closing, sandboxForTest } from '../../support/per-test.js';
import { openSession, PROFILES, prepareHome } from '../../support/session.js';
import { isMissing, ROOT, WALKERS } from '../../support/tools.js';

const RELEASED = join(ROOT, 'test/fixtures/released/launchers/home');

/** A home with the hook of format 1 for every shell. Its list allows all of `work`, and only `kiln` in `other`. */
function releasedHome(shell) {
  const sandbox = sandboxForTest();
  addCommands(sandbox);
  makeProject(sandbox);
  makeProject(sandbox, sandbox.path('other'));
  for (const file of readdirSync(RELEASED, { recursive: true })) {
    if (!statSync(join(RELEASED, file)).isFile()) continue;
    sandbox.write(
      join(sandbox.home, file),
      readFileSync(join(RELEASED, file), 'utf8').replaceAll('<root>', sandbox.root),
    );
  }
  prepareHome(sandbox, shell, shell === 'fish' ? '' : sandbox.read(join(sandbox.home, PROFILES[shell].file)));
  return sandbox;
}

async function expectProjectsComplete(sandbox, shell) {
  const session = await closing(openSession(sandbox, shell));
  const completed = async (line) => (await session.enter(line)).at(-1);
  expect(await completed('npx lathe x↹')).toBe('x-lathe');
  expect(await completed('npm test -- --branch ma↹')).toBe('mainline');
  await session.run('cd ../other');
  expect([await completed('npx kiln x↹'), await completed('npx lathe x↹')]).toEqual(['x-kiln', 'x']);
}

describe.each(WALKERS)('%s', (shell) => {
  test.skipIf(isMissing(shell))(
    'the released hook and list work, and the list still does after an install',
    async () => {
      const sandbox = releasedHome(shell);
      await expectProjectsComplete(sandbox, shell);
      expect(sandbox.run('tabwright', ['install', '--shell', shell]).status).toBe(0);
      await expectProjectsComplete(sandbox, shell);
    },
  );
});
