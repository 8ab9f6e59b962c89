import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { interceptor as cac } from '../frameworks/cac.js';
import { interceptor as commander } from '../frameworks/commander.js';
import type { Interceptor, OnParse } from '../frameworks/interceptor.js';
import { interceptor as oldYargs } from '../frameworks/old-yargs.js';
import { interceptor as yargs } from '../frameworks/yargs.js';

const INTERCEPTORS: readonly Interceptor[] = [commander, yargs, oldYargs, cac];

/**
 * Calls `onParse` before each parse of a known framework. Objects are caught as they are constructed, not modules as
 * they are loaded, which works alike for CommonJS, ES modules and bundles. Other programs are read from their help
 * text.
 */
export function catchParses(onParse: OnParse): void {
  const notice = (instance: object): void => {
    for (const { intercept } of INTERCEPTORS) intercept(instance, onParse);
  };
  for (const { field } of INTERCEPTORS) {
    Object.defineProperty(Object.prototype, field, {
      configurable: true,
      set(this: object, value: unknown): void {
        Object.defineProperty(this, field, { value, configurable: true, enumerable: true, writable: true });
        notice(this);
      },
    });
  }
  globalThis.EventTarget = new Proxy(EventTarget, {
    construct(target, args, subclass): object {
      const instance = Reflect.construct(target, args, subclass);
      notice(instance);
      return instance;
    },
  });
}

function loadedFramework(): string | undefined {
  const files = Object.keys(Reflect.get(require('node:module'), '_cache'));
  for (const { name } of INTERCEPTORS) {
    const pattern = new RegExp(`^.*node_modules[/\\\\]${name}(?=[/\\\\])`);
    const folder = files.map((file) => pattern.exec(file)?.[0]).find(Boolean);
    const manifest = folder && join(folder, 'package.json');
    if (manifest && existsSync(manifest)) return `${name} ${JSON.parse(readFileSync(manifest, 'utf8')).version}`;
  }
  return undefined;
}

/** The framework of a program whose parse was not caught, as in `yargs 3.32.0` or `a bundled cac`. */
export function uncaughtFramework(script: string | undefined): string | undefined {
  const source = script ? readFileSync(script, 'latin1') : '';
  const bundled = INTERCEPTORS.find(({ signature }) => source.includes(signature));
  return loadedFramework() ?? (bundled && `a bundled ${bundled.name}`);
}
