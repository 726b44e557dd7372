import { fail, ok, type Result } from '../result';
import { contentOf, keyOfEntry, type ArrivingEntry, type OutsideEntry } from './outside-history';
import { TEST_DATA } from './r5-values';
import { entryOf, nameOf, type Part, type Resolve } from './read-entry';
import { recordBundle, type ReadResource } from './record-schema';

export const MAX_RECORD_ENTRIES = 5_000;

export type RecordProblem =
  'not-a-bundle' | 'test-data' | 'r4' | 'no-patient' | 'several-patients' | 'empty' | 'too-long';

export interface MedicationRecord {
  patient: {
    name: string | null;
    birthDate: string | null;
    identifiers: { system?: string; value?: string }[];
  };
  entries: ArrivingEntry[];
  /** Entries that name another subject, or whose meaning an extension changes. */
  skipped: number;
}

const KINDS = new Map<string, OutsideEntry['kind']>([
  ['CarePlan', 'treatment'],
  ['MedicationStatement', 'line'],
  ['MedicationDispense', 'dispense'],
]);

interface Listed {
  fullUrl?: string | undefined;
  resource: ReadResource;
}

const labelOf = (kind: string | undefined, identifier: Part['identifier'][number]): string =>
  `${kind} ${identifier?.system}|${identifier?.value}`;

function resolverOf(listed: Listed[]): Resolve {
  const byAddress = new Map<string | undefined, Part>();
  for (const { fullUrl, resource } of listed) {
    if (fullUrl) byAddress.set(fullUrl, resource);
    if (resource.id) byAddress.set(`${resource.resourceType}/${resource.id}`, resource);
  }
  return (reference) => byAddress.get(reference?.reference?.replace(/\/_history\/[^/]+$/, ''));
}

/** Gives each entry of one file its keys, in the file's order. */
function keyGiverFor(listed: Listed[]): (one: Listed, entry: OutsideEntry) => ArrivingEntry {
  // An identifier that several entries share, as the dispenses of one visit may, names none of them.
  const bearers = new Map<string, number>();
  for (const { resource } of listed) {
    for (const label of resource.identifier.map((each) => labelOf(KINDS.get(resource.resourceType), each)))
      bearers.set(label, (bearers.get(label) ?? 0) + 1);
  }
  const repeats = new Map<string, number>();
  return ({ fullUrl, resource }, entry) => {
    const { kind } = entry;
    const identifier = resource.identifier.find(
      (each) => each?.system && each.value && bearers.get(labelOf(kind, each)) === 1,
    );
    // A `urn:` address may be new in each export, so without an identifier an entry is known by what it says.
    const unidentified = fullUrl?.startsWith('http') ? fullUrl : contentOf(entry);
    const name = identifier ? `${identifier.system}|${identifier.value}` : unidentified;
    // Two entries that say the same are still two.
    const repeat = repeats.get(kind + name) ?? 0;
    repeats.set(kind + name, repeat + 1);
    const names = [unidentified, ...resource.identifier.map((each) => `${each?.system}|${each?.value}`)];
    const aliases = names.filter((each) => each !== name).map((each) => keyOfEntry(kind, each, 0));
    return { ...entry, key: keyOfEntry(kind, name, repeat), aliases };
  };
}

/** Reads the treatments, lines and dispenses of one patient from an R5 Bundle of any type. */
export function readMedicationRecord(
  json: unknown,
  { practice = false } = {},
): Result<MedicationRecord, RecordProblem> {
  const bundle = recordBundle.safeParse(json).data;
  if (!bundle) return fail('not-a-bundle');
  if (!practice && bundle.meta?.security.some(({ code }) => code === TEST_DATA.code))
    return fail('test-data');
  const resources = bundle.entry.map(({ resource }) => resource);
  if (resources.some((each) => each.medicationCodeableConcept ?? each.medicationReference)) return fail('r4');
  const [patient, another] = resources.filter(({ resourceType }) => resourceType === 'Patient');
  if (!patient) return fail('no-patient');
  if (another) return fail('several-patients');

  const find = resolverOf(bundle.entry);
  const identifiers = patient.identifier.flatMap((each) => (each?.value ? [each] : []));
  const isPatients = ({ subject }: Part): boolean =>
    find(subject) === patient ||
    identifiers.some(
      ({ system, value }) => value === subject?.identifier?.value && system === subject?.identifier?.system,
    );

  const asOf = Date.parse(bundle.timestamp ?? '') || null;
  const keyed = keyGiverFor(bundle.entry);
  const entries: ArrivingEntry[] = [];
  let skipped = 0;
  for (const listed of bundle.entry) {
    const { resource } = listed;
    const kind = KINDS.get(resource.resourceType);
    if (!kind) continue;
    if (!isPatients(resource) || resource.modifierExtension.length > 0) {
      skipped++;
      continue;
    }
    const resolve: Resolve = (reference) =>
      resource.contained.find(({ id }) => `#${id}` === reference?.reference) ?? find(reference);
    const entry = { key: '', asOf, ...entryOf(resource, kind, resolve) };
    if (entries.push(keyed(listed, entry)) > MAX_RECORD_ENTRIES) return fail('too-long');
  }
  if (entries.length === 0) return fail('empty');
  return ok({
    patient: { name: nameOf(patient), birthDate: patient.birthDate ?? null, identifiers },
    entries,
    skipped,
  });
}
