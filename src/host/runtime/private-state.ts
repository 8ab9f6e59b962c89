/**
 * Copies the private array that `add` pushes onto, without changing it. Parsing examples out of yargs's help would take
 * longer than rendering ours, and could not tell a command from its description. Never used in a normal run.
 * Where the prototype is frozen, the copy is empty.
 */
export function copyPrivateList<T>(add: () => void): T[] {
  const { push } = Array.prototype;
  let list: T[] = [];
  const isSpying = Reflect.set(Array.prototype, 'push', function spy(this: T[]): void {
    list = this;
  });
  try {
    if (isSpying) add();
  } finally {
    Reflect.set(Array.prototype, 'push', push);
  }
  return [...list];
}

/** The exports of every CommonJS module that is loaded. A bundle's `require` has no cache, so this asks Node's own. */
export function loadedExports(): unknown[] {
  const loaded = Reflect.get(require('node:module'), '_cache') as Record<string, { exports: unknown }>;
  return Object.values(loaded ?? {}).map(({ exports }) => exports);
}
