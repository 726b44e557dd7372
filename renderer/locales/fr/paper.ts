import { verdict } from '../../../core/wording/fr/verdict';
import type { paper as italian } from '../it/paper';
import type { Translation } from '../../../core/wording/translation';

export const paper: Translation<typeof italian> = {
  open: 'Imprimer…',
  title: 'Imprimer pour le patient',
  print: 'Imprimer',
  preview: 'Aperçu',
  document: 'Document',
  kinds: {
    labels: 'Étiquettes',
    receipt: 'Reçu',
    schedule: 'Schéma de médication',
  },
  sizes: {
    labels: '89 × 36 mm, une par ligne',
    receipt: 'Feuille A4',
    schedule: 'Feuille A4',
  },
  include: 'Médicaments à inclure',
  nothing: 'Aucun médicament à imprimer.',
  reversed: 'La délivrance a été annulée et ne peut pas être imprimée.',
  times: verdict.times,
  twice: 'Deux médicaments ont la même substance active : vérifiez s’il faut prendre les deux.',
  tooLong: 'Instructions longues : lisez le schéma de médication.',
  lot: 'Lot {{lot}}',
  expiry: 'Exp. {{date}}',
  receipt: {
    notFiscal:
      'Ce document n’est pas un reçu fiscal et ne donne droit à aucune déduction. Les montants sont estimés.',
    handedOver: 'Délivré le {{when}}',
    corrected: 'Mis à jour après correction',
    collectedBy: 'Retiré par {{name}}',
    exemption: 'Exemption {{code}}',
    reason: 'Poste et motif',
    amount: 'Montant',
    owed: 'Reste à retirer au {{date}}',
  },
  schedule: {
    asOf: 'Au {{date}}',
    instructions: 'Instructions',
    collected: 'Retiré le {{date}}',
    allergies: 'Allergies : {{names}}',
    note: 'Ce schéma reprend les médicaments connus de la pharmacie et peut être incomplet. Si votre médecin vous a dit autre chose, suivez son avis.',
  },
};
