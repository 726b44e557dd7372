import { addDays, type CalendarDate } from '../calendar';
import type { Product } from '../catalog/product';
import type { PrescribingTerms } from '../visit/prescribing-terms';
import { productLabel } from '../visit/product-label';
import { GS } from '../scanning/scan-text';
import { belgianPacks, sampleGtin } from './belgian-packs';
import type { PracticeCase, SampleScan } from './practice';

/** An electronic prescription is for one medicine. */
export interface BelgianSamplePrescription {
  issuedOn: CalendarDate;
  validFrom: CalendarDate;
  validUntil: CalendarDate;
  /** The doctor's NIHDI number and name. */
  prescriber: { id: string; name: string };
  product: Product;
  /** In all, over every dispense. */
  packs: number;
  tabletsADay: number;
  substitutionAllowed: boolean;
  terms: PrescribingTerms;
}

export interface BelgianSampleCase extends PracticeCase {
  /** What the practice dossier holds under the RID, which is `slip`. */
  prescription: BelgianSamplePrescription | null;
}

export const BELGIAN_PRESCRIBER = { id: '19999974004', name: 'Eva Proefarts' };

function samplePack(code: string): Product {
  const product = belgianPacks.find((candidate) => candidate.code === code);
  if (!product) throw new Error(`${code} is not a sample pack`);
  return product;
}

/** Invented people, with numbers from the far end of their day's series. */
export function belgianCases(today: CalendarDate): BelgianSampleCase[] {
  const expiry = `${addDays(today, 540).slice(2, 7).replace('-', '')}00`;
  const packs = (code: string, lot: string, count = 1, gtin = sampleGtin(code)): SampleScan[] =>
    Array.from({ length: count }, (_, index) => ({
      name: productLabel(samplePack(code)),
      symbology: 'datamatrix',
      scan: `01${gtin}17${expiry}10${lot}${GS}21SN${code}X${index + 1}`,
    }));
  const prescribed = (code: string, more: Partial<BelgianSamplePrescription>): BelgianSamplePrescription => ({
    issuedOn: addDays(today, -3),
    validFrom: addDays(today, -3),
    validUntil: addDays(today, 85),
    prescriber: BELGIAN_PRESCRIBER,
    product: samplePack(code),
    packs: 1,
    tabletsADay: 1,
    substitutionAllowed: true,
    terms: {},
    ...more,
  });
  return [
    {
      id: 'substitution',
      title: {
        it: 'Sostituzione con il generico',
        en: 'Substituting a generic',
        fr: 'Substitution par un générique',
        nl: 'Substitutie door een generiek',
      },
      patient: {
        id: '80010199679',
        family: 'Exemple',
        given: 'Claire',
        details: {
          birthPlace: 'Namur',
          nationality: 'BE',
          address: {
            street: 'Rue de l’Essai',
            number: '12',
            box: 'B',
            postalCode: '5000',
            city: 'Namur',
            country: 'BE',
          },
          languages: ['fr', 'nl'],
          generalPractitioner: BELGIAN_PRESCRIBER,
        },
      },
      slip: 'BEP1TEST0001',
      packs: packs('9900102', 'L2401A'),
      prescription: prescribed('9900101', {
        terms: { indication: 'Hypertension', reimbursement: 'third-party-payer-applicable' },
      }),
    },
    {
      id: 'not-substitutable',
      title: {
        it: 'Sostituzione non ammessa',
        en: 'Substitution not allowed',
        fr: 'Substitution interdite',
        nl: 'Substitutie niet toegestaan',
      },
      patient: { id: '55031499750', family: 'Voorbeeld', given: 'Jan', details: { languages: ['nl'] } },
      slip: 'BEP1TEST0002',
      packs: [...packs('9900202', 'AT771C'), ...packs('9900201', 'LX583B')],
      prescription: prescribed('9900201', {
        substitutionAllowed: false,
        terms: { substitutionReason: 'Lactose-intolerantie' },
      }),
    },
    {
      id: 'interval',
      title: {
        it: 'Una confezione ogni 28 giorni',
        en: 'One pack every 28 days',
        fr: 'Une boîte tous les 28 jours',
        nl: 'Eén verpakking om de 28 dagen',
      },
      patient: { id: '48112299611', family: 'Modèle', given: 'Marie' },
      slip: 'BEP1TEST0003',
      packs: packs('9900401', 'NX447C', 2),
      prescription: prescribed('9900401', { packs: 3, terms: { minIntervalDays: 28, packsPerDispense: 1 } }),
    },
    {
      id: 'not-yet-valid',
      title: {
        it: 'Ricetta non ancora valida',
        en: 'A prescription that is not valid yet',
        fr: 'Prescription pas encore valable',
        nl: 'Voorschrift nog niet geldig',
      },
      patient: { id: '71052399733', family: 'Proef', given: 'Pieter' },
      slip: 'BEP1TEST0004',
      packs: packs('9900301', 'CX902D'),
      prescription: prescribed('9900301', { validFrom: addDays(today, 30) }),
    },
    {
      id: 'off-label',
      title: {
        it: 'Uso fuori indicazione',
        en: 'Off-label use',
        fr: 'Usage hors indication',
        nl: 'Off-labelgebruik',
      },
      patient: { id: '02070799678', family: 'Essai', given: 'Nora' },
      slip: 'BEP1TEST0005',
      packs: packs('9900701', 'SV118A'),
      prescription: prescribed('9900701', {
        terms: {
          indication: 'Côlon irritable',
          offLabel: { reason: 'Faible dose contre la douleur' },
          reimbursement: 'non-reimbursable',
          note: 'À revoir dans un mois',
        },
      }),
    },
    {
      id: 'unknown-gtin',
      title: {
        it: 'Numero BIS, e un GTIN fuori catalogo',
        en: 'A BIS number, and a GTIN that the catalogue lacks',
        fr: 'Numéro BIS, et un GTIN hors catalogue',
        nl: 'BIS-nummer, en een GTIN buiten de catalogus',
      },
      patient: { id: '88420999702', family: 'Gast', given: 'Samir' },
      slip: null,
      packs: [
        ...packs('9900801', 'DX368E', 1, sampleGtin('9999999')),
        { name: 'CNK 9900801', symbology: 'linear', scan: '9900801' },
      ],
      prescription: null,
    },
  ];
}
