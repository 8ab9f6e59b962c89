import Module from 'node:module';
import path from 'node:path';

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
export function thawPath(): void {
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
