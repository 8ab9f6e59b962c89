/** Predictors and builders may return any kind of promise. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Calls `next` with the value: synchronously, or after it resolves if it is a promise. */
export function whenReady<T, R>(value: T | PromiseLike<T>, next: (value: T) => R): R | PromiseLike<R> {
  return isThenable(value) ? (value as PromiseLike<T>).then(next) : next(value as T);
}

export function isAsync(run: unknown): boolean {
  return run?.constructor?.name === 'AsyncFunction';
}
