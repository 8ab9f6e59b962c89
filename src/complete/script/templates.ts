import { posix } from 'node:path';

// A template is a real script, which its shell's tools can check. docs/architecture.md has the conventions.

/** A line of its own that sources another template, in any of the shells. */
const INCLUDE = /^ *(?:source|\.) (\.\.?\/[\w./-]+)\n/gm;

/**
 * The template at `path` below `templates/`, with the templates that it sources inlined. The build makes modules of
 * them, without their comments, so that a host's bundle needs no file of this package. `more` holds the hook's.
 */
export function readTemplate(path: string, more: Readonly<Record<string, string>> = {}): string {
  const text = more[path] ?? (require('#templates') as Record<string, string>)[path];
  if (text === undefined) throw new Error(`There is no template ${path}.`);
  return text.replace(INCLUDE, (_, other: string) => `${readTemplate(posix.join(posix.dirname(path), other), more)}\n`);
}

/** Replaces each `tw_` prefix with the namespace, and each `__MARKER__` with its value. */
export function fillTemplate(template: string, namespace: string, values: Readonly<Record<string, string>>): string {
  // One pass, so that a marker inside the user's text stays text.
  return template.replace(/\btw_|__([A-Z]+)__/g, (match, marker?: string) =>
    marker ? (values[marker] ?? match) : `${namespace}_`,
  );
}
