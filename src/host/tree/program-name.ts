import { parse } from 'node:path';
import { binNames } from '../../system/bins.js';
import type { EnhanceOptions } from '../options.js';

/** The program's name. A framework's default is the script's name, such as `cli.js`, but users type the `bin` name. */
export function programName(options: EnhanceOptions | undefined, frameworks: string): string {
  if (typeof options?.name === 'string' && options.name) return options.name;
  const script = process.argv[1] ?? '';
  const { name, base, ext } = parse(script);
  if (frameworks && frameworks !== name && frameworks !== base) return frameworks;
  return (/^\.[cm]?[jt]s$/.test(ext) ? (binNames(script)[0] ?? name) : base) || 'program';
}
