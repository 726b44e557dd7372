import type { about as italian } from '../it/about';
import type { Translation } from '../../../core/wording/translation';

export const about: Translation<typeof italian> = {
  title: 'À propos de Banco',
  short: 'À propos',
  command: 'version, licence, rapport d’assistance',
  version: 'Version',
  shell: 'Fenêtre',
  shells: {
    electron: 'Application de bureau',
    browser: 'Fenêtre de navigateur',
  },
  profiles: 'Profils FHIR',
  formats: 'Formats de données',
  formatNames: {
    database: 'base de données',
    entry: 'entrées',
    keyring: 'clés',
    journal: 'seconde copie',
    backup: 'sauvegardes',
    connection: 'connexion',
    list: 'listes',
    pack: 'profils',
  },
  folder: 'Répertoire des données',
  licence: 'Licence',
  licenceText: 'Apache-2.0. Logiciel libre, sans garantie.',
  credits: 'Fondé sur',
  creditsText:
    'HL7 FHIR R4 ; les guides de HL7 Italia, d’eHealth Belgique et d’IHE ; les données ouvertes de l’agence italienne du médicament ; des bibliothèques libres, dont React, Mantine et Dexie ; la police Inter.',
  report: 'Enregistrer un rapport d’assistance',
  reportHint:
    'Le rapport contient des versions, des totaux, des dates et des codes d’erreur. Il ne contient ni données de patients ni identifiants de connexion.',
};
