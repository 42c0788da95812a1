import { defineConfig } from 'vitest/config';
import { grammar } from './build/grammar.ts';

export default defineConfig({
  plugins: [grammar()],
  test: {
    include: ['src/**/*.test.ts', 'build/**/*.test.ts', 'e2e/**/*.test.ts'],
    setupFiles: ['e2e/support/unit-setup.ts'],
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
});
