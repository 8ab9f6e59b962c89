import { cpSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { installPackages } from '../../support/packages.js';
import { Sandbox } from '../../support/sandbox.js';
import { ROOT } from '../../support/tools.js';
import { kindOf } from '../../support/versions.js';

export const TOOLS = installPackages('test/field/hosts');

/** Copies a package of this checkout, and what it depends on. A link would let a bundler see all the others. */
function copyPackage(name, project, from = ROOT) {
  const source = join(from, 'node_modules', name);
  if (!existsSync(source)) return copyPackage(name, project, dirname(from));
  const copy = join(project, relative(ROOT, source));
  if (existsSync(copy)) return;
  cpSync(source, copy, { recursive: true, filter: (path) => path !== join(source, 'node_modules') });
  const { dependencies = {} } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  for (const other of Object.keys(dependencies)) copyPackage(other, project, source);
}

/** A sandbox for the whole file, whose working folder has the packed tarball and these packages installed. */
export function projectWith(packages) {
  const sandbox = new Sandbox();
  beforeAll(() => {
    const modules = join(sandbox.cwd, 'node_modules');
    const packed = sandbox.run('npm', ['pack', '--ignore-scripts', '--silent', ROOT], { cwd: sandbox.root });
    mkdirSync(join(modules, 'tabwright'), { recursive: true });
    const tarball = sandbox.path(packed.stdout.trim().split('\n').at(-1));
    expect(sandbox.run('tar', ['xzf', tarball, '--strip-components=1', '-C', join(modules, 'tabwright')]).status).toBe(
      0,
    );
    for (const name of packages) copyPackage(name, sandbox.cwd);
    const dependencies = Object.fromEntries(['tabwright', ...packages].map((name) => [name, '*']));
    sandbox.write('work/package.json', JSON.stringify({ name: 'app', dependencies }));
  });
  afterAll(() => sandbox.remove());
  return sandbox;
}

const PROGRAMS = {
  commander: {
    names: '{ Command }',
    create: `const cli = new Command('app');
      cli.command('go').description('Go somewhere').argument('[where]').option('--via <road>', 'The road').action(act);`,
    parse: 'cli.parseAsync()',
  },
  yargs: {
    names: 'yargs',
    create: `const cli = yargs(process.argv.slice(2)).scriptName('app').version(false);
      cli.command('go [where]', 'Go somewhere', { via: { type: 'string', requiresArg: true, describe: 'The road' } }, act);`,
    parse: 'cli.parseAsync()',
  },
  cac: {
    names: '{ cac }',
    create: `const cli = cac('app').help();
      cli.command('go [where]', 'Go somewhere').option('--via <road>', 'The road').action(act);`,
    parse: 'cli.parse()',
  },
};

/**
 * Writes a host, as `mjs` or `cjs`, and gives its path. With PLAIN set, it is not enhanced.
 * With `usesCore`, it has the core and three parts in place of the full entry.
 */
export function writeProgram(sandbox, framework, format, usesCore = false) {
  const kind = kindOf(framework);
  const { names, create, parse } = PROGRAMS[kind];
  const load = (what, from) =>
    format === 'mjs' ? `import ${what} from '${from}';` : `const ${what} = require('${from}');`;
  const parts = usesCore ? ['help', 'helpForms', 'completion'] : [];
  return sandbox.write(
    `work/${framework}${usesCore ? '-core' : ''}.${format}`,
    `${load(names, framework)}
    ${load('{ enhance, extend }', `tabwright/${kind}${usesCore ? '/core' : ''}`)}
    ${parts.map((part) => load(`{ ${part} }`, `tabwright/${part.replace('F', '-f')}`)).join('\n')}
    if (process.env.TERMINAL) process.stdout.isTTY = true;
    const act = () => console.log('ACTION');
    ${create}
    if (!process.env.PLAIN) enhance(cli${usesCore ? `, { use: [${parts}] }` : ''});
    extend(cli, {
      go: { details: '**Bold** 日本' },
      'go <where>': { complete: () => ['home'] },
      'go --via': { complete: () => new Promise((resolve) => setTimeout(resolve, 20, ['lane'])) },
    });
    (async () => {
      try { await ${parse}; } catch (error) { console.error(error.message); process.exitCode = 1; }
    })();`,
  );
}

/** A normal run, help and its forms, a usage error, a script, an install, and both kinds of predictor. */
export function expectWorks(run, framework) {
  const printed = (stdout) => ({ status: 0, stdout, stderr: '' });
  expect(run(['go'])).toEqual(printed('ACTION\n'));
  expect(run(['go', '--help'])).toEqual(
    printed(expect.stringMatching(/^Go somewhere\n.*Bold.* 日本.*Usage: app go .*The road/s)),
  );
  expect(run(['--help'], { TERMINAL: '1' }).stdout).toContain('\u001b[');
  expect(JSON.parse(run(['go', '--help=json']).stdout).name).toBe('go');
  expect(run(['--help=man'])).toEqual(printed(expect.stringMatching(/^\.TH.*The road/s)));
  const error = {
    commander: /argument missing.*app go --help/s,
    yargs: /^Options$.*Not enough/ms,
    cac: /value is missing/,
  };
  expect(run(['go', '--via'])).toEqual({
    status: 1,
    // In Bun, yargs's empty line goes here.
    stdout: expect.stringMatching(/^\n?$/),
    stderr: expect.stringMatching(error[kindOf(framework)]),
  });
  expect(run(['completion', 'zsh'])).toEqual(printed(expect.stringMatching(/^#compdef app\n.*The road/s)));
  expect(run(['completion', 'install', 'fish'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('app.fish'),
  });
  expect(run(['go', '--generate-shell-completion'])).toEqual(printed('home\n'));
  expect(run(['go', '--via', '--generate-shell-completion'])).toEqual(printed('lane\n'));
}
