import { isBuiltin } from 'node:module';
import { parseSync, Visitor } from 'rolldown/utils';

/**
 * Inside a host's bundle, a plain `require` of a built-in module has two faults: an ES module may have no `require`,
 * and rollup would load them all on every run. Node 12 does not know the prefix `node:`.
 */
const BUILT_IN = `function __builtIn(name) {
\treturn (process.getBuiltinModule || require("module").createRequire(process.execPath))(name);
}\n`;

const loading = (id) => (isBuiltin(id) ? `__builtIn("${id.replace('node:', '')}")` : `require("${id}")`);

function asRequire({ specifiers, source }) {
  const [first] = specifiers;
  // It is a global, which the function above needs.
  if (first?.local.name === 'process') return '';
  if (!first) return `${loading(source.value)};`;
  if (first.type !== 'ImportSpecifier') return `const ${first.local.name} = ${loading(source.value)};`;
  const names = specifiers.map(({ imported, local }) => [...new Set([imported.name, local.name])].join(': '));
  return `const { ${names.join(', ')} } = ${loading(source.value)};`;
}

function asExports({ specifiers }) {
  return specifiers.map(({ exported, local }) => `exports.${exported.name} = ${local.name};`).join('\n');
}

/**
 * Links finished chunks as CommonJS, because help is synchronous and so must be its loading. The bundler's own
 * CommonJS has a getter for every name and a lookup at every use, which would add about 15 kB to a host's bundle.
 * No chunk assigns to what it exports, and none imports itself through others.
 */
export function commonJs() {
  return {
    name: 'link-chunks',
    renderChunk(code, { fileName }) {
      const edits = [];
      new Visitor({
        ImportDeclaration: (node) => edits.push([node, asRequire(node)]),
        ExportNamedDeclaration: (node) => edits.push([node, asExports(node)]),
        CallExpression(node) {
          if (node.callee.name === 'require') edits.push([node, loading(node.arguments[0].value)]);
        },
      }).visit(parseSync(fileName, code, { sourceType: 'module' }).program);
      const linked = edits.reduceRight(
        (text, [{ start, end }, to]) => text.slice(0, start) + to + text.slice(end),
        code,
      );
      return `"use strict";\n${linked.includes('__builtIn(') ? BUILT_IN : ''}${linked}`;
    },
  };
}
