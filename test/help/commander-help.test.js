import { complete, renderHelp } from 'tabwright';
import { enhance, toSpec } from 'tabwright/commander';
import { describe, expect, test } from 'vitest';
import { COMMANDERS } from '../support/versions.js';

const values = async (program, ...words) =>
  (await complete(await toSpec(program), words, { cwd: '/nonexistent' })).map(({ value }) => value);

describe.each(COMMANDERS)('%s', async (framework) => {
  const { Command, Help, Option } = await import(framework);
  const hasStyles = 'styleTitle' in Help.prototype;

  function errorOf(program, ...args) {
    let text = '';
    for (const command of [program, ...program.commands])
      command.exitOverride().configureOutput({ writeErr: (more) => (text += more) });
    expect(() => program.parse(args, { from: 'user' })).toThrow();
    return text;
  }

  const ROUTES = {
    configureHelp: (methods) => new Command('app').configureHelp(methods),
    'a subclass': (methods) => {
      class OwnHelp extends Help {}
      Object.assign(OwnHelp.prototype, methods);
      class OwnCommand extends Command {
        createCommand = (name) => new OwnCommand(name);
        createHelp = () => new OwnHelp();
      }
      return new OwnCommand('app');
    },
  };

  describe.each(Object.keys(ROUTES))('through %s', (route) => {
    function create(methods) {
      const program = enhance(ROUTES[route](methods)).description('The app').option('--loud', 'Shout').option('--far');
      const build = program.command('build').alias('b').description('Build it');
      build.argument('<target>', 'What to build').argument('[extra]', 'More');
      build.addOption(new Option('--mode <mode>', 'How').choices(['dev', 'prod']).default('dev').env('MODE'));
      return { program, build };
    }

    test("the author's terms and descriptions are shown, and nothing twice", async () => {
      const { program, build } = create({
        subcommandTerm: (command) => [command.name(), ...command.aliases()].join(', '),
        subcommandDescription: (command) => `«${command.description()}»`,
        commandDescription: (command) => command.description().toUpperCase(),
        commandUsage: (command) => `run ${command.name()}`,
        optionTerm: (option) => option.flags.replace(' <', '=<'),
        optionDescription: (option) => `${option.description}!`,
        argumentTerm: (argument) => argument.name().toUpperCase(),
        argumentDescription: (argument) => `${argument.description}?`,
      });
      expect(program.helpInformation()).toMatch(/^THE APP\n.*^Usage: run app\n.*^ {2}build, b +«Build it»\n/ms);
      const page = build.helpInformation();
      expect(page).toMatch(/^BUILD IT\n.*^Usage: run build\n.*^ {2}TARGET +What to build\?\n.*--mode=<mode> +How!\n/ms);
      expect(renderHelp(await toSpec(program), { command: ['build'] })).toBe(page);
      expect(await values(program, 'build', '--mode', '')).toEqual(['dev', 'prod']);
    });

    test('a method that leaves a row as commander has it leaves it as we have it', () => {
      const { build } = create({
        optionDescription(option) {
          return option.long === '--loud' ? 'Whisper' : Help.prototype.optionDescription.call(this, option);
        },
      });
      expect(build.helpInformation()).toMatch(/How \[dev, prod\] \(default: dev\) \(env: MODE\)\n.*--loud +Whisper\n/s);
    });

    test('arguments and global options can be left off a page, and still complete', async () => {
      const { program, build } = create({
        visibleArguments: (command) => (command.registeredArguments ?? command._args).slice(0, 1),
        visibleGlobalOptions: (command) => command.parent.options.slice(0, 1),
      });
      expect(build.helpInformation()).toMatch(/<target> \[extra\]\n.*What to build.*--loud/s);
      expect(build.helpInformation()).not.toMatch(/More|--far/);
      expect(await values(program, 'build', '--f')).toEqual(['--far']);
    });

    test.runIf(hasStyles)('headings are translated', () => {
      const titles = { 'Usage:': 'Aufruf:', 'Options:': 'Optionen:', 'Global Options:': 'Überall:' };
      const { build } = create({ styleTitle: (title) => titles[title] ?? title });
      expect(build.helpInformation().match(/^\S.*/gm)).toEqual([
        'Build it',
        'Aliases: b',
        'Aufruf: app build [options] <target> [extra]',
        'Arguments',
        'Optionen',
        'Überall',
      ]);
    });

    test.runIf(hasStyles)("the author's colours are kept, and change no text", async () => {
      const red = (text) => `\u001b[31m${text}\u001b[39m`;
      const { program } = create({ styleTitle: red, styleOptionText: red, styleDescriptionText: red });
      const spec = await toSpec(program);
      const page = renderHelp(spec, { command: ['build'], color: true });
      for (const text of ['Options', '--mode <mode>', 'How', 'Build it']) expect(page).toContain(`\u001b[31m${text}`);
      expect(renderHelp(spec, { command: ['build'], color: false })).toBe(create({}).build.helpInformation());
    });
  });

  test('showGlobalOptions: false leaves them out, by either route', () => {
    class Quiet extends Help {
      showGlobalOptions = false;
    }
    const routes = [
      (command) => command.configureHelp({ showGlobalOptions: false }),
      (command) => (command.createHelp = () => new Quiet()),
    ];
    for (const customise of routes) {
      const build = enhance(new Command('app')).option('--loud').command('build');
      expect(build.helpInformation()).toContain('--loud');
      customise(build);
      expect(build.helpInformation()).toMatch(/^Options\n {2}-h, --help +display help for command\n$/m);
      expect(build.helpInformation()).not.toMatch(/--loud|Global/);
    }
  });

  test.each(['<host>[:port]', '<id> [ids...]', '<KEY[=VALUE]>', '<items[]>', '<a,b,...>', '[[user@]host]'])(
    'the placeholder %s is shown as declared',
    (value) => {
      expect(enhance(new Command('app')).option(`--to ${value}`, 'To').helpInformation()).toContain(
        `--to ${value}  To`,
      );
    },
  );

  test('a value that is partly optional is required, for TAB too', async () => {
    const program = enhance(new Command('app')).option('--to <host>[:port]').option('--fast');
    expect(await values(program, '--to', '--f')).toEqual([]);
  });

  test('a page names no hidden flag, and no spelling that the parent takes', () => {
    const program = enhance(new Command('app')).option('-h, --host <name>');
    const sub = program.command('sub').option('--tidy').addOption(new Option('--secret').hideHelp());
    sub.addOption(new Option('--quick').conflicts(['secret', 'tidy']));
    expect(sub.helpInformation()).toMatch(/\(conflicts with --tidy\)\n.*-h, --host <name>\n +--help/s);
    expect(sub.helpInformation()).not.toContain('secret');
  });

  test('an error names only a flag that shows help', () => {
    const create = () => enhance(new Command('app')).option('-h, --host <name>');
    expect(errorOf(create().helpOption(false), '--wrong')).not.toContain('Run');
    expect(errorOf(create().helpOption('-u, --usage'), '--wrong')).toContain('Run `app --usage`');
  });

  test("an error has all of commander's suggestions, and no others", () => {
    const create = () => {
      const program = enhance(new Command('app')).option('--colour');
      for (const name of ['pash', 'push', 'ls']) program.command(name);
      return program;
    };
    expect(errorOf(create(), 'posh')).toContain('Did you mean one of `pash`, `push`?');
    for (const word of ['-colour', 'colour', 'l']) {
      const suggests = errorOf(enhance(create(), { help: false }), word).includes('Did you mean');
      expect(errorOf(create(), word).includes('Did you mean'), word).toBe(suggests);
    }
  });
});

test('a slash in a heading of the framework makes no sub-group', async () => {
  const { Command } = await import('commander');
  const program = enhance(new Command('app')).optionsGroup('Input/Output:').option('--in <file>');
  expect(program.helpInformation()).toMatch(/^Input\/Output\n +--in/m);
});

test('a help flag that the author has grouped stays in its group', async () => {
  const { Command } = await import('commander');
  const sub = enhance(new Command('app')).command('sub').optionsGroup('Built in:').helpOption(true);
  expect(sub.helpInformation().match(/^\S.*/gm)).toEqual(['Usage: app sub [options]', 'Built in']);
});

test('a flag that a command repeats from its parent has one row', async () => {
  const { Command } = await import('commander');
  const program = enhance(new Command('app').option('--debug', 'Everywhere'));
  const page = program.command('reset').option('--debug', 'Here').helpInformation();
  expect(page.match(/--debug.*/g)).toEqual([expect.stringContaining('Here')]);
});

describe.each(COMMANDERS)('%s: a page that the author writes', async (framework) => {
  const { Command, Help } = await import(framework);
  const signed = (method) =>
    function (...args) {
      return `${method.apply(this, args)}Signed by the author\n`;
    };
  const formatHelp = signed(Help.prototype.formatHelp);
  const helpInformation = signed(Command.prototype.helpInformation);
  class OwnCommand extends Command {}
  class OwnHelp extends Help {}
  Object.assign(OwnCommand.prototype, { helpInformation });
  Object.assign(OwnHelp.prototype, { formatHelp });

  function output(program, ...args) {
    let text = '';
    program.exitOverride().configureOutput({ writeOut: (more) => (text += more) });
    program.addCommand(new Command('go').copyInheritedSettings(program).configureHelp({}).description('Travel'));
    expect(() => program.parse(args, { from: 'user' })).toThrow();
    return text;
  }

  test.each([
    ['configureHelp', () => new Command('app').configureHelp({ formatHelp })],
    ['a subclass of Help', () => Object.assign(new Command('app'), { createHelp: () => new OwnHelp() })],
    ['a subclass of Command', () => new OwnCommand('app')],
    ['an assigned helpInformation', () => Object.assign(new Command('app'), { helpInformation })],
  ])('through %s is kept, beside our other pages and forms', (_, create) => {
    expect(output(create(), '--help')).toContain('Signed by the author');
    expect(output(enhance(create()), '--help')).toBe(output(create(), '--help'));
    expect(output(enhance(create()), 'go', '--help')).toBe(output(enhance(new Command('app')), 'go', '--help'));
    expect(output(enhance(create()), '--help=markdown')).toContain('## app go\n\nTravel');
  });
});
