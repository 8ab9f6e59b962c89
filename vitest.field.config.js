import { defineConfig } from 'vitest/config';
import ordinary from './vitest.config.js';

// The slow matrices: other people's bundlers, runtimes and programs, and Windows.
export default defineConfig({
  test: {
    ...ordinary.test,
    include: ['test/field/**/*.test.js'],
    exclude: ['**/node_modules/**'],
    testTimeout: 300_000,
    hookTimeout: 900_000,
    maxWorkers: 2,
  },
});
