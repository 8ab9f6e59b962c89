import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { join, relative } from 'node:path';
import { PowerShellSession } from '../../support/powershell-session.js';
import { Sandbox } from '../../support/sandbox.js';
import { Terminal } from '../../support/terminal.js';
import { findTool, ROOT } from '../../support/tools.js';

const INSTALLED = join(ROOT, '.shells/wine');
const USER = 'Zoë Smith';
const PWSH = 'C:\\Program Files\\PowerShell\\7\\pwsh.exe';
export const HOME = `C:\\users\\${USER}`;
/** Long enough for a busy machine. */
export const PATIENCE = 240_000;

export const hasWine = existsSync(join(INSTALLED, 'installed')) && findTool('wine') !== undefined;
if (!hasWine) {
  const advice = 'Wine is not set up. scripts/install-wine.sh does that.';
  if (process.env.CI === 'true') throw new Error(advice);
  console.warn(`Skipped the Windows tests. ${advice}`);
}

const ENVIRONMENT = {
  USER,
  LC_ALL: 'C.UTF-8',
  WINEDEBUG: '-all',
  WINEDLLOVERRIDES: 'appwiz.cpl,mshtml,winemenubuilder.exe,winedbg.exe=',
  WINEPATH: `C:\\bin;C:\\Program Files\\nodejs;C:\\Program Files\\PowerShell\\7;${HOME}\\AppData\\Roaming\\npm`,
  // .NET crashes under Wine with its usual settings.
  DOTNET_GCgen0size: '40000000',
  DOTNET_gcConcurrent: '0',
  DOTNET_EnableWriteXorExecute: '0',
  DOTNET_TieredPGO: '0',
  npm_config_offline: 'true',
  npm_config_update_notifier: 'false',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

/** A Windows of its own, whose drive C: is the sandbox. Only the programs are shared with the one that is installed. */
export class Windows extends Sandbox {
  #sockets = [];

  constructor() {
    super();
    const [from, prefix] = [join(INSTALLED, 'prefix'), this.path('prefix')];
    mkdirSync(join(prefix, 'dosdevices'), { recursive: true });
    symlinkSync(this.root, join(prefix, 'dosdevices/c:'));
    for (const name of readdirSync(from).filter((name) => /\.reg$|^\.update/.test(name))) {
      cpSync(join(from, name), join(prefix, name));
    }
    for (const name of ['windows', 'Program Files']) symlinkSync(join(from, 'drive_c', name), this.path(name));
    cpSync(join(from, 'drive_c/users'), this.path('users'), { recursive: true });
    this.home = this.path('users', USER);
    mkdirSync(join(this.home, 'Documents'));
    const { DOTNET_ROOT: _, ...env } = this.env;
    this.env = { ...env, ...ENVIRONMENT, WINEPREFIX: prefix };
    cpSync(join(ROOT, 'test/support/serve.ps1'), this.path('serve.ps1'));
    cpSync(join(ROOT, 'test/field/windows/connect.ps1'), this.path('connect.ps1'));
  }

  /** How Windows spells a path of the sandbox. */
  spell(path) {
    return `C:\\${relative(this.root, path).replaceAll('/', '\\')}`;
  }

  /** A Windows program on a console. */
  start(args, env) {
    return new Terminal(findTool('wine'), args, { env: { ...this.env, ...env }, cwd: this.cwd, cols: 200, rows: 200 });
  }

  /** A new pwsh.exe, which has read its profile. */
  async open(env = { FROZEN_CLOCK: '1' }) {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    let socket;
    server.once('connection', (connected) => {
      socket = connected;
    });
    const terminal = this.start([PWSH, '-NonInteractive', '-File', 'C:\\connect.ps1', `${server.address().port}`], env);
    await terminal
      .until('pwsh.exe', () => socket ?? terminal.exitCode !== undefined, PATIENCE)
      .finally(() => server.close());
    if (!socket) throw new Error(`pwsh.exe ended at once:\n${terminal.screen}`);
    this.#sockets.push(socket);
    const ended = new Promise((resolve) => terminal.process.onExit(resolve));
    const session = new PowerShellSession(this, { input: socket, output: socket, ended });
    return Object.assign(await session.ready(), { console: terminal });
  }

  remove() {
    for (const socket of this.#sockets) socket.destroy();
    this.run('wineserver', ['--kill']);
    this.run('wineserver', ['--wait']);
    super.remove();
  }
}
