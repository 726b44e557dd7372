import type { record as italian } from '../it/record';
import type { Translation } from '../../../core/wording/translation';

export const record: Translation<typeof italian> = {
  explanation:
    'Traitements et délivrances circulent entre pharmacies et pays sous forme de fichier IHE Medication Record.',
  unencrypted: 'Un fichier exporté n’est pas chiffré.',
  ownerExports: 'Seul le titulaire peut exporter.',
  import: 'Importer un fichier',
  export: 'Exporter l’historique',
  empty: 'Aucun historique externe',
  emptyHint:
    'Ce que vous importez reste ici, à part : cela n’entre ni au registre ni dans les contrôles, et n’est pas envoyé.',
  importing: 'Importer {{file}}',
  refused: 'Rien n’a été importé',
  problems: {
    unreadable: 'Le fichier est illisible. Copiez-le sur cet ordinateur et réessayez.',
    'not-a-bundle': 'Le fichier n’est pas un Bundle FHIR. Demandez un IHE Medication Record.',
    'test-data': 'Le fichier contient des données d’essai, qui n’entrent pas dans une vraie pharmacie.',
    r4: 'Le fichier est en FHIR R4. Un IHE Medication Record est en FHIR R5.',
    'no-patient': 'Le fichier ne dit pas de quel patient il s’agit.',
    'several-patients': 'Le fichier concerne plusieurs patients. Demandez un fichier par personne.',
    empty: 'Le fichier ne contient ni traitement, ni ligne, ni délivrance de son patient.',
    'too-long': 'Le fichier compte plus de {{limit}} entrées.',
  },
  nobody: 'Une personne sans nom',
  another: 'Le fichier concerne {{named}}, et cette fiche est celle de {{ours}}. Rien n’a été importé.',
  unproven: 'Aucun identifiant du fichier ne le prouve.',
  vouch: 'Je confirme que cette personne est {{ours}}',
  counts: 'Nouvelles entrées : {{added}}. Mises à jour : {{changed}}. Déjà présentes : {{known}}.',
  nothingNew: 'Le fichier n’apporte rien de nouveau.',
  skipped_one:
    '{{count}} entrée est écartée : elle concerne quelqu’un d’autre, ou a une extension qui en change le sens.',
  skipped_other:
    '{{count}} entrées sont écartées : elles concernent quelqu’un d’autre, ou ont une extension qui en change le sens.',
  confirm: 'Importer comme historique externe',
  done: 'D’accord',
  what: 'Objet',
  amount: 'Quantité et posologie',
  source: 'Encodé par',
  until: 'jusqu’au {{date}}',
  unnamed: 'Sans nom',
  alsoHere: 'Aussi parmi les délivrances de cette pharmacie',
  kinds: {
    treatment: 'Traitement',
    line: 'Ligne du schéma',
    dispense: 'Délivrance',
  },
  statuses: {
    'entered-in-error': 'Encodé par erreur',
    completed: 'Terminé',
    revoked: 'Révoqué',
    cancelled: 'Annulé',
    stopped: 'Arrêté',
    'on-hold': 'Suspendu',
    declined: 'Refusé',
    'in-progress': 'En cours',
    preparation: 'En préparation',
    'not-taking': 'Non pris',
    draft: 'Brouillon',
    unknown: 'Issue inconnue',
  },
};
