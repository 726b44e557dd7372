import type { belgium as italian } from '../it/belgium';
import type { Translation } from '../../../core/wording/translation';

export const belgium: Translation<typeof italian> = {
  app: {
    practice: {
      card: 'Kaart {{name}}',
    },
  },
  entrance: {
    welcome: {
      pitch:
        'Banco registreert afleveringen, met of zonder verbinding, en stuurt ze naar het gedeelde dossier.',
      realHint:
        'U hebt twee minuten nodig, het RIZIV-nummer van de apotheek en het uwe. Het dossier koppelen kan later.',
    },
  },
  connection: {
    addressHint:
      'Het FHIR-basisadres van de beheerder van het dossier. Zonder adres registreert Banco toch, en blijven afleveringen in de wachtrij.',
  },
  settings: {
    pharmacy: {
      code: 'RIZIV-nummer apotheek',
      badCode: 'Een RIZIV-nummer heeft 8 of 11 cijfers',
    },
    operators: {
      personId: 'RIZIV-nummer apotheker',
      badPersonId: 'Een RIZIV-nummer heeft 8 of 11 cijfers',
    },
    rules: {
      explanation:
        'Banco toetst elke aflevering aan de regels van het dossier voor u bevestigt. Publiceert eHealth nieuwe regels, importeer dan het FHIR-pakket: u ziet wat verandert voor u het activeert.',
    },
  },
  validation: {
    packErrors: {
      notAPackage: 'Dit bestand is geen FHIR-pakket. Kies het .tgz-bestand dat eHealth publiceerde.',
    },
  },
  counter: {
    dosagePlaceholder: 'Posologie: 1-0-1, 0-0-½…',
    dosageHint: 'Ochtend-middag-avond(-nacht). Na een puntkomma vrije tekst.',
    regimes: {
      once: 'Papieren voorschrift',
    },
    scan: {
      placeholder: 'Scan of zoek: INSZ, voorschrift, verpakking, naam',
    },
    empty: {
      hint: 'Scan de identiteitskaart, het voorschrift en de verpakkingen, in eender welke volgorde. Daarna F10 om af te leveren.',
      importCatalog: 'De catalogus is leeg: importeer een geneesmiddelenlijst',
    },
    noPatient: 'Scan of typ het INSZ, of zoek de patiënt op naam.',
    source: {
      absent: 'Niet in het dossier: van het papieren bewijs',
      unreachable: 'Van het papieren bewijs',
    },
    personId: 'RIZIV-nummer',
    packCode: 'CNK {{code}}',
    uncoded: 'Geen CNK of groep',
    searchProduct: 'Zoek op naam, stof of CNK',
    substitutionTypes: {
      equivalent: 'Equivalent',
      'newer-code': 'Nieuwere CNK',
    },
    substitutionReasons: {
      'brand-to-generic': 'Merk naar generiek',
      unavailable: 'Voorgeschreven product onbeschikbaar',
    },
    equivalents: {
      empty: 'Verschijnen hier zodra er een geneesmiddel is.',
    },
    history: {
      noPatient: 'Verschijnen hier zodra de patiënt gekend is.',
    },
    notices: {
      'parked-for-next':
        'Dit is een andere patiënt: het vorige bezoek is niet bevestigd en staat rechts geparkeerd.',
    },
    unreadable: {
      personId: 'Een RIZIV-nummer heeft 8 of 11 cijfers',
    },
  },
  dossier: {
    whoHint: 'INSZ, naam of RID',
    packHint: 'Alle. Naam of CNK',
    badPack: 'Voer een CNK in, of kies uit de lijst',
    startHint:
      'Scan een INSZ of een voorschrift en druk op Enter om voorschriften en afleveringen te zien, ook die van andere apotheken. Met een geneesmiddel en zijn lot vindt u wie het kreeg.',
  },
  patient: {
    findHint: 'Naam of INSZ, of scan de kaart',
    startHint: 'Scan de kaart of typ een naam om persoonsgegevens, allergieën en medicatie te zien.',
  },
  recall: {
    form: {
      packHint: 'Scan, of typ een naam of CNK',
    },
  },
  commands: {
    screens: {
      patients: 'persoonsgegevens, allergieën, medicatie',
      catalog: 'samenstelling, equivalenten, lijst importeren',
      settings: 'apotheek, gebruikers, back-ups, audit',
    },
    shortcuts: {
      otherCases: 'Andere gevallen: papieren voorschrift, magistraal…',
    },
  },
  reports: {
    columns: {
      code: 'CNK',
    },
    csv: {
      warning:
        'Het bestand is niet versleuteld. Het bevat geen namen of codes van patiënten, wel voorschriftnummers. De export komt in het auditlogboek.',
    },
  },
  details: {
    doctorId: 'RIZIV-nummer huisarts',
  },
  paper: {
    receipt: {
      notFiscal: 'Dit is geen kasbon en geen attest voor terugbetaling.',
    },
  },
  register: {
    filterHint: 'Patiënt, INSZ, voorschrift of geneesmiddel',
    export: {
      explanation:
        'Slaat een archief op met één FHIR-bestand per aflevering, lijn, team of bericht in de wachtrij, om langs een andere weg aan de beheerder van het dossier te bezorgen. De afleveringen blijven in de wachtrij: ze worden niet verdubbeld als de verbinding terug is.',
    },
    bundleNote:
      'De Bundle van deze aflevering. Bij verzending vervangt het voorschrift van de arts, als het dossier het heeft, de kopie van aan de balie.',
  },
  catalog: {
    kinds: {
      medications: 'Eigen lijst van de apotheek',
      sample: 'Voorbeeldgeneesmiddelen, met verzonnen CNK en GTIN',
    },
    empty: {
      body: 'Sleep hier, één voor één, MPP.csv van het BCFI (groepen en prijzen) en de SAM-export naartoe, als ZIP of als AMP-bestand (GTIN, ATC en stoffen). Een eigen lijst kan ook: een CSV- of Excel-bestand met de kolommen cnk en name, of FHIR Medication-resources.',
    },
    search: {
      placeholder: 'Naam in elke taal, stof, firma, sterkte, CNK of ATC',
      prompt: 'Bijvoorbeeld ‘amlodipine 5’. Met ↑ en ↓ overloopt u de resultaten en ziet u hun equivalenten.',
      none: 'Probeer minder woorden, of de CNK. Een verpakking buiten de catalogus kunt u toch afleveren.',
    },
    product: {
      code: 'CNK',
      price: 'Publieksprijs',
      prompt: 'Hier verschijnen samenstelling, namen en equivalenten van de gekozen verpakking.',
    },
    supply: { RR: 'Op voorschrift', OSP: 'Alleen voor ziekenhuisgebruik', OTC: 'Zonder voorschrift' },
    importErrors: {
      pdf: 'Dit is een pdf. Banco heeft een CSV-, Excel- of FHIR-bestand nodig.',
      markup:
        'Dit is een webpagina, XML die niet van SAM is, of JSON die geen FHIR is. Banco heeft een CSV- of Excel-bestand, de SAM-export of FHIR in JSON nodig.',
      'no-header': 'Geen koprij gevonden. Minstens de kolommen cnk en name zijn nodig.',
      'single-column':
        'Het rekenblad heeft de lijst niet bij de puntkomma’s in kolommen gesplitst. Importeer het originele CSV-bestand.',
      'broken-quotes':
        'Op veel regels, vanaf regel {{value}}, zijn aanhalingstekens niet gesloten. Importeer het originele bestand.',
    },
  },
};
