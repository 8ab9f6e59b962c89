import { existsSync, linkSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { addTool, writeManifest } from '../launchers/project.js';
import { sandboxForTest } from '../support/per-test.js';
import { isMissing, ROOT } from '../support/tools.js';
import { linkCheckout } from './checkout.js';
import { installed } from './installed.js';
import { waitForTables } from './patience.js';
import { programSource, putProgram } from './program.js';

const LOADER = '.local/share/bash-completion/completions/app';

/** What a TAB after `<command> x` offers in a new bash. */
function offered(sandbox, command = 'app', env = {}) {
  const tab = `. ~/${LOADER}; COMP_LINE="$0 x"; COMP_POINT=\${#COMP_LINE}; _tabwright_app_load "$0" x; echo $COMPREPLY`;
  return sandbox.run('bash', ['-c', tab, command], { env }).stdout.trim();
}

const cached = (sandbox, ...path) => join(sandbox.home, '.cache/tabwright/app', ...path);

describe.skipIf(isMissing('bash'))('the cache', () => {
  test.each(['commander/kiln', 'yargs/strata', 'cac/lumen'])('is current after an install of %s', (example) => {
    const sandbox = sandboxForTest();
    const program = sandbox.command(basename(example), join(ROOT, `examples/${example}.js`));
    sandbox.run(program, ['completion', 'install', 'bash']);
    expect(readdirSync(cached(sandbox, '..', basename(example)))).toHaveLength(1);
    expect(sandbox.run(program, ['completion', 'status', 'bash']).stdout).toContain('current, loaded');
  });

  test('every source file of the package counts, but for its tests', () => {
    const sandbox = installed('bash', {
      put(sandbox) {
        linkCheckout(sandbox, 'module');
        sandbox.write('checkout/test/cli.test.js', '');
      },
    });
    sandbox.write('checkout/test/cli.test.js', '// edited');
    expect([offered(sandbox), sandbox.takeRequests()]).toEqual(['x-one', []]);
    sandbox.write('checkout/dist/word.js', "export default 'two';");
    expect(offered(sandbox)).toBe('x-two');
  });

  test.each(['spec', 'docs', 'examples'])('so does one in the folder %s, from which a program may import', (folder) => {
    const sandbox = installed('bash', {
      put(sandbox) {
        linkCheckout(sandbox, 'module');
        sandbox.write(`checkout/${folder}/word.js`, "export default 'one';");
        sandbox.write('checkout/dist/word.js', `export { default } from '../${folder}/word.js';`);
      },
    });
    sandbox.write(`checkout/${folder}/word.js`, "export default 'two';");
    expect(offered(sandbox)).toBe('x-two');
  });

  test('so does a source file of another package of the workspace', () => {
    const sandbox = installed('bash', {
      put(sandbox) {
        linkCheckout(sandbox, 'module');
        writeManifest(sandbox, sandbox.path('checkout'), {
          name: 'app',
          type: 'module',
          bin: 'bin/app.js',
          dependencies: { words: '*' },
        });
        // An editor may have saved it with a byte-order mark.
        sandbox.write('checkout/package.json', `\ufeff${sandbox.read('checkout/package.json')}`);
        writeManifest(sandbox, sandbox.path('words'), { name: 'words', type: 'module' });
        sandbox.write('words/word.js', "export default 'one';");
        mkdirSync(sandbox.path('checkout/node_modules'));
        symlinkSync(sandbox.path('words'), sandbox.path('checkout/node_modules/words'));
        sandbox.write('checkout/dist/word.js', "export { default } from 'words/word.js';");
      },
    });
    sandbox.write('words/word.js', "export default 'two';");
    expect(offered(sandbox)).toBe('x-two');
  });

  test('a file that is saved while the program runs is read again', () => {
    const save = (sandbox) => {
      const file = JSON.stringify(sandbox.path('checkout/dist/word.js'));
      return `if (word === 'one') fs.writeFileSync(${file}, "module.exports = 'two'");`;
    };
    const sandbox = installed('bash', { put: (sandbox) => linkCheckout(sandbox, 'commonjs', save(sandbox)) });
    expect(offered(sandbox)).toBe('x-two');
  });

  test("a package manager's shim costs a new shell no request, and needs no link", () => {
    const sandbox = installed('bash', {
      put: (sandbox) => {
        putProgram(sandbox, 'one', { folder: 'lib/node_modules/app' });
        const shim = '#!/bin/sh\nbasedir=$(dirname "$0")\nexec node "$basedir/../lib/node_modules/app/app" "$@"\n';
        sandbox.write('bin/app', shim, 0o755);
      },
    });
    for (const link of ['program', 'script']) rmSync(cached(sandbox, readdirSync(cached(sandbox))[0], link));
    expect([offered(sandbox), sandbox.takeRequests()]).toEqual(['x-one', []]);
    putProgram(sandbox, 'two', { folder: 'lib/node_modules/app' });
    expect(offered(sandbox)).toBe('x-two');
  });

  test('projects that share the entry file through a hard link share no table', () => {
    const sandbox = installed('bash');
    const entry = sandbox.write('store/entry', "#!/usr/bin/env node\nrequire('./cli.js');", 0o755);
    for (const word of ['left', 'right']) {
      sandbox.write(`work/${word}/node_modules/app/cli.js`, programSource(sandbox, word));
      linkSync(entry, sandbox.path(`work/${word}/node_modules/app/entry`));
      mkdirSync(sandbox.path(`work/${word}/node_modules/.bin`));
      symlinkSync('../app/entry', sandbox.path(`work/${word}/node_modules/.bin/app`));
      expect(offered(sandbox, `${word}/node_modules/.bin/app`)).toBe(`x-${word}`);
    }
  });

  test('a new table removes cached values, and the tables of executables that are gone', () => {
    const sandbox = installed('bash');
    const other = putProgram(sandbox, 'other', { folder: 'other' });
    expect(offered(sandbox, other)).toBe('x-other');
    rmSync(other);
    sandbox.write(cached(sandbox, 'bash-values/some'), '');
    putProgram(sandbox, 'two');
    expect(offered(sandbox)).toBe('x-two');
    expect(readdirSync(cached(sandbox))).toEqual([expect.stringMatching(/%bin%app$/)]);
  });

  test('a new table of any program removes the tables of projects that are gone', () => {
    const sandbox = installed('bash');
    symlinkSync(join(ROOT, 'dist/bin.cjs'), sandbox.path('bin/tabwright'));
    addTool(sandbox, sandbox.path('global'), 'lathe');
    symlinkSync(sandbox.path('global/node_modules/lathe/cli.js'), sandbox.path('bin/lathe'));
    for (const cwd of ['kept', 'deleted'].map((name) => sandbox.path(name))) {
      writeManifest(sandbox, cwd, {});
      for (const what of ['.', 'lathe']) sandbox.run('tabwright', ['install', what, '-s', 'bash'], { cwd });
    }
    const tables = () => readdirSync(cached(sandbox, '../lathe')).map((name) => /kept|deleted/.exec(name)[0]);
    expect(tables().sort()).toEqual(['deleted', 'kept']);
    rmSync(sandbox.path('deleted'), { recursive: true });
    putProgram(sandbox, 'two');
    expect([offered(sandbox), tables()]).toEqual(['x-two', ['kept']]);
  });

  test('in Git Bash, Node gets the paths that cygpath gives, and uninstall finds the cache', () => {
    const sandbox = sandboxForTest();
    const env = { LOCALAPPDATA: sandbox.path('local') };
    waitForTables(sandbox);
    symlinkSync(sandbox.root, sandbox.path('drive'));
    sandbox.write('bin/cygpath', `#!/bin/sh\necho "${sandbox.path('drive')}\${3#${sandbox.root}}"\n`, 0o755);
    const log = `fs.writeFileSync('${sandbox.path('words')}', args.slice(2, 4).join(' '));\nconst { enhance`;
    sandbox.write('bin/app', programSource(sandbox, 'one').replace('const { enhance', log), 0o755);
    sandbox.run('app', ['completion', 'install', 'bash'], { env });
    rmSync(cached(sandbox), { recursive: true });
    expect(offered(sandbox, 'app', env)).toBe('x-one');
    expect(readFileSync(sandbox.path('words'), 'utf8')).toMatch(/^:\S+\/drive\/bin\/app :\S+\/drive\/\S+\/\.cache\//);
    sandbox.run('app', ['completion', 'uninstall', 'bash'], { env });
    expect([sandbox.snapshot(), existsSync(env.LOCALAPPDATA)]).toEqual([{}, false]);
  });
});
