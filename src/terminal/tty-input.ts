import { spawnSync } from 'node:child_process';

// Node cannot look at a terminal's input without consuming it, but bash 4 and zsh can.

const NO_INPUT = 3;
const BASH_PEEK = `[ "\${BASH_VERSINFO:-0}" -lt 4 ] || read -t 0 || exit ${NO_INPUT}`;
const ZSH_PEEK = `zmodload zsh/zselect && { zselect -t 0 -r 0 || exit ${NO_INPUT}; }`;
/** The bash of macOS is too old, and on some systems bash exists only as /bin/sh. */
const PEEKS = [
  ['/bin/bash', '-c', BASH_PEEK],
  ['/bin/zsh', '-fc', ZSH_PEEK],
  ['/bin/sh', '-c', BASH_PEEK],
] as const;

/** Whether no typed key is waiting, for certain. The terminal must be in raw mode, or it hides an unfinished line. */
export function isInputEmpty(terminal: number): boolean {
  return PEEKS.some(
    ([shell, ...args]) =>
      spawnSync(shell, args, { stdio: [terminal, 'ignore', 'ignore'], env: {} }).status === NO_INPUT,
  );
}
