import buffer from 'node:buffer';
import { Socket as DatagramSocket } from 'node:dgram';
import fs from 'node:fs';
import Module, { syncBuiltinESMExports } from 'node:module';
import { Server, Socket } from 'node:net';
import os from 'node:os';
import { failChildrenAsMissing } from './children.js';
import { forgetDeniedWrite, noteDenial, watchDenials } from './denials.js';
import { gapInConfinement } from './proof.js';
import { NOT_CONFINED } from './report.js';
import { thawPath } from './thaw-path.js';

function refuse(): never {
  throw new Error('Tabwright is only reading this program.');
}

function refuseSocket(): never {
  noteDenial('socket');
  return refuse();
}

function ignoreDenial(error: unknown): undefined {
  if ((error as NodeJS.ErrnoException).code !== 'ERR_ACCESS_DENIED') throw error;
  forgetDeniedWrite();
  return undefined;
}

/** Many programs create a cache folder or a log at start-up. They carry on if the denied write appears to succeed. */
function hideDeniedWrites(): void {
  for (const name of ['mkdir', 'writeFile', 'appendFile'] as const) {
    const [now, later] = [fs[`${name}Sync`], fs.promises[name]];
    Reflect.set(fs, `${name}Sync`, (...args: unknown[]) => {
      try {
        return Reflect.apply(now, fs, args);
      } catch (error) {
        return ignoreDenial(error);
      }
    });
    Reflect.set(fs.promises, name, (...args: unknown[]) => Reflect.apply(later, fs.promises, args).catch(ignoreDenial));
  }
}

/** Node's permissions deny all of `process.binding`. Old packages call it as they load, only to read constants. */
function allowConstantBindings(): void {
  const denied: (name: string) => unknown = Reflect.get(process, 'binding');
  const constants = new Map<string, object>([
    ['buffer', { kMaxLength: buffer.constants.MAX_LENGTH, kStringMaxLength: buffer.constants.MAX_STRING_LENGTH }],
    ['constants', { fs: fs.constants, os: os.constants }],
    // Its keys are the names of the built-in modules.
    ['natives', Object.fromEntries(Module.builtinModules.map((name) => [name, '']))],
  ]);
  Reflect.set(process, 'binding', (name: string) => constants.get(name) ?? denied(name));
}

/**
 * SQLite opens files by itself, where Node's permissions do not see it. Even a database that is read-only or in memory
 * can write one, with `VACUUM INTO`. So the module loads, but none of its classes and functions work.
 */
function denySqlite(): void {
  if (!Module.isBuiltin('node:sqlite')) return;
  const sqlite = Module.createRequire(process.execPath)('node:sqlite');
  for (const [name, value] of Object.entries(sqlite))
    if (typeof value === 'function') sqlite[name] = new Proxy(value, { apply: refuse, construct: refuse });
}

function exitUnlessConfined(): void {
  const gap = gapInConfinement();
  if (!gap) return;
  const advice = "Check NODE_OPTIONS, the program's first line and Node's config file.";
  fs.writeSync(2, `${NOT_CONFINED}, because ${gap}. ${advice}\n`);
  process.exit(1);
}

/** Node's permissions cover files, child processes, workers and addons. This adds sockets, signals and SQLite. */
export function confine(): void {
  exitUnlessConfined();
  watchDenials();
  Object.assign(Socket.prototype, { connect: refuseSocket });
  Object.assign(Server.prototype, { listen: refuseSocket });
  Object.assign(DatagramSocket.prototype, { bind: refuseSocket, send: refuseSocket });
  const { kill } = process;
  process.kill = (pid, signal): true => (signal === 0 || pid === process.pid ? kill(pid, signal) : refuse());
  hideDeniedWrites();
  failChildrenAsMissing();
  allowConstantBindings();
  denySqlite();
  thawPath();
  syncBuiltinESMExports();
}
