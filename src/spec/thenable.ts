/** Predictors and builders may return any kind of promise. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Calls `next` with the value: synchronously, or after it resolves if it is a promise. */
export function whenReady<T, R>(value: T | PromiseLike<T>, next: (value: T) => R): R | PromiseLike<R> {
  return isThenable(value) ? (value as PromiseLike<T>).then(next) : next(value as T);
}

/** Whether a function is likely to return a promise. A wrong yes costs a millisecond; a wrong no may cost a second call. */
export function looksAsync(run: unknown): boolean {
  if (typeof run !== 'function') return false;
  return (
    run.constructor.name === 'AsyncFunction' ||
    /\.then\(|\b(import\(|fetch\(|Promise\b|__awaiter|__async)/.test(String(run))
  );
}
