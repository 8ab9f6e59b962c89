// Apart from the rest of a request, because every run of a host loads this.

export const DEFAULT_REQUEST_FLAG = '--generate-shell-completion';

/** Ends a script's request. A program that is no longer enhanced shows its help for it, and does no work. */
export const REQUEST_GUARD = '--help';

/** The word after the flag, where a script sends the request: its version, verb and shell. */
export const REQUEST_HEADER: RegExp = /^v(\d+):([a-z]+):([a-z]+)$/;

/** Where a script's request begins, or -1. A wrapper function may have put words before it. */
export function scriptRequestAt(args: readonly string[], flag: string): number {
  return args.findIndex((word, index) => word === flag && REQUEST_HEADER.test(args[index + 1] ?? ''));
}

/** A person writes the flag first or last. */
export function isRequest(args: readonly string[], flag: string): boolean {
  return args[0] === flag || args[args.length - 1] === flag || scriptRequestAt(args, flag) >= 0;
}
