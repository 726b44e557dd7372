import { editLine, editPrescription, removeLine } from '../visit/edits';
import { linesOf, type Exemption, type Line, type Prescription } from '../visit/visit';
import type { Step } from './sample-visits';

// What a pharmacist changes in a correction, beyond the steps that make a visit.

export const changeLine =
  (change: Partial<Line>): Step =>
  (visit) =>
    editLine(visit, linesOf(visit)[0]?.id ?? '', (line) => ({ ...line, ...change }));

export const changeSlip =
  (change: Partial<Prescription>): Step =>
  (visit) =>
    editPrescription(visit, visit.prescriptions[0]?.id ?? '', (slip) => ({ ...slip, ...change }));

/** A visit keeps at least one line, and a slip goes with its last. */
export const dropLine: Step = (visit) => {
  const [first, second] = linesOf(visit);
  if (!first || !second) return visit;
  const rest = removeLine(visit, first.id);
  return { ...rest, prescriptions: rest.prescriptions.filter(({ items }) => items.length > 0) };
};

export const anonymous: Step = (visit) => ({ ...visit, patient: null });

export const exempt = (code: string): Exemption => ({ code, status: 'active', start: null, end: null });
