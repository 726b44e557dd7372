import { defineConfig } from '@playwright/test';

// No test may reach AIFA. Those that download name a server of their own.
process.env.BANCO_LISTS_URL = 'off';

// Each test starts its own launcher, dossier and browser profile: see e2e/support.
export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  timeout: 300_000,
  expect: { timeout: 20_000 },
  workers: 2,
  // A test that fails now and then has found a fault, in Banco or in itself.
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
