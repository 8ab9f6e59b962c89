import { posix } from 'node:path';

// A template is a real script, which its shell's tools can check. docs/architecture.md has the conventions.

/** What a table may need shell code for. */
export type Feature =
  /** A program answers where the table cannot. */
  | 'asks'
  /** Values from a `run` command, from a cached predictor, and the cache of either. */
  | 'run'
  | 'predictor'
  | 'cache'
  /** Another command's line. */
  | 'command'
  | 'comma'
  | 'variadic'
  | 'extensions'
  | 'order'
  | 'headings'
  | 'pages'
  /** A used flag that is offered again where no other matches, and a word that gives way to any other. */
  | 'repeats'
  | 'yielding'
  /** `-5` is a number, and never a flag. */
  | 'numbers';

/** A line of its own that sources another template, in any of the shells. */
const INCLUDE = /^ *(?:source|\.) (\.\.?\/[\w./-]+)\n/gm;
/** A line that ends in a condition. If it opens a block, the indented lines and the closing one belong to it. */
const CONDITIONAL = /^( *)(\S.*) # (if|unless) (\w+(?: or \w+)*)\n((?:\1 .*\n)+.*\n\n?)?/gm;

function onlyFor(features: ReadonlySet<string> | undefined, text: string): string {
  return text.replace(CONDITIONAL, (_, indent: string, line: string, word: string, names: string, block = '') => {
    const isUsed = !features || names.split(' or ').some((name) => features.has(name));
    return isUsed === (word === 'if') ? `${indent}${line}\n${onlyFor(features, block)}` : '';
  });
}

interface TemplateOptions {
  /** By default, all. */
  readonly features?: ReadonlySet<Feature>;
  /** The hook's templates. */
  readonly more?: Readonly<Record<string, string>>;
}

/**
 * The template at `path` below `templates/`, with the templates that it sources inlined. The build makes modules of
 * them, without their comments, so that a host's bundle needs no file of this package.
 */
export function readTemplate(path: string, options: TemplateOptions = {}): string {
  const text = options.more?.[path] ?? (require('#templates') as Record<string, string>)[path];
  if (text === undefined) throw new Error(`There is no template ${path}.`);
  const included = (_: string, other: string): string =>
    `${readTemplate(posix.join(posix.dirname(path), other), options).replace(/^\n+|\n+$/g, '')}\n\n`;
  return onlyFor(options.features, text).replace(INCLUDE, included);
}

/** Replaces each `tw_` prefix with the namespace, and each `__MARKER__` with its value. */
export function fillTemplate(template: string, namespace: string, values: Readonly<Record<string, string>>): string {
  // One pass, so that a marker inside the user's text stays text.
  return template.replace(/\btw_|__([A-Z]+)__/g, (match, marker?: string) =>
    marker ? (values[marker] ?? match) : `${namespace}_`,
  );
}
