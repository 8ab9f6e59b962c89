const PREFIX = '\0built-in:';

/**
 * Has the package load Node's own modules through `process.getBuiltinModule`, where the runtime has that. Inside a
 * host's bundle a plain `require` has two faults: an ES module may have none, and rollup would load them all on every run.
 */
export function builtIns() {
  return {
    name: 'built-ins',
    resolveId: (id) => (id.startsWith('node:') ? PREFIX + id.slice('node:'.length) : null),
    load(id) {
      if (!id.startsWith(PREFIX)) return null;
      const loader = "process.getBuiltinModule || require('module').createRequire(process.execPath)";
      return `module.exports = (${loader})('${id.slice(PREFIX.length)}');`;
    },
  };
}
