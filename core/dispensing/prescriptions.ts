import type { PrescriptionScan } from '../scanning/scan';
import { editPrescription } from './edits';
import { addLine, destinationOf, matchingItem, takesNewItems, type Destination } from './placing';
import { linesOfPrescription, type Item, type Patient, type Prescription, type Visit } from './visit';

/** A prescription as the dossier has it: its items have no lines. */
export interface KnownPrescription {
  prescription: Prescription;
  patient: Patient | null;
}

/** Scanning a slip again brings it back to hand. Packs scanned before the first slip are taken to be for it. */
export function addPrescription(visit: Visit, scan: PrescriptionScan, newId: () => string): Visit {
  const prescription: Prescription = visit.prescriptions.find((each) => each.id === scan.id) ?? {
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
  family: patient.family ?? other.family,
  given: patient.given ?? other.given,
  birthDate: patient.birthDate ?? other.birthDate,
  sex: patient.sex ?? other.sex,
});

/** What was read off the slip stands where the dossier is silent. */
function withSlipDetails(item: Item, slipItems: readonly Item[]): Item {
  const copy = slipItems.find((each) => each.lines.some((line) => matchingItem([item], line.product)));
  return {
    ...item,
    packs: item.packs ?? copy?.packs ?? null,
    notSubstitutable: item.notSubstitutable ?? copy?.notSubstitutable ?? null,
  };
}

/**
 * Takes in the dossier's answer, which may come after packs were scanned. Every pack stays in the visit: under
 * the doctor's item where one matches, otherwise in plain view outside the prescription.
 */
export function fillFromDossier(visit: Visit, known: KnownPrescription, newId: () => string): Visit {
  const { id, patientId } = known.prescription;
  const slip = visit.prescriptions.find((each) => each.id === id);
  if (slip?.dossier !== 'absent') return visit;

  const filled: Prescription = {
    ...known.prescription,
    issuedOn: known.prescription.issuedOn ?? slip.issuedOn,
    prescriber: known.prescription.prescriber ?? slip.prescriber,
    exemption: slip.exemption ?? known.prescription.exemption,
    items: known.prescription.items.map((item) => withSlipDetails(item, slip.items)),
  };
  const unmatched = slip.items.filter((item) =>
    item.lines.every((line) => !matchingItem(filled.items, line.product)),
  );
  const kept = takesNewItems(filled) ? unmatched : [];
  const moving = linesOfPrescription({ ...slip, items: slip.items.filter((item) => !kept.includes(item)) });

  const patient =
    known.patient && (visit.patient === null || visit.patient.id === patientId)
      ? completePatient(visit.patient ?? known.patient, known.patient)
      : visit.patient;
  const start = editPrescription({ ...visit, patient }, id, () => ({
    ...filled,
    items: [...filled.items, ...kept],
  }));
  return moving.reduce((rest, line) => {
    const items = rest.prescriptions.find((each) => each.id === id)?.items ?? [];
    const item = matchingItem(items, line.product);
    const fallback: Destination = takesNewItems(filled)
      ? { kind: 'prescription', id }
      : { kind: 'over-the-counter' };
    return addLine(rest, line, item ? { kind: 'item', id: item.id } : fallback, newId);
  }, start);
}
