import { generateScript } from 'tabwright';
import { afterEach, describe, expect, test } from 'vitest';
import { firstOf } from '../support/matrix.js';
import { sessionWith } from '../support/session.js';
import { BASH_COMPLETION, isMissing } from '../support/tools.js';
import { appSandbox, shellSuite } from './suite.js';

const SETUPS = [
  { title: 'under set -u, without bash-completion', before: 'set -u', quoting: true },
  {
    title: 'and bash-completion',
    before: `source ${BASH_COMPLETION}`,
    needs: ['bash-completion'],
  },
  {
    title: 'under unusual options',
    before: 'shopt -s nocasematch failglob extglob; set -o noclobber; COMP_WORDBREAKS=${COMP_WORDBREAKS//[=:]}',
  },
  {
    title: 'without compopt, as in 3.2',
    before: 'enable -n compopt',
    skip: ({ order }) => order,
  },
];
for (const setup of firstOf(SETUPS)) shellSuite({ shell: 'bash', ...setup });

describe.skipIf(isMissing('bash'))('bash', () => {
  let sandbox;
  let session;

  async function open(before, after) {
    const made = appSandbox('bash');
    sandbox = made.sandbox;
    session = await sessionWith(sandbox, 'bash', made.script, { before, after });
  }

  afterEach(async () => {
    await session.close();
    sandbox.remove();
  });

  test('show-all-if-ambiguous lists descriptions and inserts none', async () => {
    await open('bind "set show-all-if-ambiguous on"; bind "set completion-ignore-case on"');
    expect(await session.enter('app db↹')).toEqual(['db:']);
    expect(session.terminal.screen).toMatch(/Run db:migrate/);
    expect(await session.enter('app build we↹')).toEqual(['build', 'web']);
    expect(await session.enter('app build --stem x↹')).toEqual(['build', '--stem', 'x']);
  });

  test('menu-complete inserts no description', async () => {
    await open('bind "TAB: menu-complete"');
    expect(await session.enter('app bu↹')).toEqual(['build']);
    expect(await session.enter('app bu↹↹')).toEqual(['bundle']);
    expect(await session.enter('app build --stem my↹↹')).toEqual(['build', '--stem', 'my file two']);
  });

  test('a TAB leaves variables, options and COMP_WORDBREAKS as they were', async () => {
    await open(
      'shopt -s nocasematch failglob; set -u',
      'state() { _tabwright_app_memo_text=; { set -o posix; set; set +o posix; shopt; set -o; } | grep -vE "^(_|BASH_(LINENO|CMDS|ARG.)|PIPESTATUS|LINENO|HISTCMD|SECONDS|OLDPWD)" > "$1"; }',
    );
    await session.run('state /dev/null; state ../before');
    for (const line of ['bui↹', 'build --config si↹', 'build --noisy q↹', 'build --text "a3↹'])
      await session.enter(`app ${line}`);
    await session.run('state ../after');
    expect(await session.run('diff ../before ../after; echo compared')).toBe('compared');
  });

  test.skipIf(isMissing('bash-completion'))('completes behind a wrapper such as env', async () => {
    await open(`source ${BASH_COMPLETION}`, 'complete -F _command nice');
    expect(await session.enter('nice app build --mode=pre↹')).toEqual(['build', '--mode=preview']);
    expect(await session.enter('nice app db:m↹')).toEqual(['db:migrate']);
  });

  test('follows the habits of bash-completion 1.3, which goes with bash 3.2', async () => {
    await open(
      'enable -n compopt',
      `# As sudo's completer does there, this passes the whole word on, with its = and :.
      _command_offset() { local whole=$2; [[ $COMP_LINE == *\\\\* ]] || whole=\${COMP_LINE##* }; COMP_LINE=\${COMP_LINE#* }; COMP_POINT=\${#COMP_LINE}; _tabwright_app app "\${whole}"; }
      complete -F _command_offset nice`,
    );
    sandbox.write('work/my notes/one.toml', '');
    expect(await session.enter('nice app build --mode=pre↹X')).toEqual(['build', '--mode=preview', 'X']);
    expect(await session.enter('nice app db:m↹X')).toEqual(['db:migrate', 'X']);
    expect(await session.enter('nice app build --config my↹o↹')).toEqual(['build', '--config', 'my notes/one.toml']);
  });

  test("without compopt, another command's file names are quoted once", async () => {
    ({ sandbox } = appSandbox('bash'));
    const spec = { name: 'app', args: [{ name: 'words', variadic: true, complete: 'command' }] };
    const before = `enable -n compopt
      _cat() { COMPREPLY=('my notes.txt'); compgen -f /non-existing-dir/ >/dev/null; }; complete -F _cat cat`;
    session = await sessionWith(sandbox, 'bash', generateScript(spec, 'bash'), { before });
    expect(await session.enter('app -- cat my↹X')).toEqual(['--', 'cat', 'my notes.txt', 'X']);
    expect(await session.run('type -t compgen')).toBe('builtin');
  });
});
