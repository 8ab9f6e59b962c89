import { readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { upFrom } from '../../system/paths.js';
import type { EnhanceOptions } from '../options.js';

/** The name under which the nearest package.json publishes `script`. */
export function binName(script: string): string | undefined {
  for (const folder of upFrom(dirname(script))) {
    try {
      const { name, bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      if (!bin) continue;
      const bins = Object.entries<string>(typeof bin === 'string' ? { [basename(name)]: bin } : bin);
      return bins.find(([, file]) => resolve(folder, file) === realpathSync(script))?.[0];
    } catch {
      // This folder has no usable package.json.
    }
  }
  return undefined;
}

/** The program's name. A framework's default is the script's name, such as `cli.js`, but users type the `bin` name. */
export function programName(options: EnhanceOptions | undefined, frameworks: string): string {
  if (typeof options?.name === 'string' && options.name) return options.name;
  const script = process.argv[1] ?? '';
  const { name, base, ext } = parse(script);
  if (frameworks && frameworks !== name && frameworks !== base) return frameworks;
  return (/^\.[cm]?[jt]s$/.test(ext) ? (binName(script) ?? name) : base) || 'program';
}
