import { closeSync, constants, openSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import pty from '@lydell/node-pty';
import headless from '@xterm/headless';

/** A program on a pseudo-terminal, and the screen that it draws. */
export class Terminal {
  raw = '';
  exitCode;
  #held;

  constructor(file, args, { env, cwd, cols = 120, rows = 60 }) {
    this.xterm = new headless.Terminal({ cols, rows, allowProposedApi: true });
    this.process = pty.spawn(file, args, { env, cwd, cols, rows, name: env.TERM });
    // A program's last output can be lost if its end of the terminal closes as it exits, so that end is held open.
    this.#held = openSync(this.process.ptsName, constants.O_RDWR | constants.O_NOCTTY);
    this.process.onData((data) => {
      this.raw += data;
      this.xterm.write(data);
    });
    this.process.onExit(({ exitCode }) => {
      this.exitCode = exitCode;
      this.#release();
    });
    // Line editors ask the terminal where the cursor is.
    this.xterm.onData((answer) => this.exitCode === undefined && this.process.write(answer));
  }

  send(keys) {
    this.process.write(keys);
  }

  get screen() {
    const { active } = this.xterm.buffer;
    const rows = Array.from(
      { length: this.xterm.rows },
      (_, row) => active.getLine(active.baseY + row)?.translateToString(true) ?? '',
    );
    return rows.join('\n').trimEnd();
  }

  async until(what, condition, timeout = 30_000) {
    for (const deadline = Date.now() + timeout; ; await sleep(3)) {
      const result = condition();
      if (result) return result;
      if (Date.now() > deadline) throw new Error(`Waited in vain for ${what}. The screen:\n${this.screen}`);
    }
  }

  /** Waits until nothing has been drawn for a while. */
  async settle(milliseconds) {
    for (let seen = -1; seen !== this.raw.length; await sleep(milliseconds)) seen = this.raw.length;
  }

  #release() {
    if (this.#held !== undefined) closeSync(this.#held);
    this.#held = undefined;
  }

  async close() {
    this.#release();
    if (this.exitCode === undefined) this.process.kill('SIGKILL');
    await this.until('the exit', () => this.exitCode !== undefined);
    this.xterm.dispose();
  }
}
