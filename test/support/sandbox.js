import { spawnSync } from 'node:child_process';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { PATH, ROOT } from './tools.js';

/** A temporary home, working folder and PATH, with nothing of the real user's. */
export class Sandbox {
  constructor({ home = 'home' } = {}) {
    this.root = realpathSync(mkdtempSync(join(tmpdir(), 'tabwright-test-')));
    [this.home, this.cwd, this.bin] = [home, 'work', 'bin'].map((name) => join(this.root, name));
    for (const folder of [this.home, this.cwd, this.bin]) mkdirSync(folder);
    this.env = {
      HOME: this.home,
      PATH: `${this.bin}:${PATH}`,
      LANG: 'C.UTF-8',
      TERM: 'xterm-256color',
      POWERSHELL_TELEMETRY_OPTOUT: '1',
      POWERSHELL_UPDATECHECK: 'Off',
      ...Object.fromEntries(
        Object.entries(process.env).filter(([name]) => /^DOTNET_(ROOT$|TC_|Tiered|Enable)/.test(name)),
      ),
    };
  }

  path(...parts) {
    return join(this.root, ...parts);
  }

  write(file, content, mode) {
    const path = file.startsWith('/') ? file : this.path(file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { mode });
    return path;
  }

  read(file) {
    return readFileSync(resolve(this.root, file), 'utf8');
  }

  /** A script that can import `tabwright` and every version of the frameworks, as a project of its own would. */
  script(name, source) {
    const modules = this.path('project/node_modules');
    if (!existsSync(modules)) {
      mkdirSync(modules, { recursive: true });
      symlinkSync(ROOT, join(modules, 'tabwright'));
      for (const other of readdirSync(join(ROOT, 'node_modules')).filter((name) =>
        /^(commander|yargs|cac|chalk|@bomb\.sh)\d*$/.test(name),
      )) {
        symlinkSync(join(ROOT, 'node_modules', other), join(modules, other));
      }
    }
    return this.write(`project/${name}`, source);
  }

  /** Puts a command on PATH. It logs each request and passes it to `script`; any other run only records its arguments. */
  command(name, script, env = '') {
    return this.write(
      `bin/${name}`,
      `#!/bin/sh
case $1 in
  --generate-shell-completion) echo "$2" >> '${this.path('requests')}' ;;
  completion | --*-completion | --help) [ -z "$RECORD_ALL" ] || record=1 ;;
  *) record=1 ;;
esac
[ -n "$record" ] || ${env} exec node '${script}' "$@"
printf '%s\\0' ${name} "$@" > '${this.path('received.new')}' && mv '${this.path('received.new')}' '${this.path('received')}'
`,
      0o755,
    );
  }

  /** The lines written to a log since the last call. */
  takeLines(name) {
    const log = this.path(name);
    const lines = existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : [];
    rmSync(log, { force: true });
    return lines;
  }

  /** The requests that reached a command since the last call. */
  takeRequests() {
    return this.takeLines('requests');
  }

  takeReceived() {
    const log = this.path('received');
    if (!existsSync(log)) return undefined;
    const args = readFileSync(log, 'utf8').split('\0').slice(1, -1);
    rmSync(log);
    return args;
  }

  run(command, args = [], { env, ...options } = {}) {
    const result = spawnSync(command, args, {
      cwd: this.cwd,
      env: { ...this.env, ...env },
      encoding: 'utf8',
      maxBuffer: 1 << 28,
      timeout: 100_000,
      ...options,
    });
    if (result.error) throw result.error;
    return { status: result.status, stdout: result.stdout, stderr: result.stderr };
  }

  node(script, args = [], options = {}) {
    return this.run(process.execPath, [script, ...args], options);
  }

  /** Every path under a folder, with its mode and its bytes or target. */
  snapshot(folder = this.home) {
    return Object.fromEntries(
      readdirSync(folder, { recursive: true }).map((name) => {
        const path = join(folder, name);
        const stats = lstatSync(path);
        const content = stats.isSymbolicLink()
          ? readlinkSync(path)
          : stats.isFile()
            ? readFileSync(path, 'latin1')
            : '';
        return [name, `${stats.mode.toString(8)} ${content}`];
      }),
    );
  }

  remove() {
    rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }
}
