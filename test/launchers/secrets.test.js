import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { closing, sandboxForTest } from '../support/per-test.js';
import { openSession, prepareHome } from '../support/session.js';
import { isMissing, WALKERS } from '../support/tools.js';
import { addCommands, makeProject, writeManifest } from './project.js';

function allowed(shell) {
  const sandbox = sandboxForTest();
  addCommands(sandbox);
  makeProject(sandbox);
  prepareHome(sandbox, shell);
  expect(sandbox.run('tabwright', ['install', '--shell', shell]).status).toBe(0);
  const saved = (word) => sandbox.run('grep', ['-rl', word, join(sandbox.home, '.cache')]).stdout;
  return { sandbox, saved };
}

for (const shell of sampleOf(WALKERS)) {
  test.skipIf(isMissing(shell))(
    `in ${shell}, a line with a secret completes from memory while that is current`,
    async () => {
      const { sandbox, saved } = allowed(shell);
      const session = await closing(openSession(sandbox, shell));
      const completed = async (line) => (await session.enter(line)).at(-1);
      const tables = () => sandbox.snapshot(sandbox.path(`home/.cache/tabwright/tabwright-projects/${shell}-lines`));
      expect(await completed('npm --otp=s3cret run nes↹')).toBe('nested');
      const before = tables();
      expect(await completed('npm --otp=s3cret run cha↹')).toBe('chained');
      expect(tables()).toEqual(before);
      // Another shell notices the change, and makes the table again.
      writeManifest(sandbox, sandbox.cwd, { scripts: { chapter: 'lathe' } });
      expect(sandbox.run('tabwright', ['install', '--shell', shell]).status).toBe(0);
      expect(await completed('npm --otp=s3cret run cha↹')).toBe('chapter');
      expect(saved('s3cret')).toBe('');
    },
  );
}

test('no kind of value that decides nothing is saved', async () => {
  const { sandbox, saved } = allowed('bash');
  const session = await closing(openSession(sandbox, 'bash'));
  for (const line of [
    'npm run dev --token=s3cret',
    'npm run dev --token s3cret',
    'npm run --token s3cret',
    'npm --token s3cret',
    'npm publish --otp s3cret',
    'npm run dev -ps3cret',
    'npm install https://me:s3cret@host/a.tgz',
    'npm --//host/:_authToken=s3cret run dev --',
    'npx https://me:s3cret@host/a.tgz --',
    'pnpm --token s3cret',
    'yarn --token=s3cret lathe',
    'bun -e s3cret',
  ]) {
    await session.enter(`${line} zz↹`);
    expect(saved('s3cret'), line).toBe('');
  }
  await session.enter('pnpm -F @shop/web run zz↹');
  expect(saved('@shop/web.run')).not.toBe('');
});
