import type { Flag, Takes } from './types.js';

export function isLong(name: string): boolean {
  return name.length > 2;
}

export function withoutDashes(name: string): string {
  return name.replace(/^--?/, '');
}

export function mainName(flag: Flag): string {
  return flag.names.find(isLong) ?? flag.names[0] ?? '';
}

export function takesOf(flag: Flag): Takes {
  return flag.takes ?? (flag.placeholder || flag.choices || flag.complete ? 1 : 0);
}

/** True for a flag that is declared as `--no-x`. */
export function isNegation(flag: Flag): boolean {
  return takesOf(flag) === 0 && mainName(flag).startsWith('--no-');
}

/** The setting that a flag stands for: `--color` and `--no-color` have the same key. */
export function flagKey(flag: Flag): string {
  return withoutDashes(mainName(flag)).slice(isNegation(flag) ? 'no-'.length : 0);
}

export function negatedName(flag: Flag, prefix: string): string | undefined {
  const name = mainName(flag);
  return flag.negatable && name.startsWith('--') ? `--${prefix || 'no-'}${name.slice(2)}` : undefined;
}

/** The names by which `conflicts` may refer to a flag. */
export function bareNames(flag: Flag): string[] {
  return [flagKey(flag), ...flag.names.map(withoutDashes)];
}

/** The environment variable for a flag's name, by the usual rule: `dry-run` and `dryRun` give `APP_DRY_RUN`. */
export function variableName(prefix: string, name: string): string {
  const snakeCase = name.replace(/-|(?=[A-Z])/g, '_').replaceAll('.', '__');
  return prefix + snakeCase.toUpperCase();
}

export function withDashes(name: string): string {
  return name.length > 1 ? `--${name}` : `-${name}`;
}
