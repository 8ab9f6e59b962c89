// The options that a script's first line, or the program that starts it, gives to Node.
import { expect, test } from 'vitest';
import { commandAt, flagsOf, invitingScript, withTabwright } from './command.js';

/** Reads the script that `write` makes. The user's folder must stay empty. */
function specOf(write) {
  const { sandbox, tabwright } = withTabwright();
  const { stdout, stderr } = tabwright('spec', write(sandbox));
  expect([stderr, sandbox.snapshot(sandbox.cwd)]).toEqual(['', {}]);
  return JSON.parse(stdout);
}

const CLEAN = invitingScript(`try { fs.writeFileSync('litter', ''); } catch {}
  console.log('Usage: clean [--deep]');`);

test('a script that is named by its path runs with the options of its first line', () => {
  const spec = specOf((sandbox) => {
    sandbox.write('set up.cjs', 'globalThis.isSetUp = true;');
    const shebang = '#!/usr/bin/env -S node --expose-gc --require "../set up.cjs"';
    return sandbox.write('app.mjs', `${shebang}\ngc(isSetUp);\n${CLEAN}`);
  });
  expect(flagsOf(commandAt(spec, 'clean'))).toEqual(['--deep']);
});

const UNSAFE = [
  '--experimental-permission --allow-fs-read * --allow-fs-write *',
  '--allow-child-process --allow-fs-write=*',
  '--experimental-config-file settings',
  '--trace-event-categories node',
  '--log-all',
  '--build-snapshot',
];

test.each(UNSAFE)('%s is dropped from the first line, with its value', (options) => {
  const spec = specOf((sandbox) => sandbox.write('app.mjs', `#!/usr/bin/env -S node ${options}\n${CLEAN}`));
  expect(flagsOf(commandAt(spec, 'clean'))).toEqual(['--deep']);
});

test.each(UNSAFE)('%s is dropped from a call of Node, and the arguments of its script are kept', (options) => {
  const spec = specOf((sandbox) => {
    const early = sandbox.write('early.cjs', '');
    const script = sandbox.write('clean.cjs', "console.log('Usage: clean [' + process.argv[2] + ']');");
    const args = ['-r', early, ...options.split(' '), script, '--allow-dust', '--help'];
    return sandbox.write('app.mjs', invitingScript(`spawnSync(process.execPath, ${JSON.stringify(args)});`));
  });
  expect(flagsOf(commandAt(spec, 'clean'))).toEqual(['--allow-dust']);
});
