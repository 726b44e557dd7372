import type { entrance as italian } from '../it/entrance';
import type { Translation } from '../../../core/wording/translation';

export const entrance: Translation<typeof italian> = {
  welcome: {
    title: 'How would you like to start?',
    pitch:
      'Banco records dispenses, with or without a connection, and sends them to the Dossier Farmaceutico.',
    practice: 'Try it with sample data',
    practiceHint:
      'Sample patients, prescriptions and a practice dossier are ready. No scanner is needed, and nothing mixes with real data.',
    real: 'Set up the pharmacy',
    realHint:
      'It takes two minutes, the ministerial code and your codice fiscale. The dossier can be connected later.',
  },
  setUp: {
    title: 'Set up the pharmacy',
    pharmacy: 'Pharmacy and owner',
    owner: 'Owner',
    finish: 'Open the counter',
  },
  next: 'Next',
  signIn: 'Sign in',
  enter: 'Enter',
  locked: 'Banco is locked',
  who: 'Who are you',
  pinOrPassphrase: 'PIN or passphrase',
  useRecoveryKey: 'I have the recovery key',
  recoveryKey: 'Recovery key',
  wait: 'Too many attempts: wait {{seconds}} s',
  rebuilding: 'Rebuilding the data:',
  recovered: {
    title: 'Choose a new passphrase',
    hint: 'The recovery key has opened the data. Put it away safely again.',
  },
  lost: {
    title: 'Enter these details again',
    hint: 'They were in a damaged part of the records. The dispenses that could be read were recovered.',
  },
  restore: {
    title: 'Restore from a backup',
    ontoEmpty: 'Pick the latest backup. You need a passphrase from that time, or the recovery key.',
    intoStore:
      'Banco first backs up the present state, then adds what is missing. Dispenses newer than the backup stay.',
    pick: 'Pick the backup file',
    unchanged: 'Nothing was changed',
    found: 'A sound backup, of {{when}}.',
    submit: 'Restore',
    working: 'Restoring:',
    done_one: 'Restored: {{count}} entry brought back.',
    done_other: 'Restored: {{count}} entries brought back.',
  },
  failure: {
    title: 'Banco cannot go on',
    untouched: 'Nothing was deleted.',
    rebuildHint:
      'Nothing was deleted. If retrying does not help, Banco can build a new database from the second copy: it will have every confirmed dispense, but no drafts.',
    folder: 'Data folder: {{folder}}',
    retry: 'Try again',
    rebuild: 'Rebuild the database',
    resetPractice: 'Reset practice',
  },
};
