import { dirname } from 'node:path';
import { binsOf, readManifest } from '../projects/manifest.js';
import type { Spec } from '../spec/types.js';
import { fileBehind } from '../system/bins.js';
import { upFrom } from '../system/paths.js';

function descriptionIn(folder: string, command: string): string[] {
  try {
    const manifest = readManifest(folder);
    const { description } = manifest ?? {};
    return typeof description === 'string' && command in binsOf('', manifest) ? [description.trim()] : [];
  } catch {
    return [];
  }
}

/** Where a program says nothing of itself, its man page's NAME takes the description of the package around `file`. */
export function withPackageSummary(spec: Spec, file: string): Spec {
  const [summary] = upFrom(dirname(fileBehind(file) ?? file)).flatMap((folder) => descriptionIn(folder, spec.name));
  return summary ? { ...spec, labels: { ...spec.labels, manNoSummary: summary } } : spec;
}
