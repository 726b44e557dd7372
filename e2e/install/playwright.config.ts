import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

// Installing from git installs every build tool first.
export default defineConfig({
  ...base,
  testDir: '.',
  testMatch: '*.install.ts',
  outputDir: '../../test-results/install',
  timeout: 900_000,
});
