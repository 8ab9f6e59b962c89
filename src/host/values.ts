/** A default or a choice, as help shows it. Never throws, whatever the host put there. */
export function showValue(value: unknown): string {
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value);
  if (Array.isArray(value) && value.length > 0 && value.every((item) => typeof item !== 'object'))
    return value.map(String).join(', ');
  try {
    return JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item));
  } catch {
    return Object.prototype.toString.call(value);
  }
}

/** A host may throw anything. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Drops the fields that say nothing, so that a spec reads as if a person had written it. */
export function compact<T extends object>(fields: { [K in keyof T]: T[K] | false | null | undefined }): T {
  const kept: Record<string, unknown> = {};
  for (const name in fields) {
    const value = fields[name];
    const isEmpty =
      (value === '' && name !== 'default' && name !== 'name') || (Array.isArray(value) && value.length === 0);
    if (value !== undefined && value !== null && value !== false && !isEmpty) kept[name] = value;
  }
  return kept as T;
}

/** `Options:` as `Options`. */
export function heading(title: string | undefined): string | undefined {
  return title?.replace(/\s*[:：]\s*$/, '');
}
