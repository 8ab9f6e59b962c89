import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { CREATE } from './program.js';

const ENTRY = `#!/usr/bin/env node
import { answerEarly } from 'tabwright/early';
if (!process.env.NOT_EARLY) await answerEarly(() => import('./extras.mjs'));
await import('./cli.mjs');`;

/** A program in three files, with `app` on PATH. `ask` also says whether its slow part, `cli.mjs`, was loaded. */
export function slowHost(framework, extras, { code = 'enhance(program);', entry = ENTRY, before = '' } = {}) {
  const sandbox = sandboxForTest();
  const log = sandbox.write('loaded', '');
  sandbox.script('extras.mjs', `${before}\nexport default ${extras};`);
  sandbox.script(
    'cli.mjs',
    `import fs from 'node:fs'; import { enhance, extend } from 'tabwright/${framework}'; import extras from './extras.mjs';
    fs.appendFileSync(${JSON.stringify(log)}, 'x');
    ${CREATE[framework]}
    extend(program, extras); ${code} program.parse();`,
  );
  const script = sandbox.script('app.mjs', entry);
  sandbox.run('chmod', ['+x', script]);
  symlinkSync(script, join(sandbox.bin, 'app'));
  const install = (shell = 'bash') => expect(sandbox.run('app', ['completion', 'install', shell]).status).toBe(0);
  const takeLoads = () => {
    const { length } = readFileSync(log);
    sandbox.write('loaded', '');
    return length;
  };
  const ask = (words, { shell = 'bash', program = 'app', flag = '--generate-shell-completion', ...options } = {}) => {
    takeLoads();
    const request = [flag, `v1:complete:${shell}`, ...['app', ...words].map((word) => `:${word}`), '--help'];
    const { stdout, status } = sandbox.run(program, request, options);
    return { stdout, status, isEarly: takeLoads() === 0 };
  };
  return { sandbox, script, install, ask, takeLoads };
}
