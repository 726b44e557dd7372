import type { dossier as italian } from '../it/dossier';
import type { Translation } from '../../../core/wording/translation';

export const dossier: Translation<typeof italian> = {
  who: 'Patiënt of voorschrift',
  whoHint: 'Codice fiscale, naam of NRE',
  packHint: 'Alle. Naam of AIC',
  ask: 'Raadplegen',
  badWho: 'Voer een geldige code in, of kies een naam uit de lijst',
  badPack: 'Voer een AIC in, of kies uit de lijst',
  needMore: 'Geef een patiënt op, of een geneesmiddel en zijn lot',
  start: 'Wat staat er in het dossier?',
  startHint:
    'Scan een zorgkaart of een voorschrift en druk op Enter om voorschriften, afleveringen en toedieningen te zien, ook van andere zorgverleners. Met een geneesmiddel en zijn lot vindt u wie het kreeg.',
  none: 'Niets gevonden',
  noneHint:
    'Het dossier gaf niets voor deze zoekopdracht. Afleveringen in de wachtrij staan alleen in het Register.',
  nothingKept: 'Er is geen eerdere kopie van deze zoekopdracht.',
  kept: 'Dit zijn de gegevens ontvangen op {{when}}.',
  fetched: 'Ontvangen op {{when}}. Blijft beschikbaar zonder verbinding.',
  incomplete:
    'De lijst is misschien onvolledig: het dossier antwoordde maar deels. Verkort de periode of zoek, voor een voorschrift, op patiënt.',
  what: 'Wat',
  amount: 'Hoeveelheid',
  source: 'Voorschrift, auteur',
  flawed: 'Voldoet niet aan de dossierregels',
  kinds: {
    prescription: 'Voorschrift',
    dispense: 'Aflevering',
    administration: 'Toediening',
  },
  statuses: {
    'entered-in-error': 'Foutief ingevoerd',
    cancelled: 'Geannuleerd',
    stopped: 'Gestopt',
    'on-hold': 'Opgeschort',
    declined: 'Geweigerd',
    'in-progress': 'Lopend',
    preparation: 'In voorbereiding',
    'not-done': 'Niet uitgevoerd',
    draft: 'Concept',
  },
};
