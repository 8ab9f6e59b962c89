import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const literal = (text) => `\`${text.replace(/[\\`]|\$\{/g, '\\$&')}\``;

/** No script keeps a line that is a comment, except for a heading in the first two lines. */
const isKept = (line, index) => !/^\s*#/.test(line) || (index < 2 && /__(NAME|MARK)__/.test(line));

/** A loader needs `launcher/allowed` too, for a global tool that hands over to a project's copy. */
const isForHook = (path) => /\/launcher\/(?!allowed\.)|^node\//.test(path);

/**
 * Copies templates/ into two modules, as readable text, so that a host's bundle needs no file of this package.
 * `built` are more texts, by path.
 */
export function writeTemplates(built) {
  // Only the `tabwright` command needs this one, and it keeps its comments.
  copyFileSync('templates/share/completion.cjs', 'dist/share-completion.cjs');
  const written = readdirSync('templates', { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.parentPath.endsWith('share'))
    .map(({ parentPath, name }) => join(parentPath, name))
    .sort()
    .map((path) => [
      path.split(sep).slice(1).join('/'),
      readFileSync(path, 'utf8').split('\n').filter(isKept).join('\n'),
    ]);
  const heading =
    '// Shell code that Tabwright installs and prints, by its path in the folder templates/ of the source.';
  for (const name of ['templates', 'hook-templates']) {
    const entries = [...written, ...Object.entries(built)]
      .filter(([path]) => isForHook(path) === (name === 'hook-templates'))
      .map(([path, text]) => `"${path}": ${literal(text)},\n`);
    writeFileSync(`dist/${name}.cjs`, `${heading}\nmodule.exports = {\n\n${entries.join('\n')}\n};\n`);
  }
}
