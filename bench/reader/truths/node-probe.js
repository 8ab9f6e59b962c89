// Imported into a Node program. Prints what it declares to meow, arg, sade or `util.parseArgs`. The packages are wrapped
// by their names, so this shares no technique with the reader, which catches them by their behaviour.
import Module from 'node:module';
import util from 'node:util';

const dashed = (name) => (name.length === 1 ? `-${name}` : `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`);
const print = (entries) => console.log(`\nDECLARED ${JSON.stringify(Object.fromEntries(entries))}`);

const FLAGS_OF = {
  meow: (text, options = text) =>
    Object.entries(options.flags ?? {}).flatMap(([name, { type, alias, shortFlag, aliases = [] }]) =>
      [name, alias, shortFlag, ...aliases]
        .filter(Boolean)
        .map((each) => [dashed(each), type ? type !== 'boolean' : null]),
    ),
  arg: (types) =>
    Object.entries(types).map(([name, given]) => {
      const [type] = [typeof given === 'string' ? types[given] : given].flat();
      return [name, type !== Boolean && Object.getOwnPropertySymbols(type).length === 0];
    }),
};

/** sade has no types. A flag without a default may be a switch or take a value. */
function watchSade(program) {
  const { option } = program;
  print(['-h', '--help', '-v', '--version'].map((name) => [name, false]));
  program.option = (names, description, preset) => {
    const takesValue = preset === undefined ? null : typeof preset !== 'boolean';
    print(names.split(/[, ]+/).map((name) => [name.startsWith('-') ? name : dashed(name), takesValue]));
    return option.call(program, names, description, preset);
  };
  return program;
}

globalThis.wrapParser = (name, parser) =>
  new Proxy(parser, {
    apply(target, self, args) {
      if (name === 'sade') return watchSade(Reflect.apply(target, self, args));
      print(FLAGS_OF[name](...args));
      return Reflect.apply(target, self, args);
    },
  });

const load = Module._load;
Module._load = (name, ...rest) =>
  /^(?:meow|arg|sade)$/.test(name) ? globalThis.wrapParser(name, load(name, ...rest)) : load(name, ...rest);
Module.register('./node-probe-hooks.js', import.meta.url);

const { parseArgs } = util;
util.parseArgs = (config) => {
  for (const [name, { type, short }] of Object.entries(config.options ?? {}))
    print([`--${name}`, ...(short ? [`-${short}`] : [])].map((each) => [each, type === 'string']));
  return parseArgs(config);
};
Module.syncBuiltinESMExports();
