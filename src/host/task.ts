/** A call into the host's code, which may return a promise. */
export interface Step {
  readonly run: () => unknown;
  /** It probably will. */
  readonly waits: boolean;
}

/** Work that stays synchronous for as long as the host's code does. Whoever runs it decides how to wait. */
export type Task<T> = Generator<Step, T, unknown>;

export function* call<T>(run: () => T | PromiseLike<T>, waits: boolean): Task<T> {
  return (yield { run, waits }) as T;
}

/** Runs `task` to its end, from `state` if it has begun. */
export async function finish<T>(task: Task<T>, state: IteratorResult<Step, T> = task.next()): Promise<T> {
  let current = state;
  while (!current.done) {
    const { run } = current.value;
    current = await new Promise((resolve) => resolve(run())).then(
      (value) => task.next(value),
      (error) => task.throw(error),
    );
  }
  return current.value;
}
