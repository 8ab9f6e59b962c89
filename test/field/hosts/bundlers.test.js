import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { expectWorks, projectWith, TOOLS, writeProgram } from './project.js';
import { BUN, nodeVersion } from './runtimes.js';

const sandbox = projectWith(['commander', 'commander15', 'yargs17', 'cac6', 'cac']);

function succeed(command, args) {
  const { status, stdout, stderr } = sandbox.run(command, args);
  expect(status, stdout + stderr).toBe(0);
}

/** Runs a script that can require the bundlers. */
function withTools(source) {
  const script = `const tool = require('module').createRequire(${JSON.stringify(`${TOOLS}/`)});\n${source}`;
  succeed(process.execPath, [sandbox.write('work/bundle.cjs', script)]);
}

const ROLLDOWN = createRequire(import.meta.url).resolve('rolldown');
const formatOf = (file) => (file.endsWith('.mjs') ? 'esm' : 'cjs');

// Each bundles `entry` into `folder`, which has no node_modules above it, and gives the file to run.
const BUNDLERS = {
  esbuild(entry, _folder, file) {
    const options = { bundle: true, minify: true, platform: 'node', format: formatOf(entry), logLevel: 'silent' };
    const { warnings } = buildSync({ ...options, entryPoints: [entry], outfile: file });
    expect(warnings.filter(({ location }) => location.file.includes('tabwright/dist'))).toEqual([]);
    return file;
  },
  tsup(entry, folder, file) {
    const options = { entry: { app: entry }, outDir: folder, format: formatOf(entry), silent: true, config: false };
    withTools(`tool('tsup').build({ ...${JSON.stringify(options)}, noExternal: [/^(?!marked)/],
      outExtension: () => ({ js: '${file.slice(-4)}' }) });`);
    return file;
  },
  rollup(entry, _folder, file) {
    withTools(`const plugins = [tool('@rollup/plugin-node-resolve').nodeResolve(), tool('@rollup/plugin-commonjs')()];
      tool('rollup').rollup({ input: '${entry}', plugins }).then((bundle) => bundle.write({ file: '${file}', format: '${formatOf(entry)}' }));`);
    return file;
  },
  rolldown(entry, _folder, file) {
    const options = { input: entry, platform: 'node', output: { file, format: formatOf(entry) }, logLevel: 'silent' };
    withTools(`import(${JSON.stringify(ROLLDOWN)}).then(({ build }) => build(${JSON.stringify(options)}));`);
    return file;
  },
  webpack(entry, folder) {
    withTools(`tool('webpack')({ entry: '${entry}', mode: 'production', target: 'node', optimization: { minimize: false },
      output: { path: '${folder}', filename: 'app.cjs' } }, (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
      });`);
    return join(folder, 'app.cjs');
  },
  ncc(entry, folder) {
    succeed(process.execPath, [join(TOOLS, '@vercel/ncc/dist/ncc/cli.js'), 'build', entry, '--no-cache', '-o', folder]);
    return join(folder, `index${entry.slice(-4)}`);
  },
};

describe.each(Object.keys(BUNDLERS))('bundled by %s', (bundler) => {
  test.each([
    ['commander15', 'mjs', false],
    ['commander', 'cjs', false],
    ['yargs17', 'cjs', false],
    ['cac', 'mjs', true],
    ['cac6', 'cjs', true],
  ])('%s as %s; through its core: %s', (framework, format, usesCore) => {
    const folder = sandbox.path(`${bundler}-${framework}-${usesCore}`);
    const entry = writeProgram(sandbox, framework, format, usesCore);
    const file = BUNDLERS[bundler](entry, folder, join(folder, `app.${format}`));
    expectWorks((args, env) => sandbox.node(file, args, { env, cwd: folder }), framework);
  });
});

test.each(['commander', 'cac'])('%s compiled by Bun', (framework) => {
  const file = sandbox.path(`compiled-${framework}/app`);
  succeed(BUN, ['build', '--compile', writeProgram(sandbox, framework, 'mjs'), '--outfile', file]);
  expectWorks((args, env) => sandbox.run(file, args, { env, cwd: sandbox.root }), framework);
});

test('a CommonJS bundle works on Node 18, which cannot load a built-in module without require', () => {
  const folder = sandbox.path('old');
  const file = BUNDLERS.esbuild(writeProgram(sandbox, 'cac6', 'cjs'), folder, join(folder, 'app.cjs'));
  expectWorks((args, env) => sandbox.run(nodeVersion('18'), [file, ...args], { env }), 'cac6');
});
