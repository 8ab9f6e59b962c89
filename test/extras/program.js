import { sandboxForTest } from '../support/per-test.js';

export const CREATE = {
  commander: `import { Command } from 'commander';
    const program = new Command('app');
    program.command('exec').argument('[words...]');
    program.command('lint').allowExcessArguments().action(() => {});
    program.command('deploy').description('Ship it').option('--branch <name>').option('--set <pair>').option('--pod <name>')
      .option('--external <name>', 'Leave it out').option('--extra').option('--tag <name>').option('--editor <program>');
    const addCommand = (name) => program.command(name);`,
  yargs: `import yargs from 'yargs';
    const program = yargs(process.argv.slice(2)).scriptName('app');
    const text = { type: 'string' };
    program.command('exec [words..]', 'Run').command('lint', 'Lint');
    program.command('deploy', 'Ship it', {
      branch: text, set: text, pod: text, external: { ...text, describe: 'Leave it out' }, extra: { type: 'boolean' }, tag: text, editor: text,
    });
    const addCommand = (name) => program.command(name, name);`,
  cac: `import { cac } from 'cac';
    const program = cac('app');
    program.command('exec [...words]');
    program.command('lint').usage('lint <files>');
    program.command('deploy', 'Ship it').option('--branch <name>', '').option('--set <pair>', '').option('--pod <name>', '')
      .option('--external <name>', 'Leave it out').option('--extra', '').option('--tag <name>', '').option('--editor <program>', '')
      .option('--env.* <value>', '').option('--dts [entry]', '');
    const addCommand = (name) => program.command(name);`,
};

export const FRAMEWORKS = Object.keys(CREATE);

/** A sandbox with `app` on PATH. `code` runs before the parse; it calls `enhance` and `extend` on `program`. */
export function appWith(framework, code) {
  const sandbox = sandboxForTest();
  const imports = `import fs from 'node:fs'; import { enhance, extend } from 'tabwright/${framework}';`;
  const script = sandbox.script('app.mjs', [imports, CREATE[framework], code, 'program.parse();'].join('\n'));
  sandbox.command('app', script);
  const offers = (...words) =>
    sandbox
      .node(script, ['--generate-shell-completion', ...words])
      .stdout.split('\n')
      .filter(Boolean);
  return { sandbox, script, offers };
}
