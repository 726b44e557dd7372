import type { CareTeamMember } from '../patient/care-team';
import type { Message } from '../care/message';
import { newTerms, type LineTerms } from '../care/scheme';
import { readDosage } from '../medicines/dosage';
import { editLine } from '../visit/edits';
import { linesOf, type Line } from '../visit/visit';
import { productOf, type Step } from './sample-visits';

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
