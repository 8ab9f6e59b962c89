import { cpSync, existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { installPackages } from '../../support/packages.js';
import { closing, sandboxForTest } from '../../support/per-test.js';
import { openSession, prepareHome } from '../../support/session.js';
import { BASH_COMPLETION, findTool, isMissing, ROOT, WALKERS } from '../../support/tools.js';

// Follows docs/generate.md with a package that is packed, and then installed globally.

const MANUAL = readFileSync(join(ROOT, 'docs/generate.md'), 'utf8');
const block = (language) => new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms').exec(MANUAL)[1];
const usersLine = (shell) => new RegExp(`^app-completion ${shell} .*`, 'm').exec(block('sh'))[0];
const placesOf = (start) =>
  new RegExp(`^\\| \`(${start}\\S+)\` +\\| \`?(\\S*?)\`? +\\| \`(\\S+)\``, 'm').exec(MANUAL).slice(1);

const NEW_NODE = join(ROOT, '.shells/node/26');
const NPMS = {
  11: join(NEW_NODE, 'lib/node_modules/npm/bin/npm-cli.js'),
  12: join(installPackages('test/field/launchers'), 'npm12/bin/npm-cli.js'),
};

/** The prefix has characters that each shell must quote. */
function installed(version = 12) {
  const sandbox = sandboxForTest();
  const script = sandbox.script(
    'cli.js',
    `#!/usr/bin/env node
const { program, Option } = require('commander');
program.name('app').version('1.0.0');
program.command('deploy').addOption(new Option('--env <name>').choices(['staging']));
${block('js')}
program.parse();`,
  );
  const project = dirname(script);
  sandbox.write('project/package.json', block('json'));
  sandbox.write('project/.gitignore', 'share\n');
  symlinkSync(join(ROOT, 'dist/bin.cjs'), join(sandbox.bin, 'tabwright'));
  const prefix = sandbox.path("José’s $HOME's prefix");
  const npm = (...args) =>
    sandbox.run(join(NEW_NODE, 'bin/node'), [NPMS[version], '--offline', ...args], { cwd: project });
  expect(npm('pack').status).toBe(0);
  expect(npm('install', '--global', '--prefix', prefix, './app-1.0.0.tgz').status).toBe(0);
  rmSync(join(sandbox.bin, 'tabwright'));
  rmSync(join(project, 'share'), { recursive: true });
  const folder = join(prefix, 'lib/node_modules/app');
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  symlinkSync(join(prefix, 'bin/app-completion'), join(sandbox.bin, 'app-completion'));
  sandbox.command('app', script);
  return { sandbox, prefix, share: join(folder, 'share'), npm };
}

async function expectCompletes(sandbox, shell, env) {
  const session = await closing(openSession(sandbox, shell, env));
  expect(await session.enter('app dep↹ --env st↹')).toEqual(['deploy', '--env', 'staging']);
}

describe.skipIf(!existsSync(NEW_NODE) && !process.env.CI)('a package with generated files', () => {
  test.for(WALKERS)("the user's line works in %s, and is silent once the package is gone", async (shell, { skip }) => {
    if (isMissing(shell)) skip();
    const { sandbox, prefix } = installed();
    const own = prepareHome(sandbox, shell);
    const file =
      shell === 'powershell' ? sandbox.write(join(dirname(own), 'Microsoft.PowerShell_profile.ps1'), '') : own;
    writeFileSync(file, `${readFileSync(file, 'utf8')}# The last line has no end`);
    expect(sandbox.run(findTool(shell), ['-c', usersLine(shell)])).toMatchObject({ status: 0, stderr: '' });
    await expectCompletes(sandbox, shell);
    rmSync(prefix, { recursive: true });
    const load = shell === 'powershell' ? `. '${file}'` : `source '${file}'`;
    expect(sandbox.run(findTool(shell), ['-c', load])).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test("the program's own command prints the same line", () => {
    const { sandbox, prefix } = installed();
    const { stdout } = sandbox.run(join(prefix, 'bin/app'), ['completion', 'zsh']);
    expect(stdout).toMatch(/^if \[ -r .*_app'; fi\n$/);
    expect(stdout).toBe(sandbox.run('app-completion', ['zsh']).stdout);
  });

  test('the check fails for a stale README, and not for a new version', () => {
    const { sandbox, npm } = installed();
    symlinkSync(join(ROOT, 'dist/bin.cjs'), join(sandbox.bin, 'tabwright'));
    sandbox.write('project/README.md', block('markdown'));
    expect([npm('test').status, npm('run', 'docs').status]).toEqual([1, 0]);
    sandbox.write('project/cli.js', sandbox.read('project/cli.js').replace('1.0.0', '2.0.0'));
    expect(npm('test').status).toBe(0);
  });

  test.skipIf(isMissing('mandoc'))('npm 11 links the man page, and npm 12 does not', () => {
    const page = (version) => join(installed(version).prefix, 'share/man/man1/app.1');
    expect(existsSync(page(12))).toBe(false);
    const linked = page(11);
    expect(readFileSync(linked, 'utf8')).toContain('app \\- Puts a site online');
    const { stdout } = sandboxForTest().run('mandoc', ['-Tlint', linked]);
    expect(stdout.trim().split('\n')).toEqual([expect.stringContaining('missing date')]);
  });

  test.skipIf(isMissing('bash-completion', 'zsh', 'fish') || !existsSync('/etc/debian_version'))(
    "a packager's copies lie where the shells look",
    async () => {
      const { sandbox, share } = installed();
      const root = sandbox.path('root');
      const copy = (file, folder) => cpSync(join(share, file), join(root, folder, basename(file)));
      const [zsh, zshFolder] = placesOf('zsh');
      expect(sandbox.run('zsh', ['-fc', 'print -l $fpath']).stdout).toContain(`/usr/share/${zshFolder}\n`);
      copy(zsh, zshFolder);
      prepareHome(sandbox, 'zsh', `fpath+=(${root}/${zshFolder}); autoload -Uz compinit; compinit -u`);
      await expectCompletes(sandbox, 'zsh');
      for (const shell of ['bash', 'fish']) {
        copy(...placesOf(shell));
        prepareHome(sandbox, shell, shell === 'bash' ? `source ${BASH_COMPLETION}` : '');
        await expectCompletes(sandbox, shell, { XDG_DATA_DIRS: root });
      }
      // Homebrew's bash-completion reads this folder whole, at start-up.
      const [bash, , brewFolder] = placesOf('bash');
      copy(bash, brewFolder);
      await expectCompletes(sandbox, 'bash', { BASH_COMPLETION_COMPAT_DIR: join(root, brewFolder) });
    },
  );
});
