import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  fullyParallel: true,
  // One more than a small machine's cores, since tests also wait.
  workers: 3,
  timeout: 180_000,
  expect: { timeout: 25_000 },
  forbidOnly: true,
  reporter: 'list',
});
