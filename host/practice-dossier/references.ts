interface LiteralReference {
  reference: string;
}

const isLiteralReference = (value: object): value is LiteralReference =>
  'reference' in value && typeof value.reference === 'string';

/** Every Reference that has a URL, at any depth. An identifier whose value is a URN is not one. */
export function* referencesIn(value: unknown): Generator<LiteralReference> {
  if (typeof value !== 'object' || value === null) return;
  if (isLiteralReference(value)) yield value;
  for (const child of Object.values(value)) yield* referencesIn(child);
}
