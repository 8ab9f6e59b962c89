/** The commands that the hook completes. */
export const LAUNCHER_NAMES = ['npx', 'npm', 'pnpm', 'pn', 'yarn', 'bun', 'bunx'];
