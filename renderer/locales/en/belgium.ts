import type { belgium as italian } from '../it/belgium';
import type { Translation } from '../../../core/wording/translation';

export const belgium: Translation<typeof italian> = {
  app: {
    practice: {
      card: 'Card {{name}}',
    },
  },
  entrance: {
    welcome: {
      pitch: 'Banco records dispenses, with or without a connection, and sends them to the shared dossier.',
      realHint:
        'It takes two minutes, the pharmacy’s NIHDI number and your own. The dossier can be connected later.',
    },
  },
  connection: {
    addressHint:
      'The FHIR base address given by whoever runs the dossier. If left empty, Banco still records, and dispenses wait in the queue.',
  },
  settings: {
    pharmacy: {
      code: 'Pharmacy’s NIHDI number',
      badCode: 'A NIHDI number has 8 or 11 digits',
    },
    operators: {
      personId: 'Pharmacist’s NIHDI number',
      badPersonId: 'A NIHDI number has 8 or 11 digits',
    },
    rules: {
      explanation:
        'Banco checks each dispense against the dossier’s rules before you confirm it. When eHealth publishes new rules, import its FHIR package: you see what changes before activating it.',
    },
  },
  validation: {
    packErrors: {
      notAPackage: 'This file is not a FHIR package. Choose the .tgz file that eHealth published.',
    },
  },
  counter: {
    dosagePlaceholder: 'Dosage: 1-0-1, ½-0-0…',
    dosageHint: 'Morning-noon-evening(-night). After a semicolon, free text.',
    regimes: {
      once: 'Paper prescription',
    },
    scan: {
      placeholder: 'Scan or search: SSIN, prescription, pack, name',
    },
    empty: {
      hint: 'Scan the identity card, the prescription and the packs, in any order. Then F10 to dispense.',
      importCatalog: 'The catalogue is empty: import a list of medicines',
    },
    noPatient: 'Scan or type the SSIN, or search for the patient by name.',
    source: {
      absent: 'Not in the dossier: from the paper proof',
      unreachable: 'From the paper proof',
    },
    personId: 'NIHDI number',
    packCode: 'CNK {{code}}',
    uncoded: 'No CNK or group',
    searchProduct: 'Search by name, ingredient or CNK',
    substitutionTypes: {
      equivalent: 'Equivalent',
      'newer-code': 'Newer CNK',
    },
    substitutionReasons: {
      'brand-to-generic': 'Brand to generic',
      unavailable: 'Prescribed pack unavailable',
    },
    equivalents: {
      empty: 'Listed here once there is a medicine.',
    },
    history: {
      noPatient: 'Shown here once the patient is known.',
    },
    notices: {
      'parked-for-next':
        'That is another patient: the visit before is not confirmed, and is parked on the right.',
    },
    unreadable: {
      personId: 'A NIHDI number has 8 or 11 digits',
    },
  },
  dossier: {
    whoHint: 'SSIN, name or RID',
    packHint: 'Any. Name or CNK',
    badPack: 'Enter a CNK, or pick from the list',
    startHint:
      'Scan an SSIN or a prescription and press Enter to see prescriptions and dispenses, other pharmacies’ too. With a medicine and its lot you find who received it.',
  },
  patient: {
    findHint: 'Name or SSIN, or scan the card',
    startHint: 'Scan the card or type a name to see personal details, allergies and medication.',
  },
  recall: { form: { packHint: 'Scan, or type a name or CNK' } },
  commands: {
    screens: {
      patients: 'personal details, allergies, medication',
      catalog: 'composition, equivalents, import a list',
      settings: 'pharmacy, operators, backups, audit',
    },
    shortcuts: { otherCases: 'Other cases: paper prescription, magistral…' },
  },
  reports: {
    columns: { code: 'CNK' },
    csv: {
      warning:
        'The file is not encrypted. It has no patients’ names or codes, but it has prescription numbers. The export is recorded in the audit trail.',
    },
  },
  details: {
    doctorId: 'Practitioner’s NIHDI number',
  },
  paper: {
    receipt: {
      notFiscal: 'This is neither a till receipt nor a certificate for reimbursement.',
    },
  },
  register: {
    filterHint: 'Patient, SSIN, prescription or medicine',
    export: {
      explanation:
        'Saves an archive with one FHIR file for each queued dispense, line, team or message, to be delivered another way to whoever runs the dossier. The dispenses stay queued: when the line is back they will not be doubled.',
    },
    bundleNote:
      'This dispense’s Bundle. When it is sent, the doctor’s prescription, if the dossier has it, takes the place of the copy made at the counter.',
  },
  catalog: {
    kinds: {
      medications: 'The pharmacy’s own list',
      sample: 'Sample medicines, with invented CNKs and GTINs',
    },
    empty: {
      body: 'Drop here, one at a time, CBIP’s MPP.csv (groups and prices) and SAM’s export, as its ZIP or its AMP file (GTINs, ATC and substances). A list of your own will do too: a CSV or Excel file with the columns cnk and name, or FHIR Medication resources.',
    },
    search: {
      placeholder: 'Name in any language, ingredient, holder, strength, CNK or ATC',
      prompt: 'For example “amlodipine 5”. Use ↑ and ↓ to go through the results and see their equivalents.',
      none: 'Try fewer words, or the CNK. A pack that is not in the catalogue can still be dispensed.',
    },
    product: {
      code: 'CNK',
      price: 'Public price',
      prompt: 'The chosen pack’s composition, names and equivalents appear here.',
    },
    supply: { RR: 'On prescription', OSP: 'Hospital use only', OTC: 'No prescription' },
    importErrors: {
      pdf: 'This is a PDF. Banco needs a CSV, Excel or FHIR file.',
      markup:
        'This is a web page, XML that is not SAM’s, or JSON that is not FHIR. Banco needs a CSV or Excel file, SAM’s export, or FHIR in JSON.',
      'no-header': 'No header row was found. It needs at least the columns cnk and name.',
      'single-column':
        'The spreadsheet did not split the list into its columns at the semicolons. Import the original CSV file.',
      'broken-quotes':
        'Quotation marks are unbalanced on many lines, from line {{value}}. Import the original file.',
    },
  },
};
