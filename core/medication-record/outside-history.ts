import { Transaction } from '../dossier/transaction';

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

/** An entry as it comes from a file, with the other keys under which an earlier file may have given it. */
export type ArrivingEntry = OutsideEntry & { aliases?: string[] };

export const contentOf = ({ key, asOf, aliases, ...content }: ArrivingEntry): string =>
  JSON.stringify(content);

/** `name` is its identifier, its address or its content, and `repeat` counts the entries before it of that name. */
export const keyOfEntry = (kind: OutsideEntry['kind'], name: string, repeat: number): string =>
  Transaction.keyOf(kind, name, repeat);

/** The keys that entries would have if they were known by their content alone. */
function keysByContent(entries: readonly OutsideEntry[]): Set<string> {
  const repeats = new Map<string, number>();
  return new Set(
    entries.map((entry) => {
      const content = contentOf(entry);
      const repeat = repeats.get(content) ?? 0;
      repeats.set(content, repeat + 1);
      return keyOfEntry(entry.kind, content, repeat);
    }),
  );
}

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
export function newsIn(entries: readonly ArrivingEntry[], stored: readonly OutsideEntry[]): News {
  const known = new Map(stored.map((entry) => [entry.key, entry]));
  // An entry may come again under another key, as when its identifier is no longer shared. But two that each
  // have names, and none in common, are two, however alike.
  const nameless = new Set([...keysByContent(entries), ...keysByContent(stored)]);
  const keys = new Set(entries.map(({ key }) => key));
  const unclaimed = stored
    .filter(({ key }) => !keys.has(key))
    .map((each) => ({ key: each.key, content: contentOf(each) }));
  const news: News = { added: [], changed: [], confirmed: [] };
  for (const { aliases = [], ...entry } of entries) {
    const before = known.get(entry.key);
    if (!before) {
      const said = contentOf(entry);
      const twin = unclaimed.findIndex(
        ({ key, content }) =>
          content === said && (aliases.includes(key) || nameless.has(key) || nameless.has(entry.key)),
      );
      if (twin < 0) news.added.push(entry);
      else unclaimed.splice(twin, 1);
    } else if (isOutdatedBy(entry, before)) continue;
    else if (contentOf(entry) !== contentOf(before)) news.changed.push(entry);
    else if (isOutdatedBy(before, entry)) news.confirmed.push(entry);
  }
  return news;
}
