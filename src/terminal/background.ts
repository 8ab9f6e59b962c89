import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, constants, openSync, readFileSync, readSync, writeSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import { pause } from '../system/pause.js';
import { type Environment, isTerminal, type Stream } from './detect.js';

export type Background = 'light' | 'dark';

// Asks for the background colour (OSC 11), then for device attributes. Every terminal answers the second query, and
// answers in order, so that answer ends the wait, however slow the connection is.
const QUERY = '\u001b]11;?\u001b\\\u001b[c';
const COLOR_ANSWER = /\u001b\]11;([^\u0007\u001b]*)(?:\u0007|\u001b\\?)/;
const LAST_ANSWER = /\u001b\[\?[\d;]*c/;
/** In milliseconds. Only a pseudo-terminal with no terminal behind it, as under `expect`, stays silent for so long. */
const GIVE_UP_AFTER = 3000;

/** The terminal is asked once, however many texts a program styles. */
let knownColor: string | undefined;

/** The id of our process group, and that of the group which owns the terminal. */
function processGroups(): (string | undefined)[] {
  try {
    const [, , ours, , , foreground] = readFileSync('/proc/self/stat', 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
    return [ours, foreground];
  } catch {
    // macOS has no /proc.
    const args = ['-o', 'pgid=', '-o', 'tpgid=', '-p', String(process.pid)];
    return execFileSync('/bin/ps', args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] })
      .trim()
      .split(/\s+/);
  }
}

/** A background job that changes the terminal's mode is stopped, and the answer would go to another program. */
function isInForeground(): boolean {
  const [ours, foreground] = processGroups();
  return ours === foreground;
}

/** Reads a byte at a time, so that keys typed after the answers stay in the terminal's input. */
function readAnswers(descriptor: number): string {
  const byte = Buffer.alloc(1);
  const deadline = Date.now() + GIVE_UP_AFTER;
  let input = '';
  while (!LAST_ANSWER.test(input) && Date.now() < deadline) {
    try {
      input += byte.toString('latin1', 0, readSync(descriptor, byte));
    } catch {
      pause(2);
    }
  }
  return input;
}

function inRawMode<T>(work: (terminal: number) => T): T {
  const terminal = openSync('/dev/tty', 'r');
  const stream = new ReadStream(terminal);
  try {
    stream.setRawMode(true);
    return work(terminal);
  } finally {
    stream.setRawMode(false).destroy();
  }
}

/** The background colour as the terminal reports it. Empty with no answer, or if asking could swallow typed keys. */
function askTerminal(terminal: number): string {
  // The peek makes `terminal` blocking, so only a second descriptor can give up on the answer.
  const descriptor = openSync('/dev/tty', constants.O_RDWR | constants.O_NONBLOCK);
  try {
    if (!isInputEmpty(terminal)) return '';
    writeSync(descriptor, QUERY);
    return COLOR_ANSWER.exec(readAnswers(descriptor))?.[1] ?? '';
  } finally {
    closeSync(descriptor);
  }
}

function backgroundColor(): string {
  try {
    return process.platform !== 'win32' && isInForeground() ? inRawMode(askTerminal) : '';
  } catch {
    return '';
  }
}

export function detectBackground(stream: Stream, env: Environment): Background {
  const index = /;(\d+)$/.exec(env.COLORFGBG ?? '')?.[1];
  if (index !== undefined) return Number(index) === 7 || Number(index) > 8 ? 'light' : 'dark';
  if (!isTerminal(stream) || env.TERM === 'dumb') return 'dark';
  knownColor ??= backgroundColor();
  const channels = /^rgba?:([\da-f]+)\/([\da-f]+)\/([\da-f]+)/i.exec(knownColor)?.slice(1) ?? [];
  const [red = 0, green = 0, blue = 0] = channels.map((hex) => Number.parseInt(hex, 16) / (16 ** hex.length - 1));
  return 0.299 * red + 0.587 * green + 0.114 * blue > 0.5 ? 'light' : 'dark';
}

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
function isInputEmpty(terminal: number): boolean {
  return PEEKS.some(
    ([shell, ...args]) =>
      spawnSync(shell, args, { stdio: [terminal, 'ignore', 'ignore'], env: {} }).status === NO_INPUT,
  );
}
