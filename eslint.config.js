import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import importX, { createNodeResolver } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { TOP, zones } from './eslint.layers.js';

const tests = ['**/*.test.{ts,tsx}', 'workstation/**/test-*.ts', 'e2e/**'];

const product = Object.keys(TOP).map((folder) => `${folder}/**/*.{ts,tsx}`);
const extensions = ['.ts', '.tsx', '.js'];

const node = 'node:.*';
const ui = ['react', 'react-dom', 'react-i18next', 'dexie-react-hooks', '@mantine', '@tabler'];

/** Keeps packages out of one layer. */
const without = (folder, ...names) => ({
  files: [`${folder}/**`],
  ignores: tests,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(${names.join('|')})($|/)`,
            message: 'This package does not belong in this layer: see docs/architecture.md.',
          },
        ],
      },
    ],
  },
});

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
  {
    files: product,
    // Tests may wire layers together.
    ignores: [...tests, 'electron/testing/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': extensions,
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver({ extensions })],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones, basePath: import.meta.dirname }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
    },
  },
  {
    files: ['core/**'],
    ignores: tests,
    rules: { 'no-restricted-globals': ['error', 'self', 'fetch', 'indexedDB', 'navigator', 'setTimeout'] },
  },
  without('core', node, 'electron', 'dexie', ...ui),
  without('profiles', 'electron', 'dexie', ...ui),
  without('workstation', node, 'electron', ...ui),
  without('renderer', node, 'electron'),
  without('host', 'electron', 'dexie', ...ui),
  without('electron', 'dexie', ...ui),
);
