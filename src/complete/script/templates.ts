import { posix } from 'node:path';

// A template is a real script, which its shell's tools can check. docs/architecture.md has the conventions.

/** A line of its own that sources another template, in any of the shells. */
const INCLUDE = /^ *(?:source|\.) (\.\.?\/[\w./-]+)\n/gm;

/** Comments are stripped, so that the shell reads the script faster. A heading in the first two lines stays. */
function isKept(line: string, index: number): boolean {
  return !/^\s*#/.test(line) || (index < 2 && /__(NAME|MARK)__/.test(line));
}

/** The file at `path` below `templates/`, as it is written. */
export function rawTemplate(path: string): string {
  // The build makes this module from templates/, so that a host's bundle needs no file of this package.
  const source = (require('#templates') as Record<string, string>)[path];
  if (source === undefined) throw new Error(`There is no template ${path}.`);
  return source;
}

/** The template at `path`, without its comments, and with the templates that it sources inlined. */
export function readTemplate(path: string): string {
  const text = rawTemplate(path).split('\n').filter(isKept).join('\n');
  const included = (_: string, other: string): string => `${readTemplate(posix.join(posix.dirname(path), other))}\n`;
  return text.replace(INCLUDE, included);
}

/** Replaces each `tw_` prefix with the namespace, and each `__MARKER__` with its value. */
export function fillTemplate(template: string, namespace: string, values: Readonly<Record<string, string>>): string {
  // One pass, so that a marker inside the user's text stays text.
  return template.replace(/\btw_|__([A-Z]+)__/g, (match, marker?: string) =>
    marker ? (values[marker] ?? match) : `${namespace}_`,
  );
}
