/** Bounds that keep any input within a 1 GB heap and the call stack. */
export const LIMITS = {
  fileMegabytes: 50,
  jsonDepth: 100,
  values: 3_000_000,
  issues: 1000,
  referenceChain: 40,
} as const;
