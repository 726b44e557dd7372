import type { register as italian } from '../it/register';
import type { Translation } from '../translation';

export const register: Translation<typeof italian> = {
  columns: {
    when: 'When',
    state: 'Dossier',
  },
  states: {
    sent: 'Sent',
    queued: 'Queued',
    refused: 'Refused',
    local: 'Register only',
  },
  allStates: 'All',
  today: 'Today',
  filter: 'Search',
  filterHint: 'Patient, codice fiscale, prescription or medicine',
  empty: 'No dispenses yet',
  emptyHint: 'Each dispense confirmed at the counter appears here, with the state of its sending.',
  noMatch: 'No dispense found',
  noMatchHint:
    'Widen the dates or change the search. Codes must be whole; three letters are enough for a name.',
  showMore: 'Show earlier ones',
  moreLines_one: 'and one more line',
  moreLines_other: 'and {{count}} more lines',
  withSubstitution: 'with substitution',
  detailTitle: 'Dispense of {{when}}',
  dispensedBy: 'Dispensed by {{name}} ({{id}})',
  lotUnknown: 'Lot unknown',
  overridden: {
    prescriptionExpired: 'Expired prescription',
    prescriptionWithdrawn: 'Prescription cancelled or on hold',
    exemptionNotValid: 'Exemption not in force',
    tooManyPacks: 'More packs than prescribed',
    alreadyDispensed: 'Prescription already used',
    outsideGroup: 'Outside the equivalence group',
    listForbids: 'Substitution limited by AIFA’s list',
    serialDispensed: 'Serial already dispensed',
  },
  technical: 'Technical details (FHIR)',
  checkedWith: 'Checked with: {{rules}}',
  bundleNote:
    'This dispense’s Bundle. At sending, if the dossier has the doctor’s prescription, that takes the place of the slip’s copy.',
  outbox: {
    sendNow: 'Send now',
    empty: 'Nothing is waiting',
    emptyHint:
      'Dispenses leave by themselves. With no connection they wait here, safe, until the dossier is back.',
    noDossier:
      'No dossier is configured. Dispenses stay queued, and will leave once the owner sets one in Settings.',
    willRetry: 'Banco will try again by itself at {{time}}.',
    queued_one: '{{count}} dispense queued',
    queued_other: '{{count}} dispenses queued',
    refused_one: '{{count}} dispense refused by the dossier',
    refused_other: '{{count}} dispenses refused by the dossier',
    firstShown: '(the first {{shown}} are shown)',
    reason: 'Reason',
    lastAttempt: 'Last attempt',
    attempts_one: '{{count}} attempt',
    attempts_other: '{{count}} attempts',
    waitingTurn: 'Waiting its turn',
    resend: 'Send again',
    noReason: 'The dossier gave no reason (HTTP {{status}}).',
    severalMatches:
      'The dossier holds several copies of one thing, and cannot tell which to use. Tell those who run it.',
    moreIssues_one: 'and one more problem',
    moreIssues_other: 'and {{count}} more problems',
  },
};
