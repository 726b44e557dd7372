import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { OUT, bundle, isFresh } from './build';
import { ROOT } from './programs';

/**
 * A folder outside the project, with no node_modules, that holds `package.json` and a current `out/` while
 * the test file runs. The project's own `out/` is copied when fresh, and never written.
 */
export function builtApp(): string {
  const folder = mkdtempSync(join(tmpdir(), 'banco-built-'));
  beforeAll(async () => {
    cpSync(join(ROOT, 'package.json'), join(folder, 'package.json'));
    if (isFresh()) cpSync(OUT, join(folder, 'out'), { recursive: true });
    else await bundle(join(folder, 'out'));
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}
