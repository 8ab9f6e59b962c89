import { dirname, relative, resolve, sep } from 'node:path';

/**
 * In the source, `require('./x.js')` marks a chunk that is loaded when needed, and it stays a plain `require`.
 * `note` only remembers the chunks that an entry names; `emit` builds those too, with what they share stored once.
 */
export function lazyChunks() {
  const sources = new Map();

  function chunkFor(id, importer, { kind }) {
    if (kind !== 'require-call' || !id.startsWith('.') || !importer.startsWith(resolve('src'))) return undefined;
    const path = resolve(dirname(importer), id).slice(0, -'.js'.length);
    return { fileName: `${relative('src', path).replaceAll(sep, '-')}.cjs`, id: `${path}.ts` };
  }

  function plugin(onNew) {
    return {
      name: 'lazy-chunks',
      buildStart() {
        for (const [fileName, id] of sources) onNew.call(this, { type: 'chunk', fileName, id });
      },
      resolveId(...request) {
        const chunk = chunkFor(...request);
        if (!chunk) return null;
        if (!sources.has(chunk.fileName)) onNew.call(this, { type: 'chunk', ...chunk });
        sources.set(chunk.fileName, chunk.id);
        return { id: `./${chunk.fileName}`, external: 'absolute' };
      },
    };
  }

  return {
    note: plugin(() => {}),
    emit: plugin(function emit(chunk) {
      this.emitFile(chunk);
    }),
  };
}

const holding =
  (...parts) =>
  (id) =>
    parts.some((part) => id.replaceAll(sep, '/').includes(part));

/**
 * Loading a file costs more than compiling a few kilobytes, so what the chunks share is gathered by who needs it.
 * Each holds these modules and all that they import, less what an earlier one holds.
 */
export const SHARED_CHUNKS = [
  {
    name: 'tree',
    test: holding(
      'host/tree.ts',
      'host/values.ts',
      'host/attached.ts',
      'host/hold-exit.ts',
      'host/program-name.ts',
      'host/debug.ts',
      'spec/thenable.ts',
    ),
  },
  { name: 'help', test: holding('help/terminal.ts', 'help/usage-error.ts', 'help/entities.ts', 'host/page.ts') },
  { name: 'engine', test: holding('complete/request.ts', 'host/run-job.ts', 'install/system.ts') },

  ...['commander', 'yargs', 'cac'].map((name) => ({ name, test: holding(`adapters/${name}/read.ts`) })),
  { name: 'setup', test: holding('host/setup.ts', 'host/table-request.ts') },
];
