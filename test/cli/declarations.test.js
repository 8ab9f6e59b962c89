// Programs whose parser has no tree to read: the page gives the descriptions, and the parser's declarations the values.
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { installPackages } from '../support/packages.js';
import { commandAt, flagsOf, withTabwright } from './command.js';

let modules;
beforeAll(() => {
  modules = installPackages('test/published');
});

const PAGE = JSON.stringify('Usage: kiln\n\nOptions:\n  --shelf  Where\n  --slow  Gently\n  --no-glaze  Bare');

function specOf(source, prepare = (file) => file) {
  const { sandbox, tabwright } = withTabwright();
  const { stdout, stderr } = tabwright('spec', prepare(sandbox.script('kiln.mjs', source), sandbox));
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const takesOf = ({ flags }) => Object.fromEntries(flags.map(({ names, takes }) => [names, takes]));
const from = (file) => JSON.stringify(join(modules, file));

const PROGRAMS = {
  parseArgs: () => `import { parseArgs } from 'node:util';
    const options = { shelf: { type: 'string', short: 's' }, slow: { type: 'boolean' }, cone: { type: 'string' } };
    try { parseArgs({ options }); } catch { console.log(${PAGE}); }`,
  meow: () => `import meow from ${from('meow/build/index.js')};
    meow(${PAGE}, { importMeta: import.meta, description: false, flags: {
      shelf: { type: 'string', shortFlag: 's', choices: ['low', 'high'] },
      slow: { type: 'boolean' }, glaze: { type: 'boolean', default: true }, cone: { type: 'number' } } });`,
  arg: () => `import arg from ${from('arg/index.js')};
    arg({ '--shelf': String, '-s': '--shelf', '--slow': arg.COUNT, '--cone': Number }, { permissive: true });
    console.log(${PAGE});`,
};

test.each(Object.keys(PROGRAMS))('%s tells the values, short names and flags that the page leaves out', (parser) => {
  const spec = specOf(PROGRAMS[parser]());
  expect(takesOf(spec)).toEqual({ '-s,--shelf': 1, '--slow': 0, '--no-glaze': 0, '--cone': 1 });
  expect(spec.flags[0].description).toBe('Where');
  expect(spec.flags[0].choices).toEqual(parser === 'meow' ? ['low', 'high'] : undefined);
});

test.each(['meow', 'arg'])('%s is caught in a minified bundle', async (parser) => {
  const { buildSync } = await import('esbuild');
  const spec = specOf(PROGRAMS[parser](), (file, sandbox) => {
    const outfile = sandbox.path('bundle/kiln.mjs');
    buildSync({ entryPoints: [file], outfile, bundle: true, minify: true, format: 'esm', platform: 'node' });
    return outfile;
  });
  expect(takesOf(spec)).toMatchObject({ '-s,--shelf': 1, '--cone': 1 });
});

test("sade's defaults tell values from switches, also on a command's page", () => {
  const spec = specOf(`import sade from ${from('sade/lib/index.js')};
    sade('kiln').command('fire').describe('Fire it').option('-s, --shelf', 'Where', 'auto').option('--cone', 'Heat', 0)
      .option('--slow', 'Gently', false).option('--vent', 'Air').action(() => {}).parse(process.argv);`);
  expect(takesOf(commandAt(spec, 'fire'))).toMatchObject({ '-s,--shelf': 1, '--cone': 1, '--slow': 0, '--vent': 0 });
});

test.each([
  ['nothing else', ''],
  ['a default command', ".command('load', 'Load it', { default: true })"],
  ['a command of the first word', ".command('shelf', 'List them')"],
])("sade's commands of several words are read, beside %s", (_, more) => {
  const spec = specOf(`import sade from ${from('sade/lib/index.js')};
    sade('kiln').command('fire', 'Fire it').command('shelf add <name>', 'Add one', { alias: 'sa' }).option('--high')
      .command('shelf drop', 'Drop one').command('vent top open').option('--wide')${more}.parse(process.argv);`);
  expect(commandAt(spec, 'shelf').commands.map(({ name, commands }) => commands ?? name)).toEqual(['add', 'drop']);
  expect(flagsOf(commandAt(spec, 'shelf', 'add'))).toEqual(['--high', '-h', '--help']);
  expect(flagsOf(commandAt(spec, 'vent', 'top', 'open'))).toEqual(['--wide', '-h', '--help']);
});

test("the commands of a library's sade are not the program's", () => {
  const spec = specOf(`import sade from ${from('sade/lib/index.js')};
    sade('other').command('fire up');
    console.log('Commands:\\n  fire  Fire it\\n  cool  Cool it');`);
  expect(spec.commands.map(({ name, commands }) => commands ?? name)).toEqual(['fire', 'cool']);
});

test("meow's choices reach a flag whose key has capitals in a row", () => {
  const { flags } = specOf(`import meow from ${from('meow/build/index.js')};
    meow('Options:\\n  --base-url  Where', { importMeta: import.meta, description: false, flags: {
      baseURL: { type: 'string', choices: ['near', 'far'] }, useHTTPProxy: { type: 'string', choices: ['on', 'off'] } } });`);
  expect(flags.map(({ names, choices }) => `${names} ${choices}`)).toEqual([
    '--base-url near,far',
    '--use-http-proxy on,off',
  ]);
});

test.each([
  [true, ['--slow', '--fan']],
  [false, []],
])('with allowNegative %s, the switches that gain a --no- form are %j', (allowNegative, expected) => {
  const { flags } = specOf(`import { parseArgs } from 'node:util';
    const switches = ['slow', 'glaze', 'fan', 'no-lid', 'help'].map((name) => [name, { type: 'boolean' }]);
    parseArgs({ allowNegative: ${allowNegative}, options: { shelf: { type: 'string' }, ...Object.fromEntries(switches) } });
    console.log(${PAGE} + '\\n  --glaze  Coated');`);
  expect(flags.filter(({ negatable }) => negatable).flatMap(({ names }) => names)).toEqual(expected);
});

test('a declared switch stays one, whatever its default looks like', () => {
  const spec = specOf(`import { parseArgs } from 'node:util';
    parseArgs({ options: { metric: { type: 'boolean' }, help: { type: 'boolean' } } });
    console.log('Options:\\n  --metric  Use it (default: imperial)');`);
  expect(takesOf(spec)['--metric']).toBe(0);
});

test.each([
  [
    'a parse of other words',
    `parseArgs({ args: [], options: { shelf: { type: 'string' }, slow: { type: 'string' } } })`,
  ],
  ["a library's parse", `parseArgs({ strict: false, options: { trace: { type: 'string' } } })`],
  ['a table of handlers', `Object.keys({ '--shelf': () => {}, '--slow': () => {}, '--cone': () => {} })`],
  ['an object that throws when it is read', `Object.keys({ get '--shelf'() { throw new Error('read'); } })`],
  ['a parser that is not known', `process.argv.includes('--shelf')`],
])('%s leaves the page as it is', (_, code) => {
  const spec = specOf(`import { parseArgs } from 'node:util'; ${code}; console.log(${PAGE});`);
  expect(takesOf(spec)).toEqual({ '--shelf': 0, '--slow': 0, '--no-glaze': 0 });
});

test("one parse for all commands corrects each command's flags, and gives it no other command's", () => {
  const spec = specOf(`import { parseArgs } from 'node:util';
    const names = ['cone', 'fan', 'shelf', 'clay'];
    const options = Object.fromEntries(names.map((name) => [name, { type: 'string' }]));
    const [command] = parseArgs({ options, strict: false }).positionals;
    console.log(command ? 'Options:\\n  --cone  Heat' : 'Commands:\\n  fire  Fire\\n\\nRun "kiln <command> --help".');`);
  expect(flagsOf(spec)).toEqual([]);
  expect(takesOf(commandAt(spec, 'fire'))).toEqual({ '--cone': 1 });
});

test('show lists the flags that only the parser knows after the page', () => {
  const { sandbox, tabwright } = withTabwright();
  const { stdout } = tabwright('show', sandbox.script('kiln.mjs', PROGRAMS.arg()));
  expect(stdout).toMatch(/^Usage: kiln\n.*--no-glaze {2}Bare\n\nMore options\n {2}--cone[^\n]*\n$/s);
});
