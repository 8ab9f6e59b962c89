import buffer from 'node:buffer';
import { Socket as DatagramSocket } from 'node:dgram';
import fs, { closeSync, openSync } from 'node:fs';
import Module, { syncBuiltinESMExports } from 'node:module';
import { Server, Socket } from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { failChildrenAsMissing } from './children.js';
import { forgetDeniedWrite, noteDenial, watchDenials } from './denials.js';
import { NOT_CONFINED } from './report.js';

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

/** Tries it, because `process.permission` also reports denials that Node only logs. Opening a folder changes nothing. */
function deniesWrites(): boolean {
  try {
    closeSync(openSync(process.cwd(), 'r+'));
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_ACCESS_DENIED';
  }
}

/** An option that allows more than reading files and writing to our one folder. Node has no public list of these. */
function extraPermission(): string | undefined {
  try {
    const { getOptionValue } = Module.createRequire(process.execPath)('internal/options');
    return [...process.allowedNodeEnvironmentFlags]
      .filter((flag) => flag.startsWith('--allow-') && flag !== '--allow-fs-read')
      .find((flag) => [getOptionValue(flag)].flat().filter(Boolean).length > (flag === '--allow-fs-write' ? 1 : 0));
  } catch {
    // If these internals change, the attempt to write is still made.
    return undefined;
  }
}

/** Why this process is not confined, as a clause, wherever Node's options came from. Undefined if it is. */
function gapInConfinement(): string | undefined {
  if (!deniesWrites()) return 'it does not deny writes';
  const flag = extraPermission();
  return flag && `${flag} is set`;
}

function exitUnlessConfined(): void {
  const gap = gapInConfinement();
  if (!gap) return;
  const advice = "Check NODE_OPTIONS, the program's first line and Node's config file.";
  fs.writeSync(2, `${NOT_CONFINED}, because ${gap}. ${advice}\n`);
  process.exit(1);
}

/**
 * Makes `import` return `copy` for a built-in module, by changing Node's internal record of the module. A loader hook
 * cannot do this: Node 20's hooks need a worker, which a confined program may not start.
 */
function replaceBuiltin(id: string, copy: object): void {
  try {
    const { loadBuiltinModule } = Module.createRequire(process.execPath)('internal/modules/helpers');
    loadBuiltinModule(id, id).exports = copy;
  } catch {
    // If these internals change, `require` still gives the copy, and `import` gives the frozen original.
  }
}

/** Node's permission model freezes `path`, which some programs patch as they start. They get a copy that is not frozen. */
function thawPath(): void {
  const [posix, win32] = [{ ...path.posix }, { ...path.win32 }];
  for (const each of [posix, win32]) Object.assign(each, { posix, win32 });
  const copy = path === path.win32 ? win32 : posix;
  const load: (...args: unknown[]) => unknown = Reflect.get(Module, '_load');
  Reflect.set(Module, '_load', (...args: unknown[]) => {
    const loaded = Reflect.apply(load, Module, args);
    return loaded === path ? copy : loaded;
  });
  // `path/posix` and `path/win32` are taken from this record when they are first loaded.
  replaceBuiltin('path', copy);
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
