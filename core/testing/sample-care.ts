import type { CareRecord } from '../care/care-record';
import { CARE_ROLES, type CareTeamMember } from '../care/care-team';
import {
  ADHERENCE_REASONS,
  ADHERENCES,
  EXPOSURES,
  ORIGINS,
  ROUTES,
  type MedicationLine,
} from '../care/medication-line';
import { MAX_TEXT, type Message } from '../care/message';
import { newTerms, type LineTerms } from '../care/scheme';
import { readDosage } from '../dispensing/dosage';
import { editLine } from '../dispensing/edits';
import { magistralProduct } from '../dispensing/product-label';
import {
  linesOf,
  type Line,
  type Patient,
  type Performer,
  type Pharmacy,
  type Prescribed,
} from '../dispensing/visit';
import { Transaction } from '../dossier/transaction';
import { productOf, type Step } from './sample-visits';

const AT = '2025-03-03T09:31:00+01:00';

export const sampleTerms = (code: string, dosage = '1-0-1'): LineTerms => ({
  ...newTerms({ kind: 'pack', product: productOf(code) }, '2025-03-01'),
  dosage: readDosage(dosage),
});

export const sampleLetter = (
  id: string,
  personId: string,
  text = 'Una nota',
): Omit<Message, 'at' | 'from' | 'received'> => ({
  id,
  to: [{ name: 'Eva Prova', personId }],
  topic: { code: 'prescription', text: 'Ricetta' },
  text,
  attachments: [],
  inResponseTo: null,
  about: null,
});

export const sampleMember = (
  role: CareTeamMember['role'],
  personId: string | null = null,
): CareTeamMember => ({
  id: role,
  name: 'Eva Prova',
  personId,
  role,
  start: null,
  end: null,
});

/** Changes the last pack that was scanned. */
export const onLastLine =
  (change: Partial<Line>): Step =>
  (visit) =>
    editLine(visit, linesOf(visit).at(-1)?.id ?? '', (line) => ({ ...line, ...change }));

interface Setting {
  patient: Patient;
  pharmacy: Pharmacy;
  performer: Performer;
  doctorId: string;
  packCode: string;
}

const nth = <T>(values: readonly T[], at: number): T => values[at % values.length] as T;

/** Lines that use every code between them, teams and messages, for checking against the profiles. */
export function sampleCare({
  patient,
  pharmacy,
  performer,
  doctorId,
  packCode,
}: Setting): { name: string; record: CareRecord }[] {
  const setting = { patient, pharmacy, shared: true };
  const idOf = (name: string): string => Transaction.keyOf(patient.id, name);
  const line = (name: string, terms: LineTerms): { name: string; record: CareRecord } => {
    const content: MedicationLine = {
      ...terms,
      id: idOf(name),
      version: 2,
      patientId: patient.id,
      recordedAt: AT,
      recorder: performer,
    };
    return { name, record: { kind: 'line', content, ...setting } };
  };
  const team = (name: string, members: CareTeamMember[]): { name: string; record: CareRecord } => ({
    name,
    record: { kind: 'team', content: { id: idOf(name), members }, ...setting },
  });
  const message = (name: string, change: Partial<Message>): { name: string; record: CareRecord } => {
    const from = { name: performer.name, personId: performer.personId };
    const content = { ...sampleLetter(idOf(name), doctorId), at: AT, from, received: null, ...change };
    return { name, record: { kind: 'message', content, ...setting } };
  };
  const pack: Prescribed = { kind: 'pack', product: productOf(packCode) };
  const medicines: Prescribed[] = [
    pack,
    { kind: 'group', group: '1', name: 'Amlodipine 5 mg' },
    { kind: 'text', name: 'Vitamine D' },
    { kind: 'pack', product: { ...magistralProduct('1'), name: 'Acide salicylique 3 %' } },
  ];
  const contact = {
    phone: '+32 81 00 00 00',
    email: 'eva@example.org',
    start: '2024-01-01',
    end: '2026-12-31',
  };
  return [
    line('a bare line', newTerms(pack, '2025-03-01')),
    line('a line entered in error', { ...sampleTerms(packCode), registration: 'entered-in-error' }),
    ...ROUTES.map((route, at) =>
      line(`a full line, ${route}`, {
        ...newTerms(nth(medicines, at), '2025-03-01'),
        end: '2025-06-30',
        dosage: nth([readDosage('1-0-½-2; après le repas'), readDosage('un jour sur deux'), null], at),
        route,
        reason: 'Hypertension',
        adherence: nth(ADHERENCES, at),
        adherenceReason: nth(ADHERENCE_REASONS, at),
        origin: nth(ORIGINS, at),
        exposure: nth(EXPOSURES, at),
        offLabel: { reason: nth(['Migraine', null], at) },
        note: 'À revoir',
      }),
    ),
    team('a team that has ended', []),
    team(
      'a team of every role',
      CARE_ROLES.map((role, at) => ({
        ...sampleMember(role, at === 0 ? doctorId : null),
        ...(at % 2 === 0 && contact),
      })),
    ),
    message('a message', {}),
    message('the longest message, with an attachment', {
      text: 'é'.repeat(MAX_TEXT),
      attachments: [{ name: 'note.txt', contentType: 'text/plain', data: 'TWVyY2k=' }],
      about: idOf('dispense'),
    }),
    message('a follow-up to somebody known by name', {
      to: [{ name: 'Eva Prova', personId: null }],
      inResponseTo: { id: idOf('a message'), reference: null },
    }),
  ];
}
