import { findInstallation, readLedger } from '../../install/ledger.js';
import type { Shell } from '../../spec/types.js';
import { debug } from '../../system/debug.js';
import { systemOf } from '../../system/folders.js';
import { physical, upFrom } from '../../system/paths.js';

/** The `--timeout` that was given when `name` was installed, or when the nearest folder around `project` was allowed. */
export function savedTimeout(name: string, shell: Shell, project?: string): number | undefined {
  try {
    const { timeouts = {} } = findInstallation(readLedger(systemOf({})), name, shell) ?? {};
    const keys = [...(project ? upFrom(physical(project)) : []), '*'];
    return keys.map((key) => timeouts[key]).find((seconds) => typeof seconds === 'number');
  } catch (error) {
    debug('the default time limit applies', error);
    return undefined;
  }
}
