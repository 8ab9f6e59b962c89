import { closeSync, constants, openSync, readFileSync, readSync, writeSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import { type Environment, isTerminal, type Stream } from './detect.js';

export type Background = 'light' | 'dark';

const TIME_LIMIT = 100;
// Every terminal answers the second query, so one that ignores the first costs no wait.
const QUERY = '\u001b]11;?\u001b\\\u001b[c';
const LAST_ANSWER = /\u001b\[\?[\d;]*c/;

/** A background job that changes the terminal's mode is stopped. Only Linux says cheaply which we are. */
function isInForeground(): boolean {
  try {
    const [, , group, , , foregroundGroup] = readFileSync('/proc/self/stat', 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
    return group === foregroundGroup;
  } catch {
    return true;
  }
}

function readAnswer(descriptor: number): string {
  const buffer = Buffer.alloc(256);
  const deadline = Date.now() + TIME_LIMIT;
  let answer = '';
  while (!LAST_ANSWER.test(answer) && Date.now() < deadline) {
    try {
      answer += buffer.toString('latin1', 0, readSync(descriptor, buffer));
    } catch {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
  return answer;
}

function askTerminal(): string {
  const descriptor = openSync('/dev/tty', constants.O_RDWR | constants.O_NONBLOCK);
  let input: ReadStream | undefined;
  try {
    input = new ReadStream(openSync('/dev/tty', 'r')).setRawMode(true);
    writeSync(descriptor, QUERY);
    return readAnswer(descriptor);
  } finally {
    input?.setRawMode(false).destroy();
    closeSync(descriptor);
  }
}

export function detectBackground(stream: Stream, env: Environment): Background {
  const index = /;(\d+)$/.exec(env.COLORFGBG ?? '')?.[1];
  if (index !== undefined) return Number(index) === 7 || Number(index) > 8 ? 'light' : 'dark';
  if (!isTerminal(stream) || env.TERM === 'dumb' || !isInForeground()) return 'dark';
  try {
    const channels = /\]11;rgba?:([\da-f]+)\/([\da-f]+)\/([\da-f]+)/i.exec(askTerminal())?.slice(1) ?? [];
    const [red = 0, green = 0, blue = 0] = channels.map((hex) => Number.parseInt(hex, 16) / (16 ** hex.length - 1));
    return 0.299 * red + 0.587 * green + 0.114 * blue > 0.5 ? 'light' : 'dark';
  } catch {
    return 'dark';
  }
}
