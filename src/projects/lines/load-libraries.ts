/** Reads the YAML and the globs of a workspace. Paths have forward slashes, and no glob is empty. */
export interface Readers {
  /** Throws if the text cannot be read. */
  readYaml(text: string): unknown;
  pathMatcher(glob: string): (path: string) => boolean;
  /** In a package's name, `*` matches the slash after a scope too. */
  nameMatcher(glob: string): (name: string) => boolean;
  /** The folders before the first wildcard, and the rest. */
  split(glob: string): { readonly base: string; readonly glob: string };
}

type Libraries = Partial<typeof import('./libraries.js')>;

let loaded: Libraries | undefined;

/**
 * The libraries lie beside the `tabwright` command, and beside the `lines.cjs` of a hook that it has installed. Those
 * of an older release export less.
 */
export function libraries(): Libraries {
  try {
    loaded ??= require('#hook-libraries') as Libraries;
  } catch {
    loaded = {};
  }
  return loaded;
}

/** Throws in a hook that an enhanced program has installed, which therefore knows no workspace's packages. */
export function readers(): Readers {
  const found = libraries().readers;
  if (!found) throw new Error('The hook has no libraries.');
  return found;
}
