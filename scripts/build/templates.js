import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const literal = (text) => `\`${text.replace(/[\\`]|\$\{/g, '\\$&')}\``;

/**
 * Copies templates/ into one module, line for line, so that a host's bundle needs no file of this package.
 * `built` are more texts, by path.
 */
export function writeTemplates(built) {
  const files = readdirSync('templates', { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const written = files
    .map(({ parentPath, name }) => join(parentPath, name))
    .sort()
    .map((path) => [path.split(sep).slice(1).join('/'), readFileSync(path, 'utf8')]);
  const entries = [...written, ...Object.entries(built)].map(([path, text]) => `"${path}": ${literal(text)},\n`);
  const heading = '// The shell code that Tabwright installs and prints: the files of its folder templates/, by path.';
  writeFileSync('dist/templates.cjs', `${heading}\nmodule.exports = {\n\n${entries.join('\n')}\n};\n`);
}
