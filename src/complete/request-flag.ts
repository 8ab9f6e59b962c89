// Kept separate from request.ts, because every run of a host loads this file.

export const DEFAULT_REQUEST_FLAG = '--generate-shell-completion';

/** The last word of a script's request. A program that is no longer enhanced then prints help and runs no action. */
export const REQUEST_GUARD = '--help';

/** In a script's request, the word after the request flag: `v<version>:<verb>:<shell>`. */
export const REQUEST_HEADER: RegExp = /^v(\d+):([a-z]+):([a-z]+)$/;

/** Where a script's request begins, or -1. A wrapper function may have put words before it. */
export function scriptRequestAt(args: readonly string[], flag: string): number {
  return args.findIndex((word, index) => word === flag && REQUEST_HEADER.test(args[index + 1] ?? ''));
}

/** The flag that carries a script's request, for code that does not know the program's `completion.flag`. */
export function requestFlagIn(args: readonly string[]): string | undefined {
  return args.find(
    (word, index) =>
      word.startsWith('--') && REQUEST_HEADER.test(args[index + 1] ?? '') && /^[:x]/.test(args[index + 2] ?? ''),
  );
}

/** Whether the request that `flag` begins is closed by the guard, as a script's always is. */
export function isGuarded(args: readonly string[], flag: string): boolean {
  return args.slice(scriptRequestAt(args, flag) + 2).find((word) => !/^[:x]/.test(word)) === REQUEST_GUARD;
}

/** Whether `args` hold a request: from a script, or from a person, who writes the flag first or last. */
export function isRequest(args: readonly string[], flag: string): boolean {
  return args[0] === flag || args[args.length - 1] === flag || scriptRequestAt(args, flag) >= 0;
}
