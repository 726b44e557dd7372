import type { about as italian } from '../it/about';
import type { Translation } from '../../../core/wording/translation';

export const about: Translation<typeof italian> = {
  title: 'Over Banco',
  short: 'Info',
  command: 'versie, licentie, supportrapport',
  version: 'Versie',
  shell: 'Venster',
  shells: {
    electron: 'Desktopapp',
    browser: 'Browservenster',
  },
  profiles: 'FHIR-profielen',
  formats: 'Gegevensformaten',
  formatNames: {
    database: 'databank',
    entry: 'records',
    keyring: 'sleutels',
    journal: 'tweede kopie',
    backup: 'back-ups',
    connection: 'verbinding',
    list: 'lijsten',
    pack: 'profielen',
  },
  folder: 'Gegevensmap',
  licence: 'Licentie',
  licenceText: 'Apache-2.0. Vrije software, zonder garantie.',
  credits: 'Gebouwd op',
  creditsText:
    'HL7 FHIR R4; de gidsen van HL7 Italia, eHealth België en IHE; de open data van het Italiaanse geneesmiddelenagentschap; opensourcebibliotheken, waaronder React, Mantine en Dexie; het lettertype Inter.',
  report: 'Supportrapport opslaan',
  reportHint:
    'Het rapport bevat versies, aantallen, datums en foutcodes. Het bevat geen patiënt- of aanmeldgegevens.',
};
