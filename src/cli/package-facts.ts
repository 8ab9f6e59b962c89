import { dirname } from 'node:path';
import { binsOf, type Manifest, readManifest } from '../projects/manifest.js';
import type { Command, Spec } from '../spec/types.js';
import { fileBehind } from '../system/bins.js';
import { upFrom } from '../system/paths.js';

// What a program's package adds to the documents that are made of it.

/** The manifest of the package around `file` that publishes `command`. */
export function packageOf(command: string, file: string): Manifest | undefined {
  for (const folder of upFrom(dirname(fileBehind(file) ?? file))) {
    try {
      const manifest = readManifest(folder);
      if (command in binsOf('', manifest)) return manifest;
    } catch {
      // A broken package.json publishes nothing.
    }
  }
  return undefined;
}

/** Where a program says nothing of itself, its man page's NAME takes the description of its package. */
export function withPackageSummary(spec: Spec, { description }: Manifest = {}): Spec {
  const manNoSummary = typeof description === 'string' && description.trim();
  return manNoSummary ? { ...spec, labels: { ...spec.labels, manNoSummary } } : spec;
}

/** With its version, also in a banner such as `app v1.2.3`, every release would make the files stale. */
export function withoutVersion(spec: Spec, published?: unknown): Spec {
  const numbers = `${spec.version} ${published}`.match(/\d+\.\d+\.\d+(?:[-+][\w.-]*\w)?/g) ?? [];
  if (numbers.length === 0) return { ...spec, version: undefined };
  const number = `(?:version:? |v)?(?:${numbers.join('|').replace(/[.+]/g, '\\$&')})(?![./-]?\\w)`;
  const mention = new RegExp(` ?\\(${number}\\)|(?: - |, |[ /@]|^)${number}`, 'i');
  const cut = (text?: string): string | undefined => {
    const rest = text?.replace(/^\s*.*/, (banner) => banner.replace(mention, ''));
    if (rest === text) return text;
    // What is left of a banner may be only the program's name, and a line under it.
    return rest?.replace(/^\s*(\S*)(?:\n[=-]+)?(?:\n+|$)/, (all, word) => (['', spec.name].includes(word) ? '' : all));
  };
  const visit = (command: Command): Command => ({
    ...command,
    preamble: cut(command.preamble),
    commands: command.commands?.map(visit),
  });
  return { ...spec, ...visit(spec), description: cut(spec.description), version: undefined };
}
