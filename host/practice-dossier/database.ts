import { ChangeLog } from './change-log';
import { DossierRepository } from './repository';
import { ResourceStore } from './resource-store';
import { registerSearchParameters } from './search-parameters';

export interface Database {
  /** Runs alone, so nothing sees its writes early. They are on disk if it resolves, and undone if not. */
  run<T>(work: (repository: DossierRepository) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

export async function openDatabase(dataDir: string | null): Promise<Database> {
  registerSearchParameters();
  const store = new ResourceStore();
  const disk = dataDir === null ? null : await ChangeLog.open(dataDir);
  for (const version of disk?.versions ?? []) store.add(version);

  async function commit<T>(work: (repository: DossierRepository) => Promise<T>): Promise<T> {
    const repository = new DossierRepository(store);
    try {
      const result = await work(repository);
      if (repository.written.length > 0) await disk?.log.append(repository.written);
      return result;
    } catch (error) {
      repository.undo();
      throw error;
    }
  }

  let idle: Promise<unknown> = Promise.resolve();
  return {
    run(work) {
      const result = idle.then(() => commit(work));
      idle = Promise.allSettled([result]);
      return result;
    },
    async close() {
      await idle;
      await disk?.log.close();
    },
  };
}
