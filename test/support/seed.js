/** fast-check's settings. SEED and RUNS (a factor) make a longer or a different run. */
export function runs(count) {
  return { seed: Number(process.env.SEED ?? 2026), numRuns: Math.ceil(count * Number(process.env.RUNS ?? 1)) };
}

export const PATIENCE = 120_000 * Math.max(1, Number(process.env.RUNS ?? 1));
