import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{core,host,electron,profiles,renderer,scripts}/**/*.test.{ts,tsx}'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
