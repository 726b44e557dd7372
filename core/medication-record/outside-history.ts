// These types are stored: see docs/storage.md. Null: the file does not say.

/** A treatment, line or dispense that somebody else recorded. It is shown, and counts for nothing. */
export interface OutsideEntry {
  /** The same in every file that holds the entry. */
  key: string;
  kind: 'treatment' | 'line' | 'dispense';
  /** When its file was written, in milliseconds. */
  asOf: number | null;
  /** Its identifier, when a Banco counter wrote it. */
  ownId: string | null;
  status: string | null;
  name: string | null;
  code: string | null;
  /** FHIR dates: a year, a month, a day, or a day and time. */
  start: string | null;
  end: string | null;
  quantity: { value: number; unit: string | null } | null;
  dosage: string | null;
  reason: string | null;
  lot: string | null;
  by: string | null;
  note: string | null;
}

export const contentOf = ({ key, asOf, ...content }: OutsideEntry): string => JSON.stringify(content);

/** An older file never undoes a newer one. Where either has no date, the last imported stands. */
export const isOutdatedBy = (entry: Pick<OutsideEntry, 'asOf'>, other: Pick<OutsideEntry, 'asOf'>): boolean =>
  entry.asOf !== null && other.asOf !== null && entry.asOf < other.asOf;

export interface News {
  added: OutsideEntry[];
  changed: OutsideEntry[];
  /** Unchanged, in a newer file. Stored for their date alone, which a file from in between must not get past. */
  confirmed: OutsideEntry[];
}

/** What a file's entries tell that the stored ones do not. */
export function newsIn(entries: readonly OutsideEntry[], stored: readonly OutsideEntry[]): News {
  const known = new Map(stored.map((entry) => [entry.key, entry]));
  // An entry may come again under another key, as when its identifier is no longer shared.
  const keys = new Set(entries.map(({ key }) => key));
  const unclaimed = stored.filter(({ key }) => !keys.has(key)).map(contentOf);
  const news: News = { added: [], changed: [], confirmed: [] };
  for (const entry of entries) {
    const before = known.get(entry.key);
    if (!before) {
      const twin = unclaimed.indexOf(contentOf(entry));
      if (twin < 0) news.added.push(entry);
      else unclaimed.splice(twin, 1);
    } else if (isOutdatedBy(entry, before)) continue;
    else if (contentOf(entry) !== contentOf(before)) news.changed.push(entry);
    else if (isOutdatedBy(before, entry)) news.confirmed.push(entry);
  }
  return news;
}
