export const about = {
  title: 'Informazioni su Banco',
  short: 'Informazioni',
  command: 'versione, licenza, rapporto per l’assistenza',
  version: 'Versione',
  shell: 'Finestra',
  shells: { electron: 'Applicazione desktop', browser: 'Finestra del browser' },
  profiles: 'Profili FHIR',
  formats: 'Formati dei dati',
  formatNames: {
    database: 'database',
    entry: 'voci',
    keyring: 'chiavi',
    journal: 'seconda copia',
    backup: 'backup',
    connection: 'collegamento',
    list: 'liste',
    pack: 'profili',
  },
  folder: 'Cartella dei dati',
  licence: 'Licenza',
  licenceText: 'Apache-2.0. Software libero, fornito senza garanzia.',
  credits: 'Si basa su',
  creditsText:
    'HL7 FHIR R4; le guide di HL7 Italia, di eHealth Belgio e di IHE; i dati aperti dell’Agenzia Italiana del Farmaco; librerie open source, tra cui React, Mantine e Dexie; il carattere Inter.',
  report: 'Salva il rapporto per l’assistenza',
  reportHint:
    'Il rapporto contiene versioni, conteggi, date e codici di errore. Non contiene dati degli assistiti né credenziali.',
};
