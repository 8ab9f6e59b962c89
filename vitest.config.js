import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    exclude: ['**/node_modules/**', 'test/field/**'],
    globalSetup: 'test/support/setup.js',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 3,
    // The tests use the built package, as Node loads it.
    server: { deps: { external: [/\/dist\//] } },
  },
});
