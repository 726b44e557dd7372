import type { Product } from '../catalog/product';
import { errorsIn } from '../dossier/exchange';
import type { Validator } from '../validation/validator';
import type { ReadingContext } from './country';

interface Sources {
  findProduct(code: string): Promise<Product | null>;
  newId(): string;
}

/** Reads a dossier's resources without judging them. */
export const plainReading = (sources: Sources): ReadingContext => ({
  ...sources,
  flawsOf: () => Promise.resolve([]),
});

/** Reads them, and checks each against the profiles. */
export const checkedReading = (sources: Sources, validator: () => Promise<Validator>): ReadingContext => ({
  ...sources,
  flawsOf: async (resource, profile) =>
    errorsIn(await (await validator()).validate(resource, { profiles: [profile] })),
});
