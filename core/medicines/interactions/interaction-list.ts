// These types are stored: see docs/storage.md.

/** Gravest first. */
export const INTERACTION_LEVELS = [
  'contraindicated',
  'not-recommended',
  'precaution',
  'take-into-account',
] as const;

export type InteractionLevel = (typeof INTERACTION_LEVELS)[number];

export const isMilder = (level: InteractionLevel, than: InteractionLevel): boolean =>
  INTERACTION_LEVELS.indexOf(level) > INTERACTION_LEVELS.indexOf(than);

export const needsReason = (level: InteractionLevel): boolean => !isMilder(level, 'not-recommended');

/** One level of a pair. A pair may have several, by dose or history. */
export interface Grading {
  level: InteractionLevel;
  /** The source's own name for the level. */
  said: string;
  /** When it holds, or what to do, in the source's words. */
  condition: string | null;
}

/** Each side is a substance, a class of the source's, or the start of an ATC code. */
export interface InteractionPair {
  a: string;
  b: string;
  gradings: Grading[];
  /** What happens, in the source's words. */
  effect: string | null;
}

export interface InteractionList {
  /** Whom the words are from. */
  source: string;
  /** Whether its pairs name classes, whose members are in a file of their own. */
  needsClasses: boolean;
  pairs: InteractionPair[];
}

export interface ClassMembership {
  substance: string;
  classes: string[];
}
