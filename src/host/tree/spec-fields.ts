import { parse } from 'node:path';
import { helpFields } from '../../spec/fields.js';
import { check, isRecord, type Shape } from '../../spec/shape.js';
import type { Spec } from '../../spec/types.js';
import { binNames } from '../../system/bins.js';
import { STYLE_CODE } from '../../terminal/style-codes.js';
import { helpOptions } from '../host.js';
import type { EnhanceOptions } from '../options.js';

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

/** Whether a default, as help shows it, is the value of this environment variable. A list may have been split at commas. */
export function isValueOf(variable: string, shown: string | undefined): boolean {
  const value = process.env[variable];
  return Boolean(value) && [value, value?.replace(/\s*,\s*/g, ', ')].includes(shown);
}

/** Drops empty, false, null and undefined fields, so that a spec reads as if a person had written it. */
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

/** Copies an array, or a plain object of arrays, so that it can be extended safely. Returns other values unchanged. */
export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return [...value];
  if (
    typeof value !== 'object' ||
    value === null ||
    Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
  )
    return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, Array.isArray(item) ? [...item] : item]));
}

/** `Options:` as `Options`, also inside the host's colours. */
export function heading(title: string): string {
  return title.replace(new RegExp(`\\s*[:：]\\s*(?=(${STYLE_CODE})*$)`), '');
}

/** A framework's heading as a `group`, in which a bare slash would begin a sub-group. */
export function groupOf(title: string | undefined): string | undefined {
  return title && heading(title).replaceAll('/', '\\/');
}

/** The value in a declaration such as `--to <host>[:port]`: its name if it has just one, else all of it as written. */
export function placeholderIn(declaration: string): string | undefined {
  return /[<[].*/s
    .exec(declaration)?.[0]
    .trim()
    .replace(/^[<[]([^<>[\]]*)[>\]]$/, '$1');
}

/** What the author's `help` option adds to a spec. */
export type HelpTexts = Pick<Spec, 'labels' | 'topics' | 'groups' | 'namespaces'>;

function validEntries<T extends object>(given: T | undefined, shape: Shape): T | undefined {
  const entries = Object.entries(isRecord(given) ? given : {});
  const valid = entries.filter(([name, value]) => value !== undefined && check(shape, { [name]: value }, '', []));
  return valid.length > 0 ? (Object.fromEntries(valid) as T) : undefined;
}

/** Help leaves out a setting that is wrong. `toSpec` reports it, with the other options. */
export function helpTexts(options: EnhanceOptions | undefined): HelpTexts {
  const { labels, topics, groups, namespaces } = helpOptions(options);
  return compact<HelpTexts>({
    labels: validEntries(labels, helpFields.labels),
    topics: validEntries(topics, helpFields.topics),
    groups: check(helpFields.groups, groups, '', []) && groups,
    namespaces: namespaces === true,
  });
}

/** The framework's name for a plug-in, such as `git tidy`, if `name` is its executable. */
export function displayNameOf(name: string, frameworks: string): string | undefined {
  return frameworks !== name && frameworks.replaceAll(' ', '-') === name ? frameworks : undefined;
}

/** The program's name. A framework's default is the script's name, such as `cli.js`, but users type the `bin` name. */
export function programName(options: EnhanceOptions | undefined, frameworks: string): string {
  if (typeof options?.name === 'string' && options.name) return options.name;
  const script = process.argv[1] ?? '';
  const { name, base, ext } = parse(script);
  if (frameworks && frameworks !== name && frameworks !== base) return frameworks;
  return (/^\.[cm]?[jt]s$/.test(ext) ? (binNames(script)[0] ?? name) : base) || 'program';
}
