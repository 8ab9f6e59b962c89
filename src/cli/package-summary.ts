import { dirname } from 'node:path';
import { binsOf, type Manifest, readManifest } from '../projects/manifest.js';
import type { Spec } from '../spec/types.js';
import { fileBehind } from '../system/bins.js';
import { upFrom } from '../system/paths.js';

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
