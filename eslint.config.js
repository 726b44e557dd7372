import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const tests = ['**/*.test.{ts,tsx}', 'workstation/**/test-*.ts', 'e2e/**'];

const folders = (...names) => ({
  regex: `^\\.\\.?/(.*/)?(${names.join('|')})/`,
  message: 'Imports point one way: screens -> sync -> store -> core, and electron -> host -> core.',
});
const packages = (...names) => ({
  regex: `^(${names.join('|')})($|/)`,
  message: 'This package does not belong in this layer: see docs/architecture.md.',
});
const node = 'node:.*';
const ui = ['react', 'react-dom', '@mantine'];

/** Forbids imports in one layer. Tests may wire layers together. */
const layer = (files, ...patterns) => ({
  files,
  ignores: tests,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const outsideRenderer = [folders('host', 'electron'), packages(node, 'electron')];

export default defineConfig(
  { ignores: ['out/', 'dist/', 'test-results/', 'playwright-report/', '**/generated/', '**/target/'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      'no-alert': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/no-invalid-void-type': 'off',
    },
  },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['{core,host,electron,workstation,renderer}/**/*.{ts,tsx}'],
    ignores: tests,
    languageOptions: { parserOptions: { project: ['{core,host,workstation,renderer}/tsconfig.json'] } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: tests,
    rules: { '@typescript-eslint/no-non-null-assertion': 'off', '@typescript-eslint/no-explicit-any': 'off' },
  },
  { files: ['renderer/**/*.{ts,tsx}'], ...reactHooks.configs.flat.recommended },
  layer(
    ['core/**'],
    folders('renderer', 'host', 'electron', 'profiles'),
    packages(node, 'electron', 'dexie', ...ui),
  ),
  {
    files: ['core/**'],
    ignores: tests,
    rules: { 'no-restricted-globals': ['error', 'self', 'fetch', 'indexedDB', 'navigator', 'setTimeout'] },
  },
  layer(['profiles/**'], folders('renderer', 'host', 'electron'), packages('electron', 'dexie', ...ui)),
  layer(['host/**'], folders('renderer', 'electron'), packages('electron', 'dexie', ...ui)),
  layer(['electron/**'], folders('renderer')),
  layer(['renderer/**'], ...outsideRenderer),
  layer(['renderer/sync/**'], ...outsideRenderer, folders('screens', 'components'), packages(...ui)),
  layer(['renderer/store/**'], ...outsideRenderer, folders('screens', 'components', 'sync'), packages(...ui)),
);
