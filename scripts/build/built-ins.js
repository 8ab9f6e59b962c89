const LOADER =
  "const builtIn = (name) => (process.getBuiltinModule || require('module').createRequire(process.execPath))(name);";
const REQUIRE = /\brequire\("node:(\w+)"\)/g;

/**
 * Has the package load Node's own modules through `process.getBuiltinModule`, where the runtime has that. Inside a
 * host's bundle a plain `require` has two faults: an ES module may have none, and rollup would load them all on every run.
 */
export function builtIns() {
  return {
    name: 'built-ins',
    renderChunk(code) {
      const rewritten = code.replace(REQUIRE, 'builtIn("$1")');
      return rewritten === code ? null : rewritten.replace(/^("use strict";\n)?/, `$1${LOADER}\n`);
    },
  };
}
