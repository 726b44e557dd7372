import { plainLot } from '../../core/recalls/recall';
import { fullName, linesOf, type Patient, type Visit } from '../../core/visit/visit';
import { wordsOf } from '../../core/text/words';
import type { Vault } from '../keys/vault';

// What rows are found by. These are stored: changing one means rebuilding the database.

export const patientKey = (vault: Vault, id: string): string => vault.blind('patient', id);

export const prescriptionKey = (vault: Vault, id: string): string => vault.blind('prescription', id);

export const packKey = (vault: Vault, code: string): string => vault.blind('pack', code);

/** Dispenses whose lot is not known share one key for each pack. */
export const lotKey = (vault: Vault, code: string, lot: string | null): string =>
  vault.blind('lot', code, plainLot(lot ?? ''));

export const lineKey = (vault: Vault, id: string): string => vault.blind('line', id);

export const NAME_PREFIX = 3;

export const nameKey = (vault: Vault, word: string): string =>
  vault.blind('name', word.slice(0, NAME_PREFIX));

export const nameKeys = (vault: Vault, patient: Patient): string[] => [
  ...new Set(wordsOf(fullName(patient)).map((word) => nameKey(vault, word))),
];

/** The keys under which earlier records bear on a visit. */
export const relatedKeys = (vault: Vault, visit: Visit): string[] => [
  ...(visit.patient ? [patientKey(vault, visit.patient.id)] : []),
  ...visit.prescriptions.map(({ id }) => prescriptionKey(vault, id)),
  ...linesOf(visit).flatMap(({ product, serials }) =>
    serials.map((each) => vault.blind('serial', product.code, each)),
  ),
];

export const visitKeys = (vault: Vault, visit: Visit): string[] => [
  ...new Set([
    ...relatedKeys(vault, visit),
    ...linesOf(visit).flatMap(({ id, product, lot }) => [
      lineKey(vault, id),
      packKey(vault, product.code),
      lotKey(vault, product.code, lot),
    ]),
  ]),
];
