import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['e2e/interop/*.interop.ts'],
    env: { BANCO_LISTS_URL: 'off' },
    globalSetup: 'e2e/interop/global-setup.ts',
    // The files share one server, and some count all that it holds.
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
