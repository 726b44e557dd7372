import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';

const source = (path: string): string => resolve(import.meta.dirname, path);

export default defineConfig({
  main: {
    build: { externalizeDeps: false, rolldownOptions: { input: { index: source('electron/main.ts') } } },
  },
  preload: {
    build: {
      externalizeDeps: false,
      rolldownOptions: {
        input: { index: source('electron/preload.ts') },
        // A sandboxed preload is one CommonJS file.
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: source('renderer'),
    plugins: [react()],
    worker: { format: 'es' },
    build: {
      // The browser window may be older than Electron's Chromium.
      target: 'chrome120',
      minify: true,
      // The content security policy takes no fonts or workers from data: URLs.
      assetsInlineLimit: 0,
      // Files come from the local disk, where a large one costs little.
      chunkSizeWarningLimit: 4000,
      rolldownOptions: {
        input: source('renderer/index.html'),
        // What the first screen needs comes as one file: each further one costs a request before anything is drawn.
        output: {
          codeSplitting: { groups: [{ name: 'entrance', tags: ['$initial'] }] },
        },
      },
    },
  },
});
