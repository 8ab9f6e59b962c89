/** Reads the YAML and the globs of a workspace. Paths have forward slashes, and no glob is empty. */
export interface Readers {
  /** At least the key `packages` of a pnpm-workspace.yaml. Throws if the text cannot be read. */
  readYaml(text: string): unknown;
  understands(glob: string): boolean;
  pathMatcher(glob: string): (path: string) => boolean;
  /** In a package's name, `*` matches the slash after a scope too. */
  nameMatcher(glob: string): (name: string) => boolean;
  /** The folders before the first wildcard, and the rest. */
  split(glob: string): { readonly base: string; readonly glob: string };
}

function starMatcher(glob: string, star: string): (text: string) => boolean {
  const parts = glob.split(/(\*+)/).map((part) => part.replace(/[^\w*]/g, '\\$&'));
  const source = parts.map((part) => (part === '*' ? star : part.startsWith('*') ? '.*' : part)).join('');
  return (text) => new RegExp(`^${source}$`).test(text);
}

/** For a hook that an enhanced program has installed. It reads only the usual list, and refuses what it might misread. */
const PLAIN_READERS: Readers = {
  readYaml(text) {
    const list = /^packages:[ \t]*\n((?:(?:[ \t#-].*)?(?:\n|$))*)/m.exec(text.replaceAll('\r', ''))?.[1];
    const lines = list?.split('\n').filter((line) => !/^\s*(#|$)/.test(line));
    const packages = lines?.map((line) => /^ *- +(?:'([^']+)'|"([^"\\]+)"|([\w.]\S*)) *(?: #.*)?$/.exec(line));
    if (!packages?.every((match) => match !== null)) throw new Error('The packages are not in a plain list.');
    return { packages: packages.map((match) => match[1] ?? match[2] ?? match[3]) };
  },
  understands: (glob) => /^!?[^!?[\]{}()\\]*$/.test(glob),
  pathMatcher(glob) {
    // `**` may stand for no folder at all.
    const variants = [glob, glob.replaceAll('**/', '')].flatMap((each) => [each, each.replace(/\/\*\*$/, '')]);
    return (path) => variants.some((variant) => starMatcher(variant, '[^/]*')(path));
  },
  nameMatcher: (glob) => starMatcher(glob, '.*'),
  split(text) {
    const base = text.replace(/\/?[^/]*\*.*/, '');
    return { base, glob: text.slice(base.length).replace(/^\//, '') };
  },
};

type Libraries = Partial<typeof import('./libraries.js')>;

let loaded: Libraries | undefined;

/**
 * The libraries lie beside the `tabwright` command, and beside the `lines.cjs` of a hook that it has installed. Those
 * of an earlier release export less.
 */
export function libraries(): Libraries {
  try {
    loaded ??= require('#hook-libraries') as Libraries;
  } catch {
    loaded = {};
  }
  return loaded;
}

export const readers = (): Readers => libraries().readers ?? PLAIN_READERS;
