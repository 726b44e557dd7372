// FHIR has no empty strings and no empty lists: what would be one is left out.

export const said = (text: string | null | undefined): string | undefined => text?.trim() || undefined;

export function some<T>(...items: (T | undefined | null | false | '')[]): T[] | undefined {
  const present = items.filter((item): item is T => Boolean(item));
  return present.length > 0 ? present : undefined;
}

/** As a value must be to be stored or compared. */
export const withoutUndefined = <T extends object>(members: T): T =>
  Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined)) as T;
