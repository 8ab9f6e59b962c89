import { cpSync, mkdirSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { completed, installed } from '../../install/installed.js';
import { programSource } from '../../install/program.js';
import { writeHost } from '../../support/hosts.js';
import { closing, sandboxForTest } from '../../support/per-test.js';
import { openSession, sessionWith } from '../../support/session.js';
import { isMissing, ROOT, WALKERS } from '../../support/tools.js';

/** Writes a file with a date in the past, as a restored backup has. Equal `age`s give equal dates. */
function putDated(sandbox, file, text, age) {
  const time = 1_600_000_000 - age;
  utimesSync(sandbox.write(file, text), time, time);
}

/** `app pods <pod>` offers the text of ~/my context, else of ./-context, else `y-none`. Each call is logged. */
function putPods(sandbox) {
  const source = programSource(sandbox, 'one').replace(
    'enhance(program)',
    `const files = [process.env.HOME + '/my context', '-context'];
    const complete = () => {
      fs.appendFileSync(${JSON.stringify(sandbox.path('calls'))}, 'call\\n');
      const file = files.find(fs.existsSync);
      return file ? fs.readFileSync(file, 'utf8').split(' ').filter(Boolean) : ['y-none'];
    };
    extend(program.command('pods').argument('<pod>'), { '<pod>': { complete, cache: 600, watch: ['~/my context', '-context'] } });
    enhance(program)`,
  );
  sandbox.write('bin/app', source, 0o755);
}

/** The command `x-<word>` is named by ./.apprc, else by a file in ~/plugins. The program then leaves the folder. */
function putPlugins(sandbox) {
  const source = programSource(sandbox, 'one')
    .replace(
      "program.command('x-one');",
      `const plugins = process.env.HOME + '/plugins';
      const [plugin = 'none'] = fs.existsSync(plugins) ? fs.readdirSync(plugins).sort() : [];
      program.command('x-' + (fs.existsSync('.apprc') ? fs.readFileSync('.apprc', 'utf8') : plugin));
      if (args[0] !== 'completion') process.chdir('/');`,
    )
    .replace('enhance(program)', "enhance(program, { completion: { watch: ['~/plugins', '.apprc'] } })");
  sandbox.write('bin/app', source, 0o755);
}

/** What two TABs in a row give, and how many lines they add to the log `name`. */
async function twice(session, sandbox, line, name) {
  const words = new Set([await completed(session, line), await completed(session, line)]);
  return [...words, sandbox.takeLines(name).length];
}

describe.each([...WALKERS, 'nushell', 'elvish'])('%s', (shell) => {
  test.skipIf(isMissing(shell))('cached values follow the watched paths, and an install clears them', async () => {
    const sandbox = installed(shell, { put: putPods });
    const session = await closing(openSession(sandbox, shell));
    const pods = () => twice(session, sandbox, 'app pods y↹', 'calls');
    expect(await pods()).toEqual(['y-none', 1]);
    putDated(sandbox, 'work/-context', 'y-here', 0);
    expect(await pods()).toEqual(['y-here', 1]);
    putDated(sandbox, 'home/my context', 'y-dev', 0);
    expect(await pods()).toEqual(['y-dev', 1]);
    putDated(sandbox, 'home/my context', 'y-prod', 10);
    expect(await pods()).toEqual(['y-prod', 1]);
    rmSync(sandbox.path('home/my context'));
    expect(await pods()).toEqual(['y-here', 1]);
    putDated(sandbox, 'work/-context', 'y-unseen', 0);
    expect(await pods()).toEqual(['y-here', 0]);
    sandbox.run('app', ['completion', 'install', shell]);
    expect(await pods()).toEqual(['y-unseen', 1]);
  });
});

describe.each(WALKERS)('%s', (shell) => {
  const it = test.skipIf(isMissing(shell));

  it("a spec file's command is cached only once it prints a value, and until its watched path changes", async () => {
    const sandbox = sandboxForTest();
    sandbox.command('app', 'unused');
    const args = [{ name: 'pod', complete: { run: ['cat', 'pods'] }, cache: 600, watch: ['context'] }];
    const spec = sandbox.write('app.json', JSON.stringify({ specVersion: 1, name: 'app', args }));
    const { stdout } = sandbox.node(join(ROOT, 'dist/bin.cjs'), ['script', spec, '--shell', shell]);
    sandbox.write('work/pods', '\n');
    const session = await closing(sessionWith(sandbox, shell, stdout));
    expect(await completed(session, 'app y↹')).toBe('y');
    sandbox.write('work/pods', 'y-one\n');
    expect(await completed(session, 'app y-↹')).toBe('y-one');
    sandbox.write('work/pods', 'y-two\n');
    expect(await completed(session, 'app y↹')).toBe('y-one');
    if (shell !== 'powershell') {
      mkdirSync(sandbox.path('work/context'));
      utimesSync(sandbox.path('work/context'), 1000, 1000);
      sandbox.write('work/pods', 'y-a\ny-b\n');
      await session.menu('app y-', ['y-a', 'y-b']);
      expect((await session.menu('app y-', ['y-a', 'y-b'])).forked).toBe(false);
    }
    sandbox.write('work/pods', 'y-three\n');
    sandbox.write('work/context/new', '');
    expect(await completed(session, 'app y↹')).toBe('y-three');
  });

  it('the table follows the watched paths, from the current folder too', async () => {
    const sandbox = installed(shell, { put: putPlugins });
    const session = await closing(openSession(sandbox, shell));
    const command = () => twice(session, sandbox, 'app x↹', 'requests');
    expect(await command()).toEqual(['x-none', 0]);
    sandbox.write('home/plugins/second', '');
    utimesSync(sandbox.path('home/plugins'), 1000, 1000);
    expect(await command()).toEqual(['x-second', 1]);
    sandbox.write('home/plugins/first', '');
    expect(await completed(session)).toBe('x-first');
    rmSync(sandbox.path('home/plugins'), { recursive: true });
    sandbox.takeRequests();
    expect(await command()).toEqual(['x-none', 1]);
    putDated(sandbox, 'work/.apprc', 'work', 0);
    putDated(sandbox, 'other/.apprc', 'other', 0);
    expect(await command()).toEqual(['x-work', 1]);
    await session.run('cd ../other');
    expect(await command()).toEqual(['x-other', 1]);
  });

  it('a released loader follows a watched path that exists, and is not upset by the others', async () => {
    const sandbox = installed(shell, { put: putPlugins });
    const ledger = JSON.parse(readFileSync(join(sandbox.home, '.local/share/tabwright/installed.json')));
    const [loader] = ledger.installations[0].files;
    cpSync(loader.replace(sandbox.home, join(ROOT, 'test/fixtures/released/install-2/home')), loader);
    const session = await closing(openSession(sandbox, shell));
    const command = () => twice(session, sandbox, 'app x↹', 'requests');
    expect(await command()).toEqual(['x-none', 0]);
    sandbox.write('home/plugins/second', '');
    utimesSync(sandbox.path('home/plugins'), 1000, 1000);
    putDated(sandbox, 'work/.apprc', 'work', 0);
    utimesSync(sandbox.path('bin/app'), 2000, 2000);
    expect(await command()).toEqual(['x-work', 1]);
    await session.run('cd ..');
    expect(await command()).toEqual(['x-work', 0]);
    sandbox.write('home/plugins/first', '');
    expect(await completed(session)).toBe('x-first');
  });
});

test.each(['commander', 'yargs', 'cac'])(
  '%s: an empty result is not cached, and a watched path counts',
  (framework) => {
    const sandbox = sandboxForTest();
    const { run } = writeHost(
      sandbox,
      framework,
      `const complete = () => fs.readFileSync('roads', 'utf8').split(' ').filter(Boolean);
    extend(cli, { 'go --via': { complete, cache: 600, watch: ['map'] } });
    enhance(cli, { completion: { watch: ['~/plugins'] } }).parse();`,
    );
    const roadsFrom = (text) => {
      sandbox.write('work/roads', text);
      const { stdout } = run(['--generate-shell-completion', 'v1:complete:elvish', ':app', ':go', ':--via', ':']);
      return stdout.match(/^road\d/gm);
    };
    expect([roadsFrom(''), roadsFrom('road1'), roadsFrom('road2')]).toEqual([null, ['road1'], ['road1']]);
    sandbox.write('work/map', '');
    expect(roadsFrom('road3')).toEqual(['road3']);
    const folder = sandbox.path('home/.cache/tabwright/app/bash%app');
    run(['--generate-shell-completion', 'v1:table:bash', `:${process.execPath}`, `:${folder}`]);
    expect(sandbox.read(join(folder, 'paths'))).toContain(`${sandbox.home}/plugins`);
  },
);
