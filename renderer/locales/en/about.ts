import type { about as italian } from '../it/about';
import type { Translation } from '../../../core/wording/translation';

export const about: Translation<typeof italian> = {
  title: 'About Banco',
  short: 'About',
  command: 'version, licence, support report',
  version: 'Version',
  shell: 'Window',
  shells: { electron: 'Desktop app', browser: 'Browser window' },
  profiles: 'FHIR profiles',
  formats: 'Data formats',
  formatNames: {
    database: 'database',
    entry: 'entries',
    keyring: 'keys',
    journal: 'second copy',
    backup: 'backups',
    connection: 'connection',
    list: 'lists',
    pack: 'profiles',
  },
  folder: 'Data folder',
  licence: 'Licence',
  licenceText: 'Apache-2.0. Free software, with no warranty.',
  credits: 'Built on',
  creditsText:
    'HL7 FHIR R4; the guides of HL7 Italia, eHealth Belgium and IHE; the open data of Italy’s medicines agency; open-source libraries, among them React, Mantine and Dexie; the Inter typeface.',
  report: 'Save a support report',
  reportHint:
    'The report holds versions, counts, dates and error codes. It holds no patient data and no credentials.',
};
