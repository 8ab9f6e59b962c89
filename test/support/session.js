import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startPowerShell } from './powershell-session.js';
import { Terminal } from './terminal.js';
import { findTool } from './tools.js';

const PROMPT = 'ready>';
const ASKS_NOTHING = 'set completion-query-items 100000\nset page-completions off\nset bell-style none\n';

/** For each shell: its start-up file, what that must hold for a test, and how to load a script. */
export const PROFILES = {
  bash: {
    file: '.bashrc',
    text: `PS1='${PROMPT} '; unset HISTFILE\n`,
    args: ['--noprofile', '-i'],
    load: (file) => `source '${file}'`,
  },
  zsh: {
    file: '.zshrc',
    text: `PS1='${PROMPT} '; unsetopt beep; LISTMAX=100000; bindkey -e\n`,
    args: ['--no-globalrcs', '-i'],
    load: (file) => `source '${file}'`,
  },
  fish: {
    file: '.config/fish/config.fish',
    text: `set fish_greeting; set fish_autosuggestion_enabled 0; function fish_prompt; echo -n '${PROMPT} '; end\n`,
    args: ['-i'],
    load: (file) => `source '${file}'`,
  },
  powershell: {
    file: '.config/powershell/profile.ps1',
    text: `Set-StrictMode -Version Latest; function prompt { '${PROMPT} ' }\n`,
    args: ['-NoLogo'],
    load: (file) => `. '${file}'`,
  },
  nushell: {
    file: '.config/nushell/config.nu',
    text: `$env.config.show_banner = false; if 'hinter' in $env.config { $env.config.hinter.closure = {|| null } }\n$env.PROMPT_COMMAND = ''; $env.PROMPT_COMMAND_RIGHT = ''; $env.PROMPT_INDICATOR = '${PROMPT} '\n`,
    args: ['--no-history'],
    load: (file) => `source '${file}'`,
  },
  elvish: {
    file: '.config/elvish/rc.elv',
    text: `set edit:prompt = { put '${PROMPT} ' }; set edit:rprompt = { put '' }\n`,
    args: [],
    load: (file) => `eval (slurp < '${file}')`,
  },
};

/** Writes the start-up file that a session needs, followed by `more`. */
export function prepareHome(sandbox, shell, more = '') {
  const { file, text } = PROFILES[shell];
  sandbox.write(join(sandbox.home, '.inputrc'), ASKS_NOTHING);
  // With this folder missing, fish starts a background job that parses every man page.
  const fishFolder = process.env.FISH === '4' ? '.cache/fish' : '.local/share/fish';
  if (shell === 'fish') sandbox.write(join(sandbox.home, fishFolder, 'generated_completions/.keep'), '');
  return sandbox.write(join(sandbox.home, file), `${text}${more}\n`);
}

/** A real interactive shell on a pseudo-terminal. */
class InteractiveSession {
  constructor(sandbox, shell, env) {
    this.sandbox = sandbox;
    this.shell = shell;
    const options = { env: { ...sandbox.env, RECORD_ALL: '1', ...env }, cwd: sandbox.cwd };
    this.terminal = new Terminal(findTool(shell), PROFILES[shell].args, options);
  }

  /** Nushell and Elvish take keys that arrive together for a paste, or drop them. */
  get isSlow() {
    return this.shell === 'nushell' || this.shell === 'elvish';
  }

  async ready() {
    await this.terminal.until('a prompt', () => this.terminal.screen.endsWith(PROMPT));
    return this;
  }

  /** Children that have ended leave their page faults with the parent, so this changes with any fork. */
  get forks() {
    const stat = `/proc/${this.terminal.process.pid}/stat`;
    return existsSync(stat)
      ? readFileSync(stat, 'utf8')
          .replace(/^.*\) /, '')
          .split(' ')[8]
      : '';
  }

  async clear() {
    this.terminal.raw = '';
    if (this.shell === 'nushell') return this.type('\f');
    // PSReadLine remembers where on the screen its prompt is.
    if (this.shell === 'powershell') {
      this.terminal.send('\f');
      return this.terminal.until('a clear screen', () => this.terminal.raw !== '' && this.terminal.screen === PROMPT);
    }
    // The shell redraws relative to its prompt, so that must stay where the shell left it.
    this.terminal.xterm.clear();
  }

  /** Types a line in which `↹` is a TAB and `←` moves the cursor. */
  async type(line) {
    for (const keys of line.replaceAll('←', '\u001b[D').split(/(↹)/).filter(Boolean)) {
      const [forks, drawn] = [this.forks, this.terminal.raw.length];
      this.terminal.send(keys === '↹' ? '\t' : keys);
      if (!this.isSlow) continue;
      if (keys === '↹') await this.terminal.until('the request', () => this.forks !== forks, 10_000).catch(() => {});
      await this.terminal.until('a redraw', () => this.terminal.raw.length > drawn, 1000).catch(() => {});
      await this.terminal.settle(150);
    }
  }

  /** Runs a command and returns what it printed. */
  async run(command) {
    await this.clear();
    await this.type(command);
    this.terminal.send('\r');
    await this.terminal.until('the command to end', () => new RegExp(`\\n${PROMPT}$`).test(this.terminal.screen));
    return this.terminal.screen.split('\n').slice(1, -1).join('\n');
  }

  /** Types a line, presses Enter, and returns the arguments that the program receives. */
  async enter(line, patience = 15_000) {
    await this.clear();
    for (const keys of line.split(/(?<=↹)/)) {
      await this.type(keys);
      // Elvish may show even a lone match in a menu, which Enter accepts.
      if (this.terminal.screen.includes('COMPLETING')) await this.type('\r');
    }
    // While Nushell's menu is open, empty or with a hint, a bar takes the prompt's place.
    if (this.shell === 'nushell' && /^\| /m.test(this.terminal.screen)) await this.type('\u001b');
    this.terminal.send('\r');
    const args = await this.terminal
      .until(`"${line}" to run`, () => this.sandbox.takeReceived(), patience)
      .catch(async (error) => {
        await this.cancel();
        throw error;
      });
    // The screen may lag behind the program, and still show the prompt on which the line was typed.
    await this.terminal.until('the next prompt', () => new RegExp(`\\n.*${PROMPT}$`).test(this.terminal.screen));
    return args;
  }

  /** Presses TAB until the menu shows `expected`; returns what is below the line, and whether a process was started. */
  async menu(line, expected) {
    await this.clear();
    const forks = this.forks;
    await this.type(`${line}${this.shell === 'bash' ? '↹↹' : '↹'}`);
    const below = () =>
      this.terminal.screen
        .split('\n')
        .slice(1)
        .filter((row) => !row.startsWith(PROMPT) && !row.startsWith('| app'))
        .join('\n');
    const isShown = () => expected.every((text) => below().includes(text));
    const until = (condition) => this.terminal.until(`a menu with ${expected}`, condition, 10_000);
    try {
      await until(() => isShown() || /^…and \d+ more rows/m.test(below()));
      // fish folds a long menu, and the next TAB opens it.
      if (!isShown()) await this.type('↹');
      await until(isShown);
      await this.terminal.settle(25);
      return { text: below(), forked: this.forks !== forks };
    } finally {
      await this.cancel();
    }
  }

  /** Presses Ctrl-C while a TAB waits for a command, then gives up the line. */
  async interrupt() {
    const forks = this.forks;
    this.terminal.send('\u0003');
    await this.terminal.until('the command to end', () => this.forks !== forks);
    await this.terminal.settle(25);
    await this.cancel();
  }

  async cancel() {
    if (this.shell === 'elvish') await this.type('\u001b');
    this.terminal.send('\u0003');
    await this.terminal.settle(this.isSlow ? 120 : 25);
    // A Ctrl-C that arrives while fish still completes ends only that, so the line is also erased.
    await this.run(this.shell === 'fish' ? '\u0005\u0015cd .' : 'cd .');
  }

  close() {
    return this.terminal.close();
  }
}

/** `onTerminal` gives PowerShell its line editor too, which is slower to test. */
export function openSession(sandbox, shell, env = {}, onTerminal = shell !== 'powershell') {
  return (onTerminal ? new InteractiveSession(sandbox, shell, env) : startPowerShell(sandbox, env)).ready();
}

/** A session that has sourced `script`. */
export function sessionWith(sandbox, shell, script, { before = '', after = '', env, onTerminal } = {}) {
  const file = sandbox.write(`script.${{ powershell: 'ps1', nushell: 'nu' }[shell] ?? shell}`, script);
  prepareHome(sandbox, shell, [before, PROFILES[shell].load(file), after].join('\n'));
  return openSession(sandbox, shell, env, onTerminal);
}
