import { readFile, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { DocumentName } from '../../core/bridge/host';
import { isDocumentName } from '../../core/bridge/schemas';
import { removeDurably, unlessMissing, writeAtomically } from './durable';
import { SerialQueue } from './serial-queue';

const EXTENSION = '.txt';

/** Named texts in one folder, each replaced whole. */
export class Documents {
  // Its own queue, so that saving a long list never holds up the journal.
  readonly #queue = new SerialQueue();

  constructor(private readonly folder: string) {}

  list(): Promise<DocumentName[]> {
    return this.#queue.run(async () =>
      ((await unlessMissing(readdir(this.folder))) ?? [])
        .filter((file) => file.endsWith(EXTENSION))
        .map((file) => file.slice(0, -EXTENSION.length))
        .filter(isDocumentName)
        .sort(),
    );
  }

  read(name: DocumentName): Promise<string | null> {
    return this.#queue.run(() => unlessMissing(readFile(this.#pathOf(name), 'utf8')));
  }

  write(name: DocumentName, text: string): Promise<void> {
    return this.#queue.run(() => writeAtomically(this.#pathOf(name), text));
  }

  remove(name: DocumentName): Promise<void> {
    return this.#queue.run(() => removeDurably(this.#pathOf(name)));
  }

  erase(): Promise<void> {
    return this.#queue.run(() => removeDurably(this.folder));
  }

  drain(): Promise<void> {
    return this.#queue.drain();
  }

  #pathOf(name: DocumentName): string {
    return join(this.folder, name + EXTENSION);
  }
}
