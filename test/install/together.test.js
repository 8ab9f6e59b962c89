import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { closing } from '../support/per-test.js';
import { openSession } from '../support/session.js';
import { isMissing, WALKERS } from '../support/tools.js';
import { installed } from './installed.js';
import { programSource } from './program.js';

const SLOW_START = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600);\nconst { enhance';

for (const shell of sampleOf(WALKERS)) {
  test.skipIf(isMissing(shell))(
    `with an empty cache, several of ${shell} start the program once`,
    { timeout: 120_000 },
    async () => {
      const put = (sandbox) =>
        sandbox.write('bin/app', programSource(sandbox, 'one').replace('const { enhance', SLOW_START), 0o755);
      const sandbox = installed(shell, { put });
      const sessions = [];
      // Each PowerShell takes 200 MB.
      while (sessions.length < (shell === 'powershell' ? 3 : 8))
        sessions.push(await closing(openSession(sandbox, shell)));
      rmSync(join(sandbox.home, '.cache/tabwright'), { recursive: true });
      sandbox.takeRequests();
      const menus = await Promise.all(sessions.map((session) => session.menu('app ', ['x-one'])));
      for (const { text } of menus) expect(text).toContain('x-one');
      expect(sandbox.takeRequests()).toHaveLength(1);
    },
  );
}
