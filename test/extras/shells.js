import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { closing } from '../support/per-test.js';
import { sessionWith } from '../support/session.js';
import { BASH_COMPLETION, isMissing, SHELLS } from '../support/tools.js';
import { appWith, FRAMEWORKS } from './program.js';

const EXTRAS = `extend(enhance(program), {
  'exec <words>': { complete: 'command' },
  'lint <...>': { complete: { extensions: ['js'] } },
  'deploy --editor': { complete: 'command' },
  'deploy --tag': { repeatable: true },
  'deploy --set': { complete: { keys: { level: ['low', 'high'], label: () => ['made'], out: 'directories' } }, comma: true },
  'deploy --branch': { complete: { keys: { origin: ['main'] }, separator: ':' } },
  'deploy --pod': { complete: { keys: { web: ['one'] }, separator: '=>' } },
});`;

const HALTING = "parserConfiguration({ 'halt-at-non-option': true })";

/** `shuttle` offers `<the word before>-next`. Where the shell can, it loads that completer at the first TAB. */
const OTHER = {
  bash: {
    before: `source ${BASH_COMPLETION}`,
    file: '.local/share/bash-completion/completions/shuttle',
    text: '_s() { local cur prev words cword; _init_completion; COMPREPLY=($(compgen -W "${words[cword-1]##*/}-next" -- "$cur")); }; complete -F _s shuttle',
  },
  zsh: {
    before: 'fpath=(~/functions $fpath); autoload -Uz compinit; compinit -uD',
    file: 'functions/_shuttle',
    text: '#compdef shuttle\ncompadd -- ${words[CURRENT-1]}-next',
  },
  fish: {
    file: '.config/fish/completions/shuttle.fish',
    text: "complete -c shuttle -f -a '(commandline -opc)[-1]-next'",
  },
  powershell: {
    before: `Register-ArgumentCompleter -Native -CommandName shuttle -ScriptBlock { "$($args[1].CommandElements[-2])-next" }`,
  },
  nushell: {
    before:
      '$env.config.completions.external.completer = {|spans| if $spans.0 == shuttle { [$"($spans | drop | last)-next"] } }',
  },
  elvish: { before: 'set edit:completion:arg-completer[shuttle] = {|@words| put $words[-2]-next }' },
};

async function open(shell, framework, { env, before = '', code = EXTRAS } = {}) {
  const { sandbox, script } = appWith(framework, code);
  for (const file of ['work/main.js', 'work/manual.txt', 'work/dist/file']) sandbox.write(file, '');
  sandbox.write('bin/shuttle', '#!/bin/sh\n', 0o755);
  const other = OTHER[shell];
  if (other.file) sandbox.write(join(sandbox.home, other.file), `${other.text}\n`);
  const { stdout } = sandbox.node(script, ['completion', shell]);
  const options = { before: `${other.before ?? ''}\n${before}`, env };
  const session = await closing(sessionWith(sandbox, shell, stdout, options));
  return { sandbox, session, completed: async (line) => (await session.enter(line)).at(-1) };
}

function suite(shell) {
  const hasTable = !['nushell', 'elvish'].includes(shell);

  // A framework only changes the table, so each other shell takes one of them.
  const frameworks = shell === 'bash' ? FRAMEWORKS : [FRAMEWORKS[SHELLS.indexOf(shell) % FRAMEWORKS.length]];

  test.each(frameworks)('%s: another command’s line, undeclared operands and repeats', async (framework) => {
    const { sandbox, completed } = await open(shell, framework);
    expect(await completed('app exec -- shutt↹')).toBe('shuttle');
    expect(await completed('app exec -- shuttle sh↹')).toBe('shuttle-next');
    expect(await completed('app exec -- shuttle -v go g↹')).toBe('go-next');
    expect(await completed('app exec -- absent manu↹')).toMatch(/manual.txt$/);
    expect(await completed('app deploy --editor shutt↹')).toBe('shuttle');
    expect(await completed('app lint ma↹')).toBe('main.js');
    expect(await completed('app deploy --tag a --ta↹')).toBe('--tag');
    expect(await completed('app deploy --external a --ext↹')).toBe('--extra');
    expect(await completed('app deploy --external a --exte↹')).toBe(
      framework === 'commander' ? '--exte' : '--external',
    );
    if (hasTable) expect(sandbox.takeRequests()).toEqual([]);
    // An unknown flag makes the table ask the program.
    expect(await completed('app exec --unknown=1 -- shuttle go g↹')).toBe('go-next');
  });

  test.each([
    [
      'commander',
      "program.argument('[words...]').action(() => {}); extend(program, { '<words>': { complete: 'command' } });",
      '--',
    ],
    ['cac', "extend(program, { '<...>': { complete: 'command' } });", '--'],
    ['yargs', `program.${HALTING}; extend(program, { '<...>': { complete: 'command' } });`, ''],
    [
      'yargs',
      `program.command('run', '', (run) => run.${HALTING}); extend(program, { 'run <...>': { complete: 'command' } });`,
      'run',
    ],
  ])('%s: %s wraps a command', async (framework, code, words) => {
    const { sandbox, completed } = await open(shell, framework, { code: `enhance(program); ${code}` });
    expect(await completed(`app ${words} shutt↹`)).toBe('shuttle');
    expect(await completed(`app ${words} shuttle -v go g↹`)).toBe('go-next');
    if (hasTable) expect(sandbox.takeRequests()).toEqual([]);
  });

  test('pairs', async () => {
    const { completed } = await open(shell, 'cac');
    expect(await completed('app deploy --set le↹h↹')).toBe('level=high');
    expect(await completed('app deploy --set=level=low,l↹m↹')).toBe('--set=level=low,label=made');
    expect(await completed('app deploy --set out=d↹')).toMatch(/^out=dist\/?$/);
    if (hasTable) {
      expect(await completed('app deploy --set out=d↹new')).toBe('out=dist/new');
      expect(await completed("app deploy --branch 'o↹m↹")).toBe('origin:main');
      expect(await completed('app deploy --pod w↹o↹')).toBe('web=>one');
    }
    expect(await completed('app deploy --branch o↹m↹')).toBe('origin:main');
    expect(await completed('app deploy --en↹A')).toBe('--env.A');
    expect(await completed('app deploy --no-ex↹')).toBe('--no-extra');
    expect(await completed('app deploy --no-dt↹')).toBe('--no-dts');
  });

  test('a folder from a command or a predictor gets no space, and an extension may be in capitals', async () => {
    const code = `extend(enhance(program), {
      'deploy --tag': { complete: { run: ['echo', 'ran/'] } },
      'deploy --pod': { complete: () => ['made/'] },
      'lint <...>': { complete: { extensions: ['jpg'] } },
    });`;
    const { sandbox, completed } = await open(shell, 'commander', { code });
    sandbox.write('work/IMG_1.JPG', '');
    expect(await completed('app lint IM↹')).toMatch(/IMG_1.JPG$/);
    if (!hasTable) return;
    expect(await completed('app deploy --tag r↹x')).toBe('ran/x');
    expect(await completed('app deploy --pod m↹x')).toBe('made/x');
  });

  test.each([undefined, '0'])('with TABWRIGHT_DESCRIPTIONS=%s', async (value) => {
    const { session } = await open(shell, 'commander', { env: value && { TABWRIGHT_DESCRIPTIONS: value } });
    const { text } = await session.menu('app deploy --e', ['--extra', '--external']);
    expect(text.includes('Leave it out')).toBe(value !== '0');
  });

  test.runIf(shell === 'zsh')('menus are headed by groups', async () => {
    const code = `extend(enhance(program), {
      deploy: { group: 'Ship 100%' },
      'deploy --tag': { group: 'Marks/few', complete: [{ value: 'a1', group: 'Old' }, { value: 'b1', group: '$(New)' }, 'c1'] },
      'deploy --pod': { complete: () => [{ value: 'web', group: 'Running' }, { value: 'db', group: 'Stopped' }] },
    });`;
    const before = "zstyle ':completion:*' format '[%d]'; zstyle ':completion:*' group-name ''";
    const { session } = await open(shell, 'commander', { code, before });
    const menu = async (line, word) => (await session.menu(line, [word])).text;
    expect(await menu('app ', 'lint')).toMatch(/\[Ship 100%\]\s+deploy.*\[Commands\].*exec/s);
    expect(await menu('app deploy --', '--pod')).toMatch(/\[Marks: few\]\s+--tag\s+\[Options\].*--branch/s);
    expect(await menu('app deploy --tag ', 'c1')).toMatch(/\[Old\]\s+a1\s+\[\$\(New\)\]\s+b1\s+\[name\]\s+c1/);
    expect(await menu('app deploy --pod ', 'db')).toMatch(/\[Running\]\s+web\s+\[Stopped\]\s+db/);
  });
}

export function describeExtras(shell) {
  describe.skipIf(isMissing(shell))(`in ${shell}`, () => suite(shell));
}
