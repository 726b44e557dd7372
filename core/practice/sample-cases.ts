import type { Product } from '../catalog/product';
import { addDays, type CalendarDate } from '../calendar';
import { aicToCode32 } from '../catalog/aic';
import { gtinCheckDigit } from '../scanning/gs1-pack';
import { GS } from '../scanning/scan-text';
import type { PracticeCase, SampleScan } from './practice';
import { samplePacks } from './sample-packs';

export interface SamplePrescriptionLine {
  /** A pack by its AIC, or any pack of an equivalence group. */
  drug: { kind: 'pack' | 'group'; code: string; name: string; atc: string | null };
  packs: number;
  tabletsADay: number;
  /** The guide's code for why the doctor wrote "non sostituibile"; null when substitution is allowed. */
  noSubstitutionReason: string | null;
}

export interface SamplePrescription {
  issuedOn: CalendarDate;
  /** The doctor's codice fiscale and name. */
  prescriber: { id: string; name: string };
  diagnosis: string;
  /** A national exemption code. */
  exemption: string | null;
  /** The number of a piano terapeutico that covers it. */
  plan?: string;
  /** Whether a hospital also gave the patient a dose of its first medicine. */
  administered?: true;
  lines: SamplePrescriptionLine[];
}

export interface SampleCase extends PracticeCase {
  /** What the practice dossier holds under the NRE. */
  prescription: SamplePrescription | null;
}

const PRESCRIBER = { id: 'MDCPRV68H10Z999G', name: 'Prova Medico' };

function samplePack(code: string): Product {
  const product = samplePacks.find((candidate) => candidate.code === code);
  if (!product) throw new Error(`${code} is not a sample pack`);
  return product;
}

const describe = ({ name, pack }: Product): string => `${name} ${pack}`;

function label(code: string): SampleScan {
  return { name: describe(samplePack(code)), symbology: 'linear', scan: aicToCode32(code) };
}

/** Packs of one lot, each with its own serial. GTINs, lots and serials are invented. */
function dataMatrices(code: string, lot: string, count: number, today: CalendarDate): SampleScan[] {
  const product = samplePack(code);
  const body = `08099999${String(samplePacks.indexOf(product)).padStart(5, '0')}`;
  const expiryMonth = addDays(today, 540).slice(2, 7).replace('-', '');
  const shared = `01${body}${gtinCheckDigit(body)}17${expiryMonth}0010${lot}`;
  return Array.from({ length: count }, (_, index) => ({
    name: describe(product),
    symbology: 'datamatrix',
    scan: [shared, `21SN${aicToCode32(code)}X${index + 1}`, `716${code}`].join(GS),
  }));
}

function byPack(code: string, packs: number): SamplePrescriptionLine {
  const product = samplePack(code);
  const drug = { kind: 'pack', code, name: describe(product), atc: product.atc } as const;
  return { drug, packs, tabletsADay: 1, noSubstitutionReason: null };
}

function byGroup(code: string, packs: number): SamplePrescriptionLine {
  const member = samplePacks.find(({ group }) => group === code);
  if (!member?.groupName) throw new Error(`${code} is not a sample group`);
  const drug = { kind: 'group', code, name: member.groupName, atc: member.atc } as const;
  return { drug, packs, tabletsADay: 1, noSubstitutionReason: null };
}

/** Invented people, each with one thing to teach. Dates follow `today`, so nothing here ever expires. */
export function sampleCases(today: CalendarDate): SampleCase[] {
  const issued = (daysAgo: number) => ({ issuedOn: addDays(today, -daysAgo), prescriber: PRESCRIBER });
  return [
    {
      id: 'substitution',
      title: {
        it: 'Sostituzione con il generico',
        en: 'Substituting a generic',
        fr: 'Substitution par un générique',
        nl: 'Substitutie door een generiek',
      },
      patient: { id: 'TSTPRV80A41Z999I', family: 'Testa', given: 'Prova' },
      slip: '0500A4000000017',
      packs: dataMatrices('038548032', 'L2401A', 2, today),
      prescription: {
        ...issued(2),
        diagnosis: 'Ipertensione',
        exemption: null,
        lines: [byPack('027428010', 2)],
      },
    },
    {
      id: 'not-substitutable',
      title: {
        it: 'Ricetta «non sostituibile»',
        en: 'A “non sostituibile” prescription',
        fr: 'Prescription non substituable',
        nl: 'Voorschrift zonder substitutie',
      },
      patient: { id: 'SMPLGU55C14Z999A', family: 'Esempio', given: 'Luigi' },
      slip: '0500A4000000025',
      packs: dataMatrices('033007042', 'TV583B', 1, today),
      prescription: {
        ...issued(5),
        diagnosis: 'Ipercolesterolemia',
        plan: '050PT0000000012',
        administered: true,
        exemption: null,
        lines: [{ ...byPack('033007042', 1), noSubstitutionReason: '1' }],
      },
    },
    {
      id: 'by-group',
      title: {
        it: 'Due farmaci per gruppo di equivalenza, con esenzione',
        en: 'Two drugs by equivalence group, with an exemption',
        fr: 'Deux médicaments par groupe d’équivalence, avec exemption',
        nl: 'Twee geneesmiddelen per equivalentiegroep, met vrijstelling',
      },
      patient: { id: 'CMPMRA48S62Z999A', family: 'Campione', given: 'Maria' },
      slip: '0500A4000000033',
      packs: [...dataMatrices('037439130', 'RM447C', 2, today), label('038811143')],
      prescription: {
        ...issued(9),
        diagnosis: 'Ipertensione',
        exemption: '0A31',
        lines: [byGroup('DRA', 2), byGroup('CYD', 1)],
      },
    },
    {
      id: 'paper-slip',
      title: {
        it: 'Promemoria che il Dossier non ha',
        en: 'A paper slip that the dossier lacks',
        fr: 'Prescription papier absente du dossier',
        nl: 'Papieren voorschrift dat niet in het dossier staat',
      },
      patient: { id: 'MDLNNA92L47Z999A', family: 'Modello', given: 'Anna' },
      slip: '0500A4000000041',
      packs: dataMatrices('026089019', 'AG935D', 1, today),
      prescription: null,
    },
    {
      id: 'over-the-counter',
      title: {
        it: 'Vendita senza ricetta',
        en: 'An over-the-counter sale',
        fr: 'Vente sans prescription',
        nl: 'Verkoop zonder voorschrift',
      },
      patient: { id: 'FNTPLA71E23Z999P', family: 'Finto', given: 'Paolo' },
      slip: null,
      packs: [label('012745093')],
      prescription: null,
    },
    {
      id: 'stp',
      title: {
        it: 'Assistito con codice STP',
        en: 'A patient with an STP code',
        fr: 'Patient avec un code STP',
        nl: 'Patiënt met een STP-code',
      },
      patient: { id: 'STP0509990000001', family: 'Ospite', given: 'Samir' },
      slip: '0500A4000000058',
      packs: dataMatrices('035195205', 'MF368E', 1, today),
      // The guide's prescription profile requires a codice fiscale.
      prescription: null,
    },
  ];
}
