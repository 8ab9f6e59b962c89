import { adapterFor, kindOf } from '../support/versions.js';

// Builds a program from a model that whose-line.test.js has drawn. `note` records what reaches a handler or a listener.

const TOPICS = { environment: { summary: 'Variables', details: 'None.' } };

function commander({ Command }, model, note, extend) {
  const quiet = { writeOut() {}, writeErr() {} };
  const cli = new Command('app').exitOverride().configureOutput(quiet).enablePositionalOptions(model.isPositional);
  const ownHelp = (command, kind) => command.helpOption(false).option(kind === 'switch' ? '--help' : '--help <topic>');
  const declare = (command, { name, help, operands, wraps, hasHandler }) => {
    if (operands === 'declared') command.argument('[words...]');
    command
      .allowExcessArguments(operands !== 'none')
      .allowUnknownOption(wraps)
      .option(`--${name}-value <text>`);
    if (help === 'none') command.helpOption(false);
    if (help === 'value' || help === 'switch') ownHelp(command, help);
    if (hasHandler) command.action(() => note(name, command.args, command.opts()));
  };
  for (const each of model.commands) {
    const command = cli.command(each.name, { isDefault: each.name === model.defaultName });
    declare(command, each);
    if (each.help !== 'late') continue;
    cli.hook('preSubcommand', (_, next) => void (next === command && ownHelp(command)));
    if (model.isAsync) extend(command, { '': { define: async (copy) => void ownHelp(copy) } });
  }
  declare(cli, model.root);
  if (model.listens) cli.on('command:*', (operands, unknown) => note('listener', [...operands, ...unknown], {}));
  return { cli, parse: (words) => cli[model.isAsync ? 'parseAsync' : 'parse'](words, { from: 'user' }) };
}

function yargs({ default: create }, model, note) {
  const declare = (level, { name, help, operands, wraps }) => {
    level.option(`${name}-value`, { type: 'string' }).strict(operands === 'none');
    if (wraps) level.parserConfiguration({ 'unknown-options-as-args': true });
    if (help !== 'framework') level.help(false);
    if (help !== 'framework' && help !== 'none')
      level.option('help', { type: help === 'switch' ? 'boolean' : 'string' });
  };
  const cli = create([]).scriptName('app').exitProcess(false);
  const add = (names, each) => {
    const [name, ...aliases] = names;
    const builder = (level) => declare(level, each);
    cli.command(
      [each.operands === 'declared' ? `${name} [words..]` : name, ...aliases],
      '',
      model.isAsync ? async (level) => builder(await level) : builder,
      ({ _, words = [], ...options }) => note(each.name, [..._, ...words], options),
    );
  };
  for (const each of model.commands) add(each.name === model.defaultName ? [each.name, '$0'] : [each.name], each);
  if (model.root.hasHandler && !model.commands.some(({ name }) => name === model.defaultName)) add(['$0'], model.root);
  else declare(cli, model.root);
  const quoted = (word) => (word.includes(' ') ? `"${word}"` : word);
  const parse = (words) =>
    new Promise((resolve, reject) => {
      const done = (error) => (error ? reject(error) : resolve());
      Promise.resolve(cli.parse(model.isString ? words.map(quoted).join(' ') : words, done)).catch(reject);
    });
  return { cli, parse };
}

function cac({ cac: create }, model, note) {
  const cli = create('app');
  if (model.root.help === 'framework') cli.help();
  else if (model.root.help !== 'none') cli.option(model.root.help === 'switch' ? '--help' : '--help <topic>', '');
  const add = (name, each) => {
    const command = cli.command(each.operands === 'declared' ? `${name} [...words]` : name, '');
    command.option(`--${each.name}-value <text>`, '').action(() => note(each.name, cli.args, cli.options));
    if (each.wraps) command.allowUnknownOptions();
    if (each.name === model.defaultName) command.alias('!');
  };
  for (const each of model.commands) add(each.name, each);
  if (model.root.hasHandler) add('', model.root);
  if (model.listens) (cli.on ?? cli.addEventListener).call(cli, 'command:*', () => note('listener', cli.args, {}));
  return { cli, parse: (words) => cli.parse(['node', 'app', ...words]) };
}

/** Parses `words`, and gives what reached the program's own code, and how the parse ended. */
export async function runProgram(framework, model, words, isEnhanced) {
  const reached = [];
  const note = (who, operands, options) => void reached.push({ who, operands: [...operands], options: { ...options } });
  const { enhance, extend } = adapterFor(framework);
  const { cli, parse } = { commander, yargs, cac }[kindOf(framework)](await import(framework), model, note, extend);
  if (isEnhanced) enhance(cli, { help: { topics: TOPICS } });
  try {
    await parse(words);
    return { reached, status: 0 };
  } catch (error) {
    return { reached, status: error.exitCode ?? 1 };
  }
}
