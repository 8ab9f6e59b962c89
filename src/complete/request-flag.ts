// Alone in a file, because every run of a host loads it.
export const DEFAULT_REQUEST_FLAG = '--generate-shell-completion';
