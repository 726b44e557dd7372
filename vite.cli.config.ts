import { defineConfig } from 'vite';

/** The command line, with its libraries bundled in. Each command's heavy parts are chunks of their own. */
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'out/cli',
    reportCompressedSize: false,
    rolldownOptions: {
      input: { banco: 'host/cli/main.ts' },
      output: {
        chunkFileNames: '[name]-[hash].js',
        postBanner: (chunk) => (chunk.isEntry ? '#!/usr/bin/env node' : ''),
      },
    },
  },
});
