import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sandboxForTest } from './per-test.js';
import { ROOT } from './tools.js';

/** A sandbox with `fixtures/values-app.cjs` on PATH as `app`. */
export function valuesApp() {
  const sandbox = sandboxForTest();
  const script = sandbox.script('app.cjs', readFileSync(join(ROOT, 'test/fixtures/values-app.cjs')));
  sandbox.command('app', script);
  const log = sandbox.path('calls');
  return {
    sandbox,
    script,
    /** The `current` that each call of a cached predictor got. */
    calls: () => (existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n').map(JSON.parse) : []),
    /** As a script asks; `lines` are those inside the frame. */
    ask(words, { shell = 'elvish', reply = '2', ...options } = {}) {
      const request = [`v1:complete:${shell}`, ...['app', ...words].map((word) => `:${word}`)];
      const env = { TABWRIGHT_REPLY: reply };
      const { status, stdout } = sandbox.node(script, ['--generate-shell-completion', ...request], { env, ...options });
      return { status, lines: stdout.split('\n').slice(2, -2) };
    },
  };
}
