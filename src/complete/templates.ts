import { posix } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import packed from 'tabwright:templates';
import { fromBase92 } from './base92.js';

// A template is a real script, which its shell's tools can check. docs/architecture.md has the conventions.

/** A line of its own that sources another template, in any of the shells. */
const INCLUDE = /^ *(?:source|\.) (\.\.?\/[\w./-]+)\n/gm;

let parts: readonly string[] | undefined;

/** The template at `path` below `templates/`, with those that it sources in place. */
export function readTemplate(path: string): string {
  parts ??= brotliDecompressSync(fromBase92(packed)).toString().split('\0');
  if (!parts.includes(path)) throw new Error(`There is no template ${path}.`);
  const text = parts[parts.indexOf(path) + 1] as string;
  const included = (_: string, other: string): string => `${readTemplate(posix.join(posix.dirname(path), other))}\n`;
  return text.replace(INCLUDE, included);
}

/** Gives each `tw_name` the namespace, and each `__MARKER__` its value. */
export function fillTemplate(template: string, namespace: string, values: Readonly<Record<string, string>>): string {
  // One pass, so that a marker inside the user's text stays text.
  return template.replace(/\btw_|__([A-Z]+)__/g, (match, marker?: string) =>
    marker ? (values[marker] ?? match) : `${namespace}_`,
  );
}
