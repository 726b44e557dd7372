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
  // One that passes the second time is listed as flaky. The tests of lost and doubled records get no second time.
  retries: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
