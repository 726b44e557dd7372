import { verdict } from '../../../core/wording/en/verdict';
import type { paper as italian } from '../it/paper';
import type { Translation } from '../../../core/wording/translation';

export const paper: Translation<typeof italian> = {
  open: 'Print…',
  title: 'Print for the patient',
  print: 'Print',
  preview: 'Preview',
  document: 'Document',
  kinds: {
    labels: 'Labels',
    receipt: 'Receipt',
    schedule: 'Medication schedule',
  },
  sizes: {
    labels: '89 × 36 mm, one per line dispensed',
    receipt: 'A4 sheet',
    schedule: 'A4 sheet',
  },
  include: 'Medicines to include',
  nothing: 'No medicine to print.',
  reversed: 'The dispense was reversed, and cannot be printed.',
  times: verdict.times,
  twice: 'Two medicines have the same ingredient: check that both are to be taken.',
  tooLong: 'Long instructions: read the medication schedule.',
  lot: 'Lot {{lot}}',
  expiry: 'Exp. {{date}}',
  receipt: {
    notFiscal: 'This is not a fiscal receipt, and is not valid for tax relief. Amounts are estimates.',
    handedOver: 'Dispensed {{when}}',
    corrected: 'Updated after a correction',
    collectedBy: 'Collected by {{name}}',
    exemption: 'Exemption {{code}}',
    reason: 'Charge and reason',
    amount: 'Amount',
    owed: 'Still to collect on {{date}}',
  },
  schedule: {
    asOf: 'As of {{date}}',
    instructions: 'Instructions',
    collected: 'Collected {{date}}',
    allergies: 'Allergies: {{names}}',
    note: 'This schedule lists the medicines known to the pharmacy, and may be incomplete. If your doctor told you otherwise, follow your doctor.',
  },
};
