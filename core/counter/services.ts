import type { CountryCode } from '../country-code';
import type { Result } from '../result';
import type { Draft } from './counter-state';
import type { Country } from './country';
import type { LookUps } from './look-ups';

export interface ReviewServices {
  lookUps: LookUps;
  countries: Record<CountryCode, Country>;
  now(): Date;
}

/** What a counter runs on. `Failure` is how its surroundings tell what went wrong. */
export interface CounterServices<Failure> extends ReviewServices {
  newId(): string;
  /** False where nobody sees each change, and so only a verdict needs a review. */
  isWatched: boolean;
  saveDraft(draft: Draft): Promise<Result<void, Failure>>;
  /** A patient's data have come into view. */
  onViewing(operatorId: string, patientId: string): void;
  failureOf(thrown: unknown): Failure;
}
