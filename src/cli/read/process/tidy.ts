const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const pending = new Set<() => void>();

function tidyAll(): void {
  for (const tidy of [...pending].reverse()) tidy();
  pending.clear();
}

function onSignal(signal: NodeJS.Signals): void {
  tidyAll();
  listen('off');
  // Windows cannot raise a signal; 130 is what shells report after Ctrl-C.
  if (process.platform === 'win32') process.exit(130);
  process.kill(process.pid, signal);
}

function listen(verb: 'on' | 'off'): void {
  process[verb]('exit', tidyAll);
  for (const signal of SIGNALS) process[verb](signal, onSignal);
}

/** Runs `tidy` after `work`, or on an earlier exit or signal. A child in its own process group gets no Ctrl-C. */
export async function withTidying<T>(tidy: () => void, work: () => Promise<T>): Promise<T> {
  if (pending.size === 0) listen('on');
  pending.add(tidy);
  try {
    return await work();
  } finally {
    pending.delete(tidy);
    if (pending.size === 0) listen('off');
    tidy();
  }
}
