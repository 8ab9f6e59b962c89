import type { Launch } from './shims.js';

// Only cmd.exe can run a batch file, and it reads the arguments as shell text.

/** No quoting keeps cmd.exe from acting on these. PowerShell's walker gets the same pattern. */
export const UNSAFE_IN_BATCH: RegExp = /["%!^&|<>\r\n]/;

/** As `Join-Argument` does in PowerShell's walker. A backslash before the closing quote would escape it. */
function quoted(word: string): string {
  return /^[^\s()]+$/.test(word) ? word : `"${word.replace(/(?<!\\)\\+$/, '$&$&')}"`;
}

/** How to run a batch file with `words`. Throws if cmd.exe would act on one of them. */
export function throughCmd(batchFile: string, words: readonly string[]): Launch {
  const unsafe = words.find((word) => UNSAFE_IN_BATCH.test(word));
  if (unsafe !== undefined) throw new Error(`cmd.exe would read ${JSON.stringify(unsafe)} as shell text.`);
  // Given only the name `cmd.exe`, Windows would look in the current folder first.
  const command = process.env.ComSpec ?? 'cmd.exe';
  const line = `""${batchFile}" ${words.map(quoted).join(' ')}"`;
  return { command, args: ['/d', '/s', '/c', line], windowsVerbatimArguments: true };
}
