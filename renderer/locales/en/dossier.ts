import type { dossier as italian } from '../it/dossier';
import type { Translation } from '../../../core/wording/translation';

export const dossier: Translation<typeof italian> = {
  who: 'Patient or prescription',
  whoHint: 'Codice fiscale, name or NRE',
  packHint: 'Any. Name or AIC',
  ask: 'Ask the dossier',
  badWho: 'Enter a valid code, or pick a name from the list',
  badPack: 'Enter an AIC, or pick from the list',
  needMore: 'Give a patient, or a medicine and its lot',
  start: 'What does the dossier hold?',
  startHint:
    'Scan a health card or a prescription and press Enter to see prescriptions, dispenses and administrations, other providers’ too. With a medicine and its lot you find who received it.',
  none: 'Nothing found',
  noneHint: 'The dossier gave nothing for this search. Dispenses still queued are only in the Register.',
  nothingKept: 'There is no earlier copy of this search.',
  kept: 'These are the data received on {{when}}.',
  fetched: 'Received on {{when}}. It stays available with no connection.',
  incomplete:
    'The list may be incomplete: the dossier did not answer the whole search. Narrow the period or, for a prescription, search by patient.',
  what: 'What',
  amount: 'Amount',
  source: 'Prescription, author',
  flawed: 'This breaks the dossier’s rules',
  kinds: {
    prescription: 'Prescription',
    dispense: 'Dispense',
    administration: 'Administration',
  },
  statuses: {
    'entered-in-error': 'Entered in error',
    cancelled: 'Cancelled',
    stopped: 'Stopped',
    'on-hold': 'On hold',
    declined: 'Declined',
    'in-progress': 'In progress',
    preparation: 'In preparation',
    'not-done': 'Not done',
    draft: 'Draft',
  },
};
