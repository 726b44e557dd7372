/** Thrown out of a synchronous check that needs something loaded first. */
class NotLoaded extends Error {
  constructor(readonly load: () => Promise<void>) {
    super('Not loaded yet');
  }
}

/** Something heavy that most validations never need. A failed load is tried again at the next need. */
export class OnDemand<T> {
  private loaded: { value: T } | undefined;

  constructor(private readonly fetch: () => Promise<T>) {}

  get(): T {
    if (this.loaded) return this.loaded.value;
    throw new NotLoaded(async () => {
      const value = await this.fetch();
      this.loaded ??= { value };
    });
  }
}

/** The message of a caught error. A request for loading is not an error, and passes through. */
export function reasonOf(error: unknown): string {
  if (error instanceof NotLoaded) throw error;
  return error instanceof Error ? error.message : String(error);
}

/** Runs synchronous work, and starts it again whenever it has had to wait for something to load. */
export async function whenLoaded<T>(work: () => T): Promise<T> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      await error.load();
    }
  }
}
