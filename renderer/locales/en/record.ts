import type { record as italian } from '../it/record';
import type { Translation } from '../../../core/wording/translation';

export const record: Translation<typeof italian> = {
  explanation:
    'Treatments and dispenses travel between pharmacies and countries as an IHE Medication Record file.',
  unencrypted: 'An exported file is not encrypted.',
  ownerExports: 'Only the owner can export one.',
  import: 'Import a file',
  export: 'Export the record',
  empty: 'No outside history',
  emptyHint:
    'What you import stays here, apart: it enters neither the register nor the checks, and is not sent.',
  importing: 'Import {{file}}',
  refused: 'Nothing was imported',
  problems: {
    unreadable: 'The file cannot be read. Copy it to this computer and try again.',
    'not-a-bundle': 'The file is not a FHIR Bundle. Ask for an IHE Medication Record.',
    'test-data': 'The file holds test data, which never enter a real pharmacy.',
    r4: 'The file is in FHIR R4. An IHE Medication Record is in FHIR R5.',
    'no-patient': 'The file does not say which patient it is about.',
    'several-patients': 'The file is about more than one patient. Ask for one file a person.',
    empty: 'The file holds no treatment, line or dispense of its patient.',
    'too-long': 'The file has more than {{limit}} entries.',
  },
  nobody: 'A person with no name',
  another: 'The file is about {{named}}, and this is the page of {{ours}}. Nothing was imported.',
  unproven: 'No identifier in the file proves it.',
  vouch: 'I confirm that this person is {{ours}}',
  counts: 'New entries: {{added}}. Updated: {{changed}}. Already here: {{known}}.',
  nothingNew: 'The file adds nothing to what is here.',
  skipped_one:
    'One entry is left out: it is about somebody else, or has an extension that changes its meaning.',
  skipped_other:
    '{{count}} entries are left out: they are about somebody else, or have an extension that changes their meaning.',
  confirm: 'Import as outside history',
  done: 'All right',
  what: 'What',
  amount: 'Amount and dosage',
  source: 'Recorded by',
  until: 'until {{date}}',
  unnamed: 'Unnamed',
  alsoHere: 'Also among this pharmacy’s dispenses',
  kinds: { treatment: 'Treatment', line: 'Scheme line', dispense: 'Dispense' },
  statuses: {
    'entered-in-error': 'Entered in error',
    completed: 'Completed',
    revoked: 'Revoked',
    cancelled: 'Cancelled',
    stopped: 'Stopped',
    'on-hold': 'On hold',
    declined: 'Declined',
    'in-progress': 'In progress',
    preparation: 'In preparation',
    'not-taking': 'Not taken',
    draft: 'Draft',
    unknown: 'Outcome unknown',
  },
};
