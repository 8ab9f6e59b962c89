import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';

const PREFIX = '\0built-in:';

/** Sends each import of a built-in module through `src/host/built-in.ts`, which says why. */
export function builtIns() {
  const loader = resolve('src/host/built-in.ts');
  return {
    name: 'built-ins',
    resolveId(id, importer = '') {
      if (!isBuiltin(id)) return null;
      // The bundler's own helpers name one too, and do not use it.
      if (importer === loader || importer.startsWith('\0')) return { id, external: true, moduleSideEffects: false };
      return PREFIX + id.replace('node:', '');
    },
    load(id) {
      if (!id.startsWith(PREFIX)) return null;
      return `import { builtIn } from ${JSON.stringify(loader)}; module.exports = builtIn('${id.slice(PREFIX.length)}');`;
    },
  };
}
