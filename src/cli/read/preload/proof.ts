// Checks that Node really confines this process, whichever options it was given and wherever they came from.
import { closeSync, openSync } from 'node:fs';
import Module from 'node:module';

/** Tries it, because `process.permission` also reports denials that Node only logs. Opening a folder changes nothing. */
function deniesWrites(): boolean {
  try {
    closeSync(openSync(process.cwd(), 'r+'));
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_ACCESS_DENIED';
  }
}

/** An option that allows more than reading files and writing to our one folder. Node has no public list of these. */
function extraPermission(): string | undefined {
  try {
    const { getOptionValue } = Module.createRequire(process.execPath)('internal/options');
    return [...process.allowedNodeEnvironmentFlags]
      .filter((flag) => flag.startsWith('--allow-') && flag !== '--allow-fs-read')
      .find((flag) => [getOptionValue(flag)].flat().filter(Boolean).length > (flag === '--allow-fs-write' ? 1 : 0));
  } catch {
    // If these internals change, the attempt to write is still made.
    return undefined;
  }
}

/** Why this process is not confined, as a clause. Undefined if it is. */
export function gapInConfinement(): string | undefined {
  if (!deniesWrites()) return 'it does not deny writes';
  const flag = extraPermission();
  return flag && `${flag} is set`;
}
