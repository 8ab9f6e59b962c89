import { join } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import type { ProjectFiles } from '../../projects/lines/project-files.js';
import { isRecord } from '../../spec/shape.js';
import { upFrom } from '../../system/paths.js';
import { parseJsonFile } from '../read/spec-file.js';

export type ToolSettings = Readonly<Record<string, unknown>>;

/** `value` if it is an object, and else an empty one. */
export function fieldsOf(value: unknown): ToolSettings {
  return isRecord(value) ? value : {};
}

/** The strings in `value`, if it is a list. */
export function textsOf(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : [];
}

/** The first of the JSON or TOML files `names` that is in `folder`. A broken file counts as an empty one. */
export function settingsIn(folder: string, names: readonly string[], files: ProjectFiles): ToolSettings | undefined {
  const file = names.map((name) => join(folder, name)).find((path) => files.exists(path));
  if (file === undefined) return undefined;
  const text = files.text(file) ?? '';
  try {
    return fieldsOf(file.endsWith('.toml') ? parseToml(text) : parseJsonFile(Buffer.from(text), file));
  } catch {
    return {};
  }
}

/** Like `settingsIn`, for a tool that also looks in the folders above. */
export function nearestSettings(folder: string, names: readonly string[], files: ProjectFiles): ToolSettings {
  for (const above of upFrom(folder)) {
    const settings = settingsIn(above, names, files);
    if (settings) return settings;
  }
  return {};
}
