import { onTestFinished } from 'vitest';
import { Sandbox } from './sandbox.js';

/** A sandbox that is removed when the running test ends. */
export function sandboxForTest(options) {
  const sandbox = new Sandbox(options);
  onTestFinished(() => sandbox.remove());
  return sandbox;
}

/** A session that is closed when the running test ends. */
export async function closing(opening) {
  const session = await opening;
  onTestFinished(() => session.close());
  return session;
}
