import { readDosage } from '../medicines/dosage';
import { isOwnSystem } from '../dossier/transaction';
import type { OutsideEntry } from './outside-history';
import type { ReadCodeable, ReadConcept, ReadDosage, ReadReference, ReadResource } from './record-schema';

// What one resource of somebody else's record says, in words that can be shown.

export type Part = Omit<ReadResource, 'contained'>;
export type Resolve = (reference: ReadReference) => Part | undefined;

const together = (parts: (string | null | undefined)[], separator = '; '): string | null =>
  [...new Set(parts.filter((part) => part?.trim()))].join(separator) || null;

const wordsOf = (concept: ReadConcept): string | undefined =>
  concept?.text ?? concept?.coding.find(({ display }) => display)?.display ?? concept?.coding[0]?.code;

export function nameOf({ name }: Part): string | null {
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

export function entryOf(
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
