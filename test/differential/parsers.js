import { adapterFor, kindOf } from '../support/versions.js';

// Builds one program in any framework from a plain description, and says how the real parser read a line.
// A flag is `{ long, short, takes }`; `takes` is 0, 1, 'optional' or 'many'.

const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

function declaration({ long, short, takes }) {
  return `${short ? `-${short}, ` : ''}--${long}${{ 0: '', 1: ' <v>', optional: ' [v]', many: ' <v...>' }[takes]}`;
}

function withCommander({ Command }, tree, seen) {
  const program = new Command('app').exitOverride().configureOutput({ writeErr() {}, writeOut() {} });
  if (tree.positional) program.enablePositionalOptions();
  const fill = (command, node, path) => {
    for (const flag of node.flags) command.option(declaration(flag));
    if (node.passThrough) command.passThroughOptions();
    for (const child of node.commands ?? [])
      fill(command.command(child.name, { isDefault: child.isDefault }), child, [...path, child.name]);
    if (node.commands) return;
    command.argument('[words...]').action((args) => {
      const flags = {};
      for (let at = command; at; at = at.parent) Object.assign(flags, at.opts());
      seen({ path, args, flags });
    });
  };
  fill(program, tree, []);
  return { cli: program, parse: (words) => program.parse(words, { from: 'user' }) };
}

function withYargs({ default: yargs }, tree, seen) {
  const cli = yargs([]).scriptName('app').help(false).version(false).fail(false).exitProcess(false);
  cli.parserConfiguration({ 'parse-numbers': false, 'parse-positional-numbers': false, ...tree.settings });
  const fill = (instance, node, path) => {
    for (const { long, short, takes } of node.flags) {
      instance.option(long, { alias: short, type: takes === 0 ? 'boolean' : takes === 'many' ? 'array' : 'string' });
    }
    for (const child of node.commands ?? []) {
      const handler = (argv) =>
        seen({ path: [...path, child.name], args: child.commands ? undefined : (argv.words ?? []), flags: argv });
      const name = child.commands ? child.name : `${child.name} [words..]`;
      instance.command(
        child.isDefault ? [name, '$0'] : name,
        '',
        (inner) => fill(inner, child, [...path, child.name]),
        handler,
      );
    }
  };
  fill(cli, tree, []);
  return { cli, parse: (words) => cli.parse(words) };
}

function withCac({ cac }, tree, seen) {
  const cli = cac('app');
  const plain = (flag) => declaration({ ...flag, takes: flag.takes === 'many' ? 1 : flag.takes });
  for (const flag of tree.flags) cli.option(plain(flag), '');
  for (const child of tree.commands) {
    const command = cli
      .command(`${child.name} [...words]`)
      .action((args, flags) => seen({ path: [child.name], args, flags }));
    if (child.isDefault) command.alias('!');
    for (const flag of child.flags) command.option(plain(flag), '');
  }
  return { cli, parse: (words) => cli.parse(['node', 'app', ...words]) };
}

export async function build(framework, tree) {
  let result;
  const make = { commander: withCommander, yargs: withYargs, cac: withCac }[kindOf(framework)];
  const library = await import(framework);
  const { toSpec } = adapterFor(framework);
  const fresh = () =>
    make(library, tree, (found) => {
      result = found;
    });
  return {
    spec: await toSpec(fresh().cli),
    /** What the real parser makes of `word`, the last of the line; undefined if it rejects the line. */
    roleOf(words) {
      result = undefined;
      try {
        fresh().parse(words);
      } catch {
        return undefined;
      }
      if (!result?.args) return undefined;
      const word = words.at(-1);
      const holds = (value) =>
        [value]
          .flat()
          .some((item) => item === word || (typeof item === 'object' && item && Object.values(item).some(holds)));
      const declared = (node) => [
        ...node.flags,
        ...(node.commands ?? []).filter(({ name }) => result.path.includes(name)).flatMap(declared),
      ];
      const flag = declared(tree).find(({ long }) =>
        holds(result.flags[kindOf(framework) === 'yargs' ? long : camel(long)]),
      );
      const command = result.path.join(' ');
      if (result.args.includes(word)) return `${command}: operand after [${result.args.slice(0, -1)}]`;
      return flag && flag.takes !== 0 ? `${command}: value of ${flag.long}` : 'nothing declared';
    },
  };
}

/** What the engine makes of the word after `words`, in the same terms. Every value gets a predictor that tells. */
export async function engineRoleOf(spec, words, complete) {
  let role = 'nothing declared';
  const telling = (describe) => (context) => {
    role = `${context.command.join(' ')}: ${describe(context)}`;
    return [];
  };
  const wire = (command) => ({
    ...command,
    flags: command.flags?.map((flag) => ({
      ...flag,
      complete: telling(() => `value of ${flag.names.at(-1).slice(2)}`),
    })),
    args: command.args?.map((arg) => ({ ...arg, complete: telling(({ args }) => `operand after [${args}]`) })),
    commands: command.commands?.map(wire),
  });
  await complete(wire(spec), [...words, 'PROBE'], { cwd: '/nonexistent' });
  return role;
}
