import { completionStatus, installCompletion } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { isMissing } from '../support/tools.js';

const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');
const HISTORY = lines(5000, (index) => `echo ${index}`);

/** What macOS reads before the user's own files. Its Terminal saves a session, and the history, as the shell exits. */
const TERMINAL = {
  zsh: `HISTFILE=~/.zsh_history HISTSIZE=2000 SAVEHIST=1000
if [[ -n $TERM_SESSION_ID && -o interactive ]]; then
  save() { mkdir ~/.zsh_sessions; fc -R ~/.zsh_history; fc -W ~/.zsh_history; }
  zshexit_functions+=(save)
fi`,
  bash: `[ -z "$TERM_SESSION_ID" ] || trap 'mkdir ~/.bash_sessions; history -w ~/.bash_history' EXIT`,
};

/** The start-up files of a user whose long history is set up below a line that our shell does not get past. */
const HOMES = {
  'zsh in Terminal': { '.zshenv': TERMINAL.zsh, '.zshrc': '[[ -t 0 ]] || return\nSAVEHIST=50000' },
  'zsh that shares history': { '.zshrc': 'HISTFILE=~/.zsh_history SAVEHIST=1000\nsetopt share_history\nprint -s one' },
  'bash in Terminal': { '.bashrc': TERMINAL.bash },
  'bash with a trap at exit': { '.bashrc': "HISTFILE=~/.bash_history HISTSIZE=1000\ntrap 'history -w' EXIT" },
  'bash with a fixed file': { '.bashrc': 'readonly HISTFILE=~/.bash_history' },
  'fish that saves at exit': {
    '.config/fish/config.fish': 'history append one 2>/dev/null\nfunction save --on-event fish_exit; history save; end',
  },
};
const HISTORIES = {
  zsh: ['.zsh_history', HISTORY],
  bash: ['.bash_history', HISTORY],
  fish: ['.local/share/fish/fish_history', lines(5000, (index) => `- cmd: echo ${index}\n  when: 1700000000`)],
};

describe('a shell that is asked saves no session and no history', () => {
  for (const [name, files] of Object.entries(HOMES)) {
    const [shell] = name.split(' ');
    test.skipIf(isMissing(shell))(name, () => {
      const sandbox = sandboxForTest();
      const [file, history] = HISTORIES[shell];
      for (const [path, text] of Object.entries({ ...files, [file]: history }))
        sandbox.write(`home/${path}`, path === file ? text : `${text}\n`);
      const options = { shell, env: { ...sandbox.env, TERM_SESSION_ID: 'w0t0p0' } };
      installCompletion({ name: 'app' }, options);
      const [{ loaded }] = completionStatus({ name: 'app' }, options);
      expect(Object.keys(sandbox.snapshot()).filter((path) => /session|history/.test(path))).toEqual([file]);
      expect(sandbox.read(`home/${file}`).length).toBe(history.length);
      if (!/-t 0/.test(Object.values(files).join())) expect(loaded).toBe(true);
    });
  }
});
