import { closing, sandboxForTest } from '../../support/per-test.js';
import { openSession, PROFILES, prepareHome } from '../../support/session.js';

export const UNIX = ['bash', 'zsh', 'fish'];

/** Calls of the predictors go to `../seen`, a line of JSON each. */
const SOURCE = `const { appendFileSync, existsSync } = require('node:fs');
const { CTX, SECONDS } = process.env;
function note({ flags, args, current }) {
  appendFileSync(process.env.HOME + '/../seen', JSON.stringify({ flags, args, current, CTX, SECONDS }) + '\\n');
  if (existsSync('broken')) throw new Error('broken');
  return ['alpha', 'beta'];
}
const value = (name, more) => ({ names: ['--' + name], takes: 1, ...more });
const run = ['lister', '', 'two words', '$HOME *', "it's\\ta\\nb"];
require('tabwright').serveCompletion({
  name: 'app',
  args: [{ name: 'words', variadic: true, complete: 'none' }],
  flags: [
    { names: ['--dry-run'] },
    { names: ['--secret-run'], hidden: true },
    value('file', { complete: 'files' }),
    value('dir', { complete: 'directories' }),
    value('config', { complete: { extensions: ['toml'] } }),
    value('configs', { complete: { extensions: ['toml'] }, comma: true }),
    value('mode', { placeholder: 'speed', description: 'How fast', choices: ['quick one', 'slow'] }),
    value('steps', { placeholder: 'n', description: 'How many steps' }),
    value('message', { complete: () => ['one', 'two', { hint: 'Only the first two' }] }),
    value('key', { complete: note }),
    value('pod', { complete: note, cache: 600 }),
    value('pods', { complete: note, cache: 600, comma: true }),
    value('branch', { complete: { run }, hint: 'Any branch' }),
    value('tag', { complete: { run }, cache: 600 }),
    value('brief', { complete: { run }, cache: 1 }),
  ],
});`;

/** A program `app` in a sandbox, and `open`, which starts a shell that completes it: by its script, or installed. */
export function program(shell, { before = '', after = '', installed = false } = {}) {
  const sandbox = sandboxForTest();
  sandbox.command('app', sandbox.script('app.cjs', SOURCE));
  if (installed) {
    const profile = prepareHome(sandbox, shell, before);
    sandbox.run('app', ['completion', 'install', shell]);
    sandbox.write(profile, `${sandbox.read(profile)}\n${after}\n`);
  } else {
    const script = sandbox.write(`script.${shell}`, sandbox.run('app', ['completion', shell]).stdout);
    prepareHome(sandbox, shell, [before, PROFILES[shell].load(script), after].join('\n'));
  }
  sandbox.takeRequests();
  return {
    sandbox,
    open: (env) => closing(openSession(sandbox, shell, env)),
    seen: () => sandbox.takeLines('seen').map((line) => JSON.parse(line)),
    /** Puts on PATH the command that `run` names. Its runs go to `../runs`. */
    lister: (body) => sandbox.write('bin/lister', `#!/bin/sh\necho >> "$HOME/../runs" ran\n${body}\n`, 0o755),
  };
}
