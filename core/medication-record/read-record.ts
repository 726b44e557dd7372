import { readDosage } from '../dispensing/dosage';
import { isOwnSystem, Transaction } from '../dossier/transaction';
import { fail, ok, type Result } from '../result';
import { contentOf, type OutsideEntry } from './outside-history';
import { TEST_DATA } from './r5-values';
import {
  recordBundle,
  type ReadCodeable,
  type ReadConcept,
  type ReadDosage,
  type ReadReference,
  type ReadResource,
} from './record-schema';

export const MAX_RECORD_ENTRIES = 5_000;

export type RecordProblem =
  'not-a-bundle' | 'test-data' | 'r4' | 'no-patient' | 'several-patients' | 'empty' | 'too-long';

export interface MedicationRecord {
  patient: {
    name: string | null;
    birthDate: string | null;
    identifiers: { system?: string; value?: string }[];
  };
  entries: OutsideEntry[];
  /** Entries that name another subject, or whose meaning an extension changes. */
  skipped: number;
}

const KINDS = new Map<string, OutsideEntry['kind']>([
  ['CarePlan', 'treatment'],
  ['MedicationStatement', 'line'],
  ['MedicationDispense', 'dispense'],
]);

type Part = Omit<ReadResource, 'contained'>;
type Resolve = (reference: ReadReference) => Part | undefined;

const together = (parts: (string | null | undefined)[], separator = '; '): string | null =>
  [...new Set(parts.filter((part) => part?.trim()))].join(separator) || null;

const wordsOf = (concept: ReadConcept): string | undefined =>
  concept?.text ?? concept?.coding.find(({ display }) => display)?.display ?? concept?.coding[0]?.code;

const labelOf = (kind: string | undefined, identifier: Part['identifier'][number]): string =>
  `${kind} ${identifier?.system}|${identifier?.value}`;

function nameOf({ name }: Part): string | null {
  if (typeof name === 'string') return name;
  const [first] = name ?? [];
  return first ? (together([first.family, ...first.given], ' ') ?? first.text ?? null) : null;
}

function dosageWords({ text, patientInstruction, timing, doseAndRate }: ReadDosage): string | null {
  const dose = doseAndRate[0]?.doseQuantity;
  return (
    text ??
    patientInstruction ??
    together(
      [dose?.value?.toString(), dose?.unit, wordsOf(timing?.code), ...(timing?.repeat?.when ?? [])],
      ' ',
    )
  );
}

/** Banco words the whole dosage in its first instruction, and the others repeat it in figures. */
function dosagesWords(dosages: ReadDosage[]): string | null {
  const whole = dosages[0]?.text;
  return whole && readDosage(whole).times && dosages.slice(1).every(({ text }) => !text)
    ? whole
    : together(dosages.map(dosageWords));
}

function entryOf(
  resource: Part,
  kind: OutsideEntry['kind'],
  resolve: Resolve,
): Omit<OutsideEntry, 'key' | 'asOf'> {
  const conceptOf = (codeable: ReadCodeable): ReadConcept =>
    codeable?.concept ?? resolve(codeable?.reference)?.code;
  const describe = (codeable: ReadCodeable): string | undefined =>
    wordsOf(conceptOf(codeable)) ?? codeable?.reference?.display;
  const whoIs = (reference: ReadReference): string | undefined => {
    const party = resolve(reference);
    return (party && nameOf(party)) ?? reference?.display;
  };
  const { medication, quantity, status, title, description } = resource;
  const period = resource.period ?? resource.effectivePeriod;
  const adherence = resource.adherence?.code?.coding[0]?.code;
  return {
    kind,
    ownId: resource.identifier.find((each) => isOwnSystem(each?.system))?.value ?? null,
    // A line's own status says only that it is recorded. Whether it is taken is in `adherence`.
    status: (status === 'recorded' ? adherence : status) ?? null,
    name: title ?? describe(medication) ?? description ?? null,
    code: conceptOf(medication)?.coding[0]?.code ?? null,
    start: resource.whenHandedOver ?? resource.effectiveDateTime ?? period?.start ?? null,
    end: period?.end ?? null,
    quantity:
      quantity?.value === undefined
        ? null
        : { value: quantity.value, unit: quantity.unit ?? quantity.code ?? null },
    dosage:
      resource.renderedDosageInstruction ?? dosagesWords([...resource.dosage, ...resource.dosageInstruction]),
    reason: together([...resource.addresses, ...resource.reason].map(describe)),
    lot: resolve(medication?.reference)?.batch?.lotNumber ?? null,
    by: together(
      [
        ...resource.performer.map(({ actor }) => actor),
        ...resource.informationSource,
        ...resource.contributor,
      ].map(whoIs),
      ', ',
    ),
    note: together([title && description, ...resource.note.map(({ text }) => text)]),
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

  const byAddress = new Map<string | undefined, Part>();
  for (const { fullUrl, resource } of bundle.entry) {
    if (fullUrl) byAddress.set(fullUrl, resource);
    if (resource.id) byAddress.set(`${resource.resourceType}/${resource.id}`, resource);
  }
  const find: Resolve = (reference) => byAddress.get(reference?.reference?.replace(/\/_history\/[^/]+$/, ''));
  const identifiers = patient.identifier.flatMap((each) => (each?.value ? [each] : []));
  const isPatients = ({ subject }: Part): boolean =>
    find(subject) === patient ||
    identifiers.some(
      ({ system, value }) => value === subject?.identifier?.value && system === subject?.identifier?.system,
    );

  const asOf = Date.parse(bundle.timestamp ?? '') || null;
  const entries = new Map<string, OutsideEntry>();
  const repeats = new Map<string, number>();
  // An identifier that several entries share, as the dispenses of one visit may, names none of them.
  const bearers = new Map<string, number>();
  for (const { resourceType, identifier } of resources) {
    for (const label of identifier.map((each) => labelOf(KINDS.get(resourceType), each)))
      bearers.set(label, (bearers.get(label) ?? 0) + 1);
  }
  let skipped = 0;
  for (const { fullUrl, resource } of bundle.entry) {
    const kind = KINDS.get(resource.resourceType);
    if (!kind) continue;
    if (!isPatients(resource) || resource.modifierExtension.length > 0) {
      skipped++;
      continue;
    }
    const resolve: Resolve = (reference) =>
      resource.contained.find(({ id }) => `#${id}` === reference?.reference) ?? find(reference);
    const entry = { key: '', asOf, ...entryOf(resource, kind, resolve) };
    const identifier = resource.identifier.find(
      (each) => each?.system && each.value && bearers.get(labelOf(kind, each)) === 1,
    );
    // A `urn:` address may be new in each export, so without an identifier an entry is known by what it says.
    const name = identifier
      ? `${identifier.system}|${identifier.value}`
      : fullUrl?.startsWith('http')
        ? fullUrl
        : contentOf(entry);
    // Two entries that say the same are still two.
    const repeat = repeats.get(kind + name) ?? 0;
    repeats.set(kind + name, repeat + 1);
    const key = Transaction.keyOf(kind, name, repeat);
    entries.set(key, { ...entry, key });
    if (entries.size > MAX_RECORD_ENTRIES) return fail('too-long');
  }
  if (entries.size === 0) return fail('empty');
  return ok({
    patient: { name: nameOf(patient), birthDate: patient.birthDate ?? null, identifiers },
    entries: [...entries.values()],
    skipped,
  });
}
