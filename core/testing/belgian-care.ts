import type { CareRecord } from '../care/care-record';
import { CARE_ROLES } from '../patient/care-team';
import {
  ADHERENCE_REASONS,
  ADHERENCES,
  EXPOSURES,
  ORIGINS,
  ROUTES,
  type MedicationLine,
} from '../care/medication-line';
import { MAX_TEXT, type Message } from '../care/message';
import { newTerms } from '../care/scheme';
import { readDosage } from '../medicines/dosage';
import { magistralProduct } from '../visit/product-label';
import { Transaction } from '../dossier/transaction';
import { BELGIAN_PRESCRIBER } from '../practice/belgian-cases';
import { BELGIAN_BRAND, BELGIAN_PHARMACIST, BELGIAN_PHARMACY, belgianPatient } from './belgian-visits';
import { productOf } from './sample-visits';

const about = { patient: belgianPatient(1), pharmacy: BELGIAN_PHARMACY, shared: true };
const at = '2025-03-03T09:31:00+01:00';

const BARE_LINE: MedicationLine = {
  id: Transaction.keyOf('line'),
  version: 1,
  patientId: about.patient.id,
  recordedAt: at,
  recorder: { id: 'pharmacist', ...BELGIAN_PHARMACIST },
  ...newTerms({ kind: 'text', name: 'Vitamine D' }, '2025-03-01'),
};

const MEDICINES: MedicationLine['medicine'][] = [
  { kind: 'pack', product: productOf(BELGIAN_BRAND) },
  { kind: 'pack', product: { ...magistralProduct('1'), name: 'Acide salicylique 5 %' } },
  { kind: 'group', group: '3889', name: 'Amlodipine 5 mg' },
];

/** One for each route, the longest list. Between them they have every code of the other lists too. */
const FULL_LINES = ROUTES.map((route, number): MedicationLine => {
  const turn = <T>(values: readonly T[]): T => values[number % values.length] as T;
  return {
    ...BARE_LINE,
    version: number + 2,
    registration: turn(['recorded', 'entered-in-error']),
    medicine: turn(MEDICINES),
    end: '2025-06-01',
    dosage: turn([readDosage('1-0-½'), readDosage('Om de twee dagen'), null]),
    route,
    reason: 'Hypertension',
    adherence: turn(ADHERENCES),
    adherenceReason: turn(ADHERENCE_REASONS),
    origin: turn(ORIGINS),
    exposure: turn(EXPOSURES),
    offLabel: { reason: turn(['Phénomène de Raynaud', null]) },
    note: 'À revoir en juin',
  };
});

const NOTE: Message = {
  id: Transaction.keyOf('message'),
  at,
  from: BELGIAN_PHARMACIST,
  to: [{ name: BELGIAN_PRESCRIBER.name, personId: BELGIAN_PRESCRIBER.id }],
  topic: null,
  text: 'Graag even bellen',
  attachments: [],
  inResponseTo: null,
  about: null,
  received: null,
};

const ANSWER: Message = {
  ...NOTE,
  topic: { code: 'substitution', text: 'Substitution' },
  text: 'é'.repeat(MAX_TEXT),
  attachments: [{ name: 'note.txt', contentType: 'text/plain', data: 'Ym9uam91cg==' }],
  inResponseTo: { id: Transaction.keyOf('earlier'), reference: null },
  about: Transaction.keyOf('dispense'),
};

const MEMBERS = CARE_ROLES.map((role, number) => ({
  id: String(number),
  name: `Lid ${number}`,
  personId: number < 2 ? BELGIAN_PRESCRIBER.id : null,
  role,
  start: '2025-01-01',
  end: null,
  phone: '0470 00 00 00',
}));

/** A medication line, care team or message for each shape of Bundle that they make in Belgium. */
export const BELGIAN_CARE: Record<string, CareRecord> = {
  'a bare medication line': { ...about, kind: 'line', content: BARE_LINE },
  ...Object.fromEntries(
    FULL_LINES.map((content) => [
      `a full medication line, ${content.route}`,
      { ...about, kind: 'line', content },
    ]),
  ),
  'a care team': { ...about, kind: 'team', content: { id: Transaction.keyOf('team'), members: MEMBERS } },
  'an emptied care team': { ...about, kind: 'team', content: { id: Transaction.keyOf('team'), members: [] } },
  'a message': { ...about, kind: 'message', content: NOTE },
  'the longest answer, with an attachment': { ...about, kind: 'message', content: ANSWER },
};
