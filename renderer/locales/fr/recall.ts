import type { recall as italian } from '../it/recall';
import type { Translation } from '../../../core/wording/translation';

export const recall: Translation<typeof italian> = {
  start: 'Qui a reçu un lot rappelé ?',
  startHint:
    'Scannez la boîte ou cherchez le médicament, puis tapez les lots. Banco les bloque et trouve qui les a reçus : ici, aux autres comptoirs et dans le dossier.',
  list: 'Rappels encodés',
  form: {
    title: 'Nouveau rappel',
    packHint: 'Scannez, ou tapez nom ou AIC',
    lots: 'Lots rappelés',
    lotsHint: 'Séparés par des virgules, ou un par ligne',
    noLot: 'Saisissez au moins un lot',
    spaced: '« {{lot}} » compte pour un seul lot. S’il y en a plusieurs, séparez-les par des virgules.',
    note: 'Note',
    noteHint: 'Facultatif : l’avis, le motif',
    save: 'Bloquer les lots et chercher',
  },
  lots_one: 'lot {{lots}}',
  lots_other: 'lots {{lots}}',
  entered: 'encodé le {{when}}',
  blocked: 'Bloqué à ce comptoir',
  lifted: 'Levé',
  lift: 'Lever…',
  liftTitle: 'Lever le rappel ?',
  liftHint: 'Ses lots pourront de nouveau être remis. Le rappel reste dans la liste et peut être rétabli.',
  liftConfirm: 'Lever et débloquer les lots',
  reinstate: 'Bloquer à nouveau',
  recalled_one: '{{count}} délivrance des lots rappelés',
  recalled_other: '{{count}} délivrances des lots rappelés',
  unknownLot_one: '{{count}} délivrance de ce médicament au lot inconnu',
  unknownLot_other: '{{count}} délivrances de ce médicament au lot inconnu',
  progress: 'Contactés : {{done}} sur {{total}}',
  contacted: 'Contacté',
  contactedWho: 'Contacté : {{name}}',
  received: 'Produit reçu',
  undated: 'date inconnue',
  sources: {
    here: 'Ce comptoir',
    neighbour: 'Autre comptoir',
    dossier: 'Du dossier',
  },
  dossier: {
    asking: 'Le dossier n’a pas encore répondu : la liste est peut-être incomplète.',
    whole: 'Couvre ce comptoir, les autres comptoirs et le dossier, consulté le {{when}}.',
    incomplete: 'Le {{when}}, le dossier n’a répondu qu’en partie : la liste est peut-être incomplète.',
    kept: 'Le dossier n’a pas pu être consulté : ses données datent du {{when}}, et la liste est peut-être incomplète.',
    notAsked:
      'Le dossier n’a pas pu être consulté : la liste ne reprend que les délivrances de ce comptoir et celles déjà reçues des autres comptoirs.',
    again: 'Consulter à nouveau',
  },
  paper: {
    title: 'Rappel : patients à contacter',
    withUnknown: 'Inclure les délivrances au lot inconnu',
    private: 'Contient des données de santé : à garder à la pharmacie et à détruire après usage.',
  },
};
