import type { dossier as italian } from '../it/dossier';
import type { Translation } from '../../../core/wording/translation';

export const dossier: Translation<typeof italian> = {
  who: 'Patient ou prescription',
  whoHint: 'Codice fiscale, nom ou NRE',
  packHint: 'Tous. Nom ou AIC',
  ask: 'Consulter',
  badWho: 'Saisissez un code valable ou choisissez un nom dans la liste',
  badPack: 'Saisissez un AIC ou choisissez dans la liste',
  needMore: 'Indiquez un patient, ou un médicament et son lot',
  start: 'Que contient le dossier ?',
  startHint:
    'Scannez une carte de santé ou une prescription et appuyez sur Entrée pour voir les prescriptions, délivrances et administrations, y compris celles d’autres prestataires. Avec un médicament et son lot, vous trouvez qui l’a reçu.',
  none: 'Aucun résultat',
  noneHint:
    'Le dossier n’a rien donné pour cette recherche. Les délivrances en attente ne sont que dans le Registre.',
  nothingKept: 'Il n’existe pas de copie antérieure de cette recherche.',
  kept: 'Voici les données reçues le {{when}}.',
  fetched: 'Reçu le {{when}}. Reste disponible hors ligne.',
  incomplete:
    'La liste est peut-être incomplète : le dossier n’a répondu qu’en partie. Réduisez la période ou, pour une prescription, cherchez par patient.',
  what: 'Objet',
  amount: 'Quantité',
  source: 'Prescription, auteur',
  flawed: 'Non conforme aux règles du dossier',
  kinds: {
    prescription: 'Prescription',
    dispense: 'Délivrance',
    administration: 'Administration',
  },
  statuses: {
    'entered-in-error': 'Encodée par erreur',
    cancelled: 'Annulée',
    stopped: 'Arrêtée',
    'on-hold': 'Suspendue',
    declined: 'Refusée',
    'in-progress': 'En cours',
    preparation: 'En préparation',
    'not-done': 'Non effectuée',
    draft: 'Brouillon',
  },
};
