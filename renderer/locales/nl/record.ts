import type { record as italian } from '../it/record';
import type { Translation } from '../../../core/wording/translation';

export const record: Translation<typeof italian> = {
  explanation:
    'Behandelingen en afleveringen gaan tussen apotheken en landen als een IHE Medication Record-bestand.',
  unencrypted: 'Een geëxporteerd bestand is niet versleuteld.',
  ownerExports: 'Alleen de titularis kan exporteren.',
  import: 'Bestand importeren',
  export: 'Historiek exporteren',
  empty: 'Geen externe historiek',
  emptyHint:
    'Wat u importeert blijft hier apart: het komt niet in het register of de controles, en wordt niet verzonden.',
  importing: '{{file}} importeren',
  refused: 'Er is niets geïmporteerd',
  problems: {
    unreadable: 'Het bestand is onleesbaar. Kopieer het naar deze computer en probeer opnieuw.',
    'not-a-bundle': 'Het bestand is geen FHIR Bundle. Vraag een IHE Medication Record.',
    'test-data': 'Het bestand bevat testgegevens, en die komen niet in een echte apotheek.',
    r4: 'Het bestand is in FHIR R4. Een IHE Medication Record is in FHIR R5.',
    'no-patient': 'Het bestand vermeldt niet over welke patiënt het gaat.',
    'several-patients': 'Het bestand gaat over meerdere patiënten. Vraag één bestand per persoon.',
    empty: 'Het bestand bevat geen behandeling, lijn of aflevering van de patiënt.',
    'too-long': 'Het bestand telt meer dan {{limit}} items.',
  },
  nobody: 'Een persoon zonder naam',
  another: 'Het bestand gaat over {{named}}, en dit is de fiche van {{ours}}. Er is niets geïmporteerd.',
  unproven: 'Geen enkel identificatienummer in het bestand bewijst dat.',
  vouch: 'Ik bevestig dat deze persoon {{ours}} is',
  counts: 'Nieuwe items: {{added}}. Bijgewerkt: {{changed}}. Al aanwezig: {{known}}.',
  nothingNew: 'Het bestand voegt niets nieuws toe.',
  skipped_one:
    '{{count}} item is weggelaten: het gaat over iemand anders, of heeft een extensie die de betekenis wijzigt.',
  skipped_other:
    '{{count}} items zijn weggelaten: ze gaan over iemand anders, of hebben een extensie die de betekenis wijzigt.',
  confirm: 'Importeren als externe historiek',
  done: 'In orde',
  what: 'Wat',
  amount: 'Hoeveelheid en posologie',
  source: 'Geregistreerd door',
  until: 'tot {{date}}',
  unnamed: 'Zonder naam',
  alsoHere: 'Ook bij de afleveringen van deze apotheek',
  kinds: {
    treatment: 'Behandeling',
    line: 'Schemalijn',
    dispense: 'Aflevering',
  },
  statuses: {
    'entered-in-error': 'Foutief ingevoerd',
    completed: 'Voltooid',
    revoked: 'Ingetrokken',
    cancelled: 'Geannuleerd',
    stopped: 'Gestopt',
    'on-hold': 'Opgeschort',
    declined: 'Geweigerd',
    'in-progress': 'Lopend',
    preparation: 'In voorbereiding',
    'not-taking': 'Niet genomen',
    draft: 'Concept',
    unknown: 'Afloop onbekend',
  },
};
