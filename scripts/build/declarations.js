// Cuts the compiler's declaration files down to what the entries export. It relies on the compiler's layout: only a
// top-level statement or its comment begins in the first column, and an import takes one line.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const STATEMENT = /^(?:\/\*\*[\s\S]*?\*\/\n)?(?:import|export|declare|interface|type) .*\n(?:[ }\]].*\n)*/gm;
const DECLARED = /^(?:export )?(?:declare )?(?:function|const|class|interface|type) (\w+)/m;
const LISTED = /^(?:import|export) (?:type )?(?:\{(.*)\}|\*) from '(.*)';$/m;
const ALL = '*';

/** Each item of an import or a re-export becomes a statement of its own, with the `name` that it gives to the file. */
function statementsOf(file) {
  const target = (path) => (path.startsWith('.') ? join(dirname(file), path.replace(/\.js$/, '.d.ts')) : undefined);
  return [...readFileSync(file, 'utf8').matchAll(STATEMENT)].flatMap(([text]) => {
    const code = text.replace(/\/\*\*[\s\S]*?\*\//g, '');
    const [, list, path] = LISTED.exec(code) ?? [];
    if (path && !list) return { text, name: ALL, isExported: true, needs: [[target(path), ALL]] };
    const isExported = /^export /m.test(code);
    if (list) {
      return list.match(/\w[\w ]*\w|\w/g).map((item) => {
        const [original, name = original] = item.replace(/^type /, '').split(' as ');
        return { text: text.replace(list, ` ${item} `), name, isExported, needs: [[target(path), original]] };
      });
    }
    const inline = [...code.matchAll(/import\(['"](.+?)['"]\)(?:\.(\w+))?/g)];
    const words = code.replace(/\w+\??:|'.*?'|".*?"/g, '').match(/\w+/g);
    const needs = [...inline.map(([, from, name = ALL]) => [target(from), name]), ...words.map((word) => [file, word])];
    return { text, name: DECLARED.exec(code)?.[1], isExported, needs };
  });
}

/** The text of each file that the exports of `entries` need, with no other declaration in it. */
export function neededDeclarations(entries) {
  const files = new Map();
  const kept = new Set();
  function keep(file, wanted) {
    if (!files.has(file)) files.set(file, statementsOf(file));
    for (const statement of files.get(file)) {
      const { name, isExported, needs } = statement;
      if (kept.has(statement) || !(wanted === ALL ? isExported && name : name === wanted)) continue;
      kept.add(statement);
      for (const [other, each] of needs) if (other) keep(other, each);
    }
  }
  for (const entry of entries) keep(entry, ALL);
  // Without an empty export, a declaration file exports all of its names.
  const textOf = (statements) =>
    `${statements.flatMap((each) => (kept.has(each) ? each.text : [])).join('')}export {};\n`;
  return new Map([...files].map(([file, statements]) => [file, textOf(statements)]));
}
