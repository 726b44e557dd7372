import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{core,host,electron,profiles,renderer,scripts,workstation}/**/*.test.{ts,tsx}'],
    // No test may reach AIFA. Those that download name a server of their own.
    env: { BANCO_LISTS_URL: 'off' },
    // Vitest would leave one core idle, which on a machine of two is half.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
