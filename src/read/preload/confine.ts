import { Socket as DatagramSocket } from 'node:dgram';
import fs from 'node:fs';
import Module, { syncBuiltinESMExports } from 'node:module';
import { Server, Socket } from 'node:net';
import path from 'node:path';

function refuse(): never {
  throw new Error('Tabwright is only reading this program.');
}

function ignoreDenial(error: unknown): undefined {
  if ((error as NodeJS.ErrnoException).code !== 'ERR_ACCESS_DENIED') throw error;
  return undefined;
}

/** Many programs make a cache folder or a log as they start. They get on without, if they are not told. */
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
  syncBuiltinESMExports();
}

/** Node's permissions freeze `path`, which some programs patch. They get a copy. */
function thawPath(): void {
  const load: (...args: unknown[]) => unknown = Reflect.get(Module, '_load');
  const [posix, win32] = [{ ...path.posix }, { ...path.win32 }];
  for (const each of [posix, win32]) Object.assign(each, { posix, win32 });
  const copy = path === path.win32 ? win32 : posix;
  Reflect.set(Module, '_load', (...args: unknown[]) => {
    const loaded = Reflect.apply(load, Module, args);
    return loaded === path ? copy : loaded;
  });
}

/** Node's permissions cover files, child processes, workers and addons. This adds the network and signals. */
export function confine(): void {
  Object.assign(Socket.prototype, { connect: refuse });
  Object.assign(Server.prototype, { listen: refuse });
  Object.assign(DatagramSocket.prototype, { bind: refuse, send: refuse });
  const { kill } = process;
  process.kill = (pid, signal): true => (signal === 0 || pid === process.pid ? kill(pid, signal) : refuse());
  hideDeniedWrites();
  thawPath();
}
