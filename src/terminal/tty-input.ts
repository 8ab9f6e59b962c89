import { spawnSync } from 'node:child_process';

// Node can neither look at a terminal's input without consuming it, nor put input back. Each takes one system call
// (select and ioctl), which Perl offers; Perl comes with macOS and most Linux systems. bash 4 can only peek.

const PERL = '/usr/bin/perl';
const NO_INPUT = 3;
const PERL_PEEK = `vec($ready, 0, 1) = 1; exit(select($ready, undef, undef, 0) == 0 ? ${NO_INPUT} : 0)`;
const BASH_PEEK = `[ "\${BASH_VERSINFO:-0}" -lt 4 ] || read -t 0 || exit ${NO_INPUT}`;
/** On some systems bash exists only as /bin/sh. */
const PEEKS = [
  [PERL, '-e', PERL_PEEK],
  ['/bin/bash', '-c', BASH_PEEK],
  ['/bin/sh', '-c', BASH_PEEK],
] as const;

/** The number of the ioctl that adds a byte to the input of the caller's own terminal. */
const TIOCSTI = process.platform === 'linux' ? 0x5412 : 0x80017472;

/** Whether no typed key is waiting, for certain. The terminal must be in raw mode, or it hides an unfinished line. */
export function isInputEmpty(terminal: number): boolean {
  for (const [program, ...args] of PEEKS) {
    const { error, status } = spawnSync(program, args, { stdio: [terminal, 'ignore', 'ignore'], env: {} });
    if (!error) return status === NO_INPUT;
  }
  return false;
}

/** Puts keys that were read by accident back for the next reader. Some Linux kernels refuse, and then nothing happens. */
export function pushBackKeys(terminal: number, keys: Buffer): void {
  const script = `ioctl(STDIN, ${TIOCSTI}, $_) for split //, pack('H*', $ARGV[0])`;
  spawnSync(PERL, ['-e', script, keys.toString('hex')], { stdio: [terminal, 'ignore', 'ignore'], env: {} });
}
