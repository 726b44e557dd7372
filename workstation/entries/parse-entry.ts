import { z } from 'zod';
import { StoreFault } from '../store-error';
import type { Entry } from './events';
import { upgradeEntry } from './migrations';
import { entry } from './shapes/entry';

const numbered = z.object({ format: z.int().positive() });

// The value is checked and kept, not rebuilt: records are compared by their JSON, which a new order of members would change.
const isEntry = (value: unknown): value is Entry => entry.validate(value);

/** An entry in today's format. Null when it has the shape of none. One of a later format throws. */
export function parseEntry(stored: unknown): Entry | null {
  if (!numbered.validate(stored)) return null;
  const upgraded = upgradeEntry(stored);
  return isEntry(upgraded) ? upgraded : null;
}

/** An entry that could not be read back must not be written. The error names the place, and quotes no value. */
export function requireReadable(written: Entry): void {
  const [issue] = entry.safeParse(JSON.parse(JSON.stringify(written))).error?.issues ?? [];
  if (issue)
    throw new StoreFault('bad-request', `${written.event.type}: ${issue.path.join('.')} is malformed`);
}
