import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    exclude: ['**/node_modules/**', 'test/field/**'],
    globalSetup: 'test/support/setup.js',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 3,
    // A PowerShell that lives for seconds spends a third of its time on optimising code, and on a debugger's pipes.
    env: {
      DOTNET_TC_CallCounting: '0',
      DOTNET_TieredPGO: '0',
      DOTNET_EnableWriteXorExecute: '0',
      DOTNET_EnableDiagnostics: '0',
    },
    // The tests use the built package, as Node loads it.
    server: { deps: { external: [/\/dist\//] } },
  },
});
