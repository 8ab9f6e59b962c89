import { resolve } from 'node:path';

const PREFIX = '\0built-in:';

/** Sends each import of a built-in module through `src/host/built-in.ts`, which says why. */
export function builtIns() {
  const loader = JSON.stringify(resolve('src/host/built-in.ts'));
  return {
    name: 'built-ins',
    resolveId: (id) => (id.startsWith('node:') ? PREFIX + id.slice('node:'.length) : null),
    load: (id) =>
      id.startsWith(PREFIX)
        ? `import { builtIn } from ${loader}; module.exports = builtIn('${id.slice(PREFIX.length)}');`
        : null,
  };
}
