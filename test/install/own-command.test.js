import { expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';

const PROGRAMS = {
  commander: "const cli = new (require('commander').Command)('app'); cli.command('completion'); cli.command('go');",
  yargs:
    "const cli = require('yargs17')(process.argv.slice(2)).scriptName('app').command('completion', 'Print it').command('go', 'Go');",
  cac: "const cli = require('cac6').cac('app').help(); cli.command('completion'); cli.command('go');",
};

test.each(Object.entries(PROGRAMS))(
  "%s: only the root's help and that of a program's own `completion` name the hidden flags",
  (name, source) => {
    const sandbox = sandboxForTest();
    const help = (options, ...path) => {
      const script = sandbox.script(
        'app.cjs',
        `${source} require('tabwright/${name}').enhance(cli, ${options}).parse();`,
      );
      return sandbox.node(script, [...path, '--help']).stdout;
    };
    expect(help('{}', 'completion')).toMatch(/app --install-completion.*--completion-status.*--uninstall-completion/s);
    expect(help('{}')).toContain('Run `app --install-completion` to set up tab completion.');
    const others = [
      help('{}', 'go'),
      help('{ completion: false }', 'completion'),
      help("{ completion: { command: 'tab' } }", 'completion'),
    ];
    for (const page of others) expect(page).toMatch(/^(?!.*--install-completion).*Usage/s);
  },
);
