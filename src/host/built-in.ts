/**
 * One of Node's own modules. The build sends every `node:` import here, because a plain `require` has two faults
 * inside a host's bundle: as an ES module it may have no `require`, and rollup would load them all on every run.
 */
export function builtIn(name: string): unknown {
  if (process.getBuiltinModule) return process.getBuiltinModule(name);
  // biome-ignore lint/style/useNodejsImportProtocol: Node 12 does not know the prefix.
  return (require('module') as typeof import('node:module')).createRequire(process.execPath)(name);
}
