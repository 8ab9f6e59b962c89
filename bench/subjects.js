import { Sandbox } from '../test/support/sandbox.js';
import { openSession, PROFILES, prepareHome } from '../test/support/session.js';
import { BASH_COMPLETION } from '../test/support/tools.js';
import { writeProgram } from './programs.js';

/** The completion system, and `floor`: the shell's own fixed word list. */
const FLOORS = {
  bash: `source ${BASH_COMPLETION}; complete -W 'development production' floor`,
  zsh: 'autoload -Uz compinit; compinit -u; _floor() { compadd development production }; compdef _floor floor',
  fish: "complete -c floor -f -a 'development production'",
  powershell:
    "Set-StrictMode -Off; Register-ArgumentCompleter -Native -CommandName floor -ScriptBlock { 'production' }",
};

/**
 * A shell that completes `programs`, each given by its name and the options of `writeProgram`.
 * One with `source` has the script that those arguments print sourced; the others are installed.
 */
export async function openSubjects(shell, programs) {
  const sandbox = new Sandbox();
  sandbox.write('bin/floor', '#!/bin/sh\n', 0o755);
  const lines = [FLOORS[shell]];
  for (const [name, { source, ...options }] of Object.entries(programs)) {
    writeProgram(sandbox, name, options);
    if (!source) continue;
    const { stdout } = sandbox.run(name, source, { env: { SHELL: `/bin/${shell}` } });
    lines.push(PROFILES[shell].load(sandbox.write(`${name}.${shell === 'powershell' ? 'ps1' : shell}`, stdout)));
  }
  prepareHome(sandbox, shell, lines.join('\n'));
  for (const [name, { source }] of Object.entries(programs)) {
    if (!source) sandbox.run(name, ['completion', 'install', shell]);
  }
  const session = await openSession(sandbox, shell);
  return { sandbox, session, close: () => session.close().then(() => sandbox.remove()) };
}
