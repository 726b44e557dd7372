import type { Page } from '@playwright/test';
import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import type { Machine } from './machine';

export async function journalFile(machine: Machine): Promise<string> {
  const files = await machine.filesIn('real', 'journal');
  return files.filter((file) => /\d{6}[^.]*\.\w+$/.test(file)).sort()[0]!;
}

/** Overwrites a few bytes in the middle of one of the journal's entries. */
export async function spoilEntry(machine: Machine, seq: number): Promise<void> {
  const file = await journalFile(machine);
  const bytes = await readFile(file);
  const start = bytes.indexOf(`\n@${seq} `);
  if (start < 0) throw new Error(`The journal has no entry ${seq}`);
  await writeFile(file, bytes.fill(0xff, start + 40, start + 60));
}

/** The files of the data folder, the browser's profile included, that hold the text in UTF-8 or UTF-16. */
export async function filesHolding(machine: Machine, text: string): Promise<string[]> {
  const forms = [text, text.toUpperCase(), text.toLowerCase()].flatMap((each) => {
    const wide = Buffer.from(each, 'utf16le');
    return [Buffer.from(each), wide, Buffer.from(wide).swap16()];
  });
  const found = [];
  for (const file of await machine.filesIn()) {
    const bytes = await readFile(file);
    if (forms.some((form) => bytes.includes(form))) found.push(file);
  }
  return found;
}

export async function fingerprint(machine: Machine, ...path: string[]): Promise<string> {
  const hash = createHash('sha256');
  for (const file of (await machine.filesIn(...path)).sort()) hash.update(file).update(await readFile(file));
  return hash.digest('hex');
}

/** The rows of a table of the real database, read past Banco. */
export const rowsOf = (page: Page, table: string, database = 'banco'): Promise<any[]> =>
  page.evaluate(
    ([name, store]) =>
      new Promise<any[]>((resolve, reject) => {
        const open = indexedDB.open(name);
        open.onerror = () => reject(open.error);
        open.onsuccess = () => {
          const all = open.result.transaction(store).objectStore(store).getAll();
          all.onsuccess = () => resolve(all.result);
          open.result.close();
        };
      }),
    [database, table] as const,
  );

/** Moves the page's clock, and leaves its timers alone, as setting a computer's clock does. */
export const shiftClock = (page: Page, milliseconds: number): Promise<void> =>
  page.evaluate(`{
    const Real = Date;
    const now = () => Real.now() + ${milliseconds};
    window.Date = new Proxy(Real, {
      construct: (_, args) => (args.length > 0 ? new Real(...args) : new Real(now())),
      get: (_, name) => (name === 'now' ? now : Real[name]),
    });
    null;
  }`);
