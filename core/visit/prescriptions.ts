import type { PrescriptionScan } from '../scanning/scan';
import { editPrescription, itemsOf } from './edits';
import {
  addLine,
  akinItem,
  destinationOf,
  hasRoom,
  matchingItem,
  takesNewItems,
  type Destination,
} from './placing';
import { isSameMedicine } from './substitution';
import type { Item, Line, Patient, Prescription, Visit } from './visit';

/** A prescription as the dossier has it: its items have no lines. */
export interface KnownPrescription {
  prescription: Prescription;
  patient: Patient | null;
}

/**
 * Scanning a slip again brings it back to hand. Packs scanned before the first slip are taken to be for it.
 * One that was `recorded` before comes back as it was, until the dossier says better.
 */
export function addPrescription(
  visit: Visit,
  scan: PrescriptionScan,
  newId: () => string,
  recorded?: Prescription,
): Visit {
  const prescription: Prescription = visit.prescriptions.find((each) => each.id === scan.id) ??
    (recorded && { ...recorded, dossier: 'absent' }) ?? {
      scheme: scan.scheme,
      id: scan.id,
      patientId: null,
      dossier: 'absent',
      issuedOn: null,
      validUntil: null,
      prescriber: null,
      exemption: null,
      items: [],
    };
  const others = visit.prescriptions.filter((each) => each !== prescription);
  const added = { ...visit, prescriptions: [...others, prescription] };
  if (visit.prescriptions.length > 0) return added;
  return visit.overTheCounter.reduce<Visit>(
    (rest, line) => addLine(rest, line, destinationOf(rest, line.product), newId),
    { ...added, overTheCounter: [] },
  );
}

/** Keeps what the pharmacist typed, and fills in the rest. */
export const completePatient = (patient: Patient, other: Patient): Patient => ({
  ...patient,
  ...(other.details && { details: { ...other.details, ...patient.details } }),
  family: patient.family ?? other.family,
  given: patient.given ?? other.given,
  birthDate: patient.birthDate ?? other.birthDate,
  sex: patient.sex ?? other.sex,
});

/** By the pack itself, or else by what the pharmacist copied as prescribed. */
const counterpartOf = (items: readonly Item[], copied: Item, line: Line): Item | undefined =>
  matchingItem(items, line.product) ??
  items.find(({ prescribed }) => isSameMedicine(prescribed, copied.prescribed));

const isCopyOf = (item: Item, copied: Item): boolean =>
  isSameMedicine(item.prescribed, copied.prescribed) ||
  copied.lines.some((line) => counterpartOf([item], copied, line));

/** What was read off the slip stands where the dossier is silent. */
function withSlipDetails(item: Item, slipItems: readonly Item[]): Item {
  const copy = slipItems.find((each) => isCopyOf(item, each));
  return {
    ...item,
    ...(copy?.hold && { hold: copy.hold }),
    ...(copy?.terms && { terms: { ...copy.terms, ...item.terms } }),
    packs: item.packs ?? copy?.packs ?? null,
    notSubstitutable: item.notSubstitutable ?? copy?.notSubstitutable ?? null,
  };
}

/**
 * Takes in the dossier's answer, which may come after packs were scanned. Every pack stays in the visit: under
 * the doctor's item where one matches, or on another prescription that owes it, otherwise in plain view outside.
 */
export function fillFromDossier(visit: Visit, known: KnownPrescription, newId: () => string): Visit {
  const { id, patientId } = known.prescription;
  const slip = visit.prescriptions.find((each) => each.id === id);
  if (slip?.dossier !== 'absent') return visit;

  const filled: Prescription = {
    ...(slip.validFrom && { validFrom: slip.validFrom }),
    ...known.prescription,
    validUntil: known.prescription.validUntil ?? slip.validUntil,
    issuedOn: known.prescription.issuedOn ?? slip.issuedOn,
    prescriber: known.prescription.prescriber ?? slip.prescriber,
    exemption: slip.exemption ?? known.prescription.exemption,
    items: known.prescription.items.map((item) => withSlipDetails(item, slip.items)),
  };
  const unmatched = slip.items.filter((item) => !filled.items.some((each) => isCopyOf(each, item)));
  const kept = takesNewItems(filled) ? unmatched : [];
  const moving = slip.items
    .filter((item) => !kept.includes(item))
    .flatMap((copied) => copied.lines.map((line) => ({ copied, line })));

  const patient =
    known.patient && (visit.patient === null || visit.patient.id === patientId)
      ? completePatient(visit.patient ?? known.patient, known.patient)
      : visit.patient;
  const start = editPrescription({ ...visit, patient }, id, () => ({
    ...filled,
    items: [...filled.items, ...kept],
  }));
  return moving.reduce((rest, { copied, line }) => {
    const items = rest.prescriptions.find((each) => each.id === id)?.items ?? [];
    const item =
      counterpartOf(items, copied, line) ??
      matchingItem(itemsOf(rest).filter(hasRoom), line.product) ??
      akinItem(
        items.filter((each) => !moving.some((other) => counterpartOf([each], other.copied, other.line))),
        line.product,
      );
    const fallback: Destination = takesNewItems(filled)
      ? { kind: 'prescription', id }
      : { kind: 'over-the-counter' };
    return addLine(rest, line, item ? { kind: 'item', id: item.id } : fallback, newId);
  }, start);
}
