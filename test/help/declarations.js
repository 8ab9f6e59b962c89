import fc from 'fast-check';
import { adapterFor } from '../support/versions.js';

// For each framework: a random declaration of one flag, the page that we make of it, and the real parser's reading of
// a line, as `{ value, operands }` or `{ error }`.

const maybe = (...values) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 });
const name = fc.constantFrom('port', 'dry-run', 'logLevel', 'baseURL', 'snake_case', 'ipv6', 'x-y-z');
const fallback = maybe('text', 5, true, false);
const WIDE = { help: { width: 400 }, completion: false };
export const MARK = 'DESCRIPTION';

function attempt(read) {
  try {
    return read();
  } catch (error) {
    return { error: error.message };
  }
}

function commander({ Command, Option }, enhance) {
  function build({ name, short, value, fallback, mandatory, env, negation }) {
    const program = new Command('app')
      .exitOverride()
      .configureOutput({ writeErr() {} })
      .argument('[words...]');
    const option = new Option(`${short ? '-s, ' : ''}--${name} ${value}`.trim(), MARK).makeOptionMandatory(mandatory);
    if (fallback !== undefined) option.default(fallback);
    if (env) option.env(env);
    if (negation === 'before') program.option(`--no-${name}`);
    program.addOption(option);
    if (negation === 'after') program.option(`--no-${name}`);
    return [program, option.attributeName()];
  }
  return {
    declaration: fc.record({
      name,
      short: fc.boolean(),
      value: fc.constantFrom(
        '',
        '',
        '<v>',
        '[v]',
        '<v...>',
        '[v...]',
        '<host>[:port]',
        '<id> [ids...]',
        '<K[=V]>',
        '<v[]>',
      ),
      fallback,
      mandatory: fc.boolean(),
      env: maybe('TRUTH_SETTING'),
      negation: maybe('before', 'after'),
    }),
    page: (declared) => enhance(build(declared)[0], WIDE).helpInformation(),
    parse: (declared, args) =>
      attempt(() => {
        const [program, key] = build(declared);
        program.parse(args, { from: 'user' });
        return { value: program.opts()[key], operands: program.args };
      }),
  };
}

function yargs({ default: create }, enhance) {
  function build({ name, prefix, settings, ...option }) {
    const given = Object.entries(option).filter(([, value]) => value !== undefined);
    const cli = create([])
      .locale('en')
      .version(false)
      .fail(false)
      .parserConfiguration(settings ?? {});
    if (prefix) cli.env(prefix);
    return cli.option(name, { ...Object.fromEntries(given), describe: MARK });
  }
  const typed = fc.oneof(
    fc.record({ default: fallback, requiresArg: maybe(true) }),
    fc.record({ type: fc.constant('boolean'), default: maybe(true, false) }),
    fc.record({ type: fc.constant('string'), default: maybe('text') }),
    fc.record({ type: fc.constant('number'), default: maybe(5) }),
    fc.record({ type: fc.constant('array'), default: maybe([], ['a', 'b']) }),
    fc.record({ type: fc.constant('count') }),
  );
  const common = fc.record({
    name,
    alias: maybe('s', 'other-name'),
    demandOption: maybe(true),
    prefix: maybe('TRUTH', 'TRUTH_'),
    settings: maybe({ 'boolean-negation': false }, { 'camel-case-expansion': false }, { 'negation-prefix': 'not-' }),
  });
  return {
    declaration: fc.tuple(common, typed).map(([a, b]) => ({ ...a, ...b })),
    page: (declared) => enhance(build(declared), WIDE).getHelp(),
    parse: (declared, args) =>
      attempt(() => {
        const argv = build(declared).parse(args);
        return { value: argv[declared.name], operands: argv._ };
      }),
  };
}

function cac({ cac: create }, enhance) {
  function build({ name, short, value, fallback, negation }) {
    const cli = create('app');
    const command = cli.command('[...words]').action(() => {});
    if (negation === 'before') command.option(`--no-${name}`, '');
    command.option(`${short ? '-s, ' : ''}--${name} ${value}`.trim(), MARK, { default: fallback });
    const key = command.options.at(-1).name;
    if (negation === 'after') command.option(`--no-${name}`, '');
    return [cli, key];
  }
  return {
    declaration: fc
      .record({
        name,
        short: fc.boolean(),
        value: fc.constantFrom('', '', '<v>', '[v]', '<...v>', '<w> <h>', '<host>[:port]'),
        fallback,
        negation: maybe('before', 'after'),
      })
      // cac refuses every line where the default of a needed value is true or false, as `--no-x` can make it.
      .filter(({ value, fallback, negation }) => {
        const effective = negation === 'after' || (negation && fallback === undefined) || fallback;
        return !value.startsWith('<') || typeof effective !== 'boolean';
      }),
    page(declared) {
      const { log, info } = console;
      let page;
      console.log = console.info = (text) => (page = text);
      try {
        enhance(build(declared)[0], WIDE).outputHelp();
      } finally {
        Object.assign(console, { log, info });
      }
      return page;
    },
    parse: (declared, args) =>
      attempt(() => {
        const [cli, key] = build(declared);
        const { options, args: operands } = cli.parse(['node', 'app', ...args]);
        return { value: options[key], operands };
      }),
    // cac means these as switches, but fails to find them in its own list. docs/cac.md has the limit.
    eatsByMistake: ({ name }) => name.includes('-'),
  };
}

export async function subjectFor(framework) {
  const make = { commander, yargs, cac }[framework.replace(/\d+$/, '')];
  return make(await import(framework), adapterFor(framework).enhance);
}
