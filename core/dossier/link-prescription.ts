import type { KnownPrescription } from '../visit/prescriptions';
import { isEquivalent, isSameMedicine, isSamePack } from '../visit/substitution';
import type { Item, Prescribed, Prescription } from '../visit/visit';

const isWrittenAlike = (a: Prescribed, b: Prescribed): boolean =>
  b.kind === 'pack' ? isSamePack(a, b.product) : a.kind === b.kind && isSameMedicine(a, b);

/** The closest match first: one prescription may name two equivalents. */
function counterpart(item: Item, known: readonly Item[]): Item | undefined {
  return (
    known.find((other) => item.original && other.original?.resource.id === item.original.resource.id) ??
    known.find((other) => isWrittenAlike(other.prescribed, item.prescribed)) ??
    known.find((other) => isSameMedicine(other.prescribed, item.prescribed)) ??
    known.find((other) => item.lines.every((line) => isEquivalent(other.prescribed, line.product)))
  );
}

/**
 * A recorded prescription, tied to what the dossier holds at the moment of sending: a copy of the slip must not
 * double the doctor's record, and a dispense must not be hung on somebody else's.
 */
export function linkPrescription(
  prescription: Prescription,
  patientId: string,
  known: KnownPrescription | null,
): Prescription {
  const theirs =
    known && (known.prescription.patientId ?? patientId) === patientId ? known.prescription.items : [];
  return {
    ...prescription,
    dossier: known?.prescription.dossier ?? 'absent',
    items: prescription.items.map((item) => ({
      ...item,
      original: counterpart(item, theirs)?.original ?? null,
    })),
  };
}
