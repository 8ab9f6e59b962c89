import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { findTool, ROOT } from './tools.js';

/** Real PowerShell, asked through TabExpansion2 as its line editor asks. */
export class PowerShellSession {
  /** `server` runs serve.ps1: it has the two ends of that script's console, and `ended` resolves when it has gone. */
  constructor(sandbox, server) {
    this.sandbox = sandbox;
    this.server = server;
    this.lines = createInterface({ input: server.output })[Symbol.asyncIterator]();
  }

  async ready() {
    await this.run('1');
    return this;
  }

  async ask(request) {
    this.server.input.write(`${Buffer.from(JSON.stringify({ run: '', ...request })).toString('base64')}\n`);
    const { value } = await this.lines.next();
    if (!value?.startsWith('answer ')) throw new Error(`PowerShell printed: ${value}`);
    const answer = JSON.parse(Buffer.from(value.slice('answer '.length), 'base64').toString());
    if (answer.error) throw new Error(answer.error);
    return answer;
  }

  async run(command) {
    return (await this.ask({ run: command })).output.trimEnd();
  }

  /** Without the results that stand for "nothing". Where there are two of them, the first lists the `hint`. */
  async complete(line, cursor = line.length) {
    const answer = await this.ask({ line, cursor });
    const empty = answer.matches.filter(({ tooltip }) => tooltip === 'No completions');
    const matches = answer.matches.filter((match) => !empty.includes(match));
    return { ...answer, matches, empty, hint: empty.length > 1 ? empty[0].label : undefined };
  }

  /** As the other shells do, a lone match is inserted; PowerShell itself never adds a space. */
  async enter(keys) {
    let [line, cursor] = ['', 0];
    for (const key of keys) {
      if (key === '←') cursor--;
      else if (key !== '↹') [line, cursor] = [line.slice(0, cursor) + key + line.slice(cursor), cursor + key.length];
      else {
        const { matches, start, length } = await this.complete(line, cursor);
        if (matches.length === 1)
          [line, cursor] = [
            line.slice(0, start) + matches[0].text + line.slice(start + length),
            start + matches[0].text.length,
          ];
      }
    }
    await this.run(line);
    return this.sandbox.takeReceived();
  }

  async menu(line) {
    const { matches, hint } = await this.complete(line);
    return { text: hint ?? matches.map(({ label, tooltip }) => `${label}  ${tooltip}`).join('\n'), forked: false };
  }

  async close() {
    this.server.input.end();
    await this.server.ended;
  }
}

export function startPowerShell(sandbox, env) {
  const args = ['-NoLogo', '-NonInteractive', '-File', join(ROOT, 'test/support/serve.ps1')];
  const options = { env: { ...sandbox.env, RECORD_ALL: '1', ...env }, cwd: sandbox.cwd };
  const child = spawn(findTool('powershell'), args, options);
  child.stderr.on('data', (data) => appendFileSync(sandbox.path('stderr'), data));
  return new PowerShellSession(sandbox, { input: child.stdin, output: child.stdout, ended: once(child, 'close') });
}
