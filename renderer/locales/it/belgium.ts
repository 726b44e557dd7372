import type { italian } from './';
import type { Rewording } from '../../../core/wording/translation';

/** What a Belgian pharmacy reads in place of the texts that are worded for Italy. */
export const belgium = {
  app: {
    practice: {
      card: 'Carta {{name}}',
    },
  },
  entrance: {
    welcome: {
      pitch: 'Banco registra le erogazioni, anche senza connessione, e le invia al dossier condiviso.',
      realHint:
        'Bastano due minuti, il numero INAMI della farmacia e il tuo. Il Dossier si può collegare anche dopo.',
    },
  },
  connection: {
    addressHint:
      'L’indirizzo FHIR dato da chi gestisce il Dossier. Se lo lasci vuoto, Banco registra lo stesso e le erogazioni aspettano in coda.',
  },
  settings: {
    pharmacy: {
      code: 'Numero INAMI della farmacia',
      badCode: 'Un numero INAMI ha 8 o 11 cifre',
    },
    operators: {
      personId: 'Numero INAMI del farmacista',
      badPersonId: 'Un numero INAMI ha 8 o 11 cifre',
    },
    rules: {
      explanation:
        'Banco controlla ogni erogazione con le regole del Dossier prima che tu la confermi. Quando eHealth pubblica regole nuove, importa il suo pacchetto FHIR: prima di attivarlo vedi che cosa cambia.',
    },
  },
  validation: {
    packErrors: {
      notAPackage: 'Questo file non è un pacchetto FHIR. Scegli il file .tgz pubblicato da eHealth.',
    },
  },
  counter: {
    dosagePlaceholder: 'Posologia: 1-0-1, ½-0-0…',
    dosageHint: 'Mattina-mezzogiorno-sera(-notte). Dopo un punto e virgola, testo libero.',
    regimes: {
      once: 'Ricetta cartacea',
    },
    scan: {
      placeholder: 'Scansiona o cerca: NISS, ricetta, confezione, nome',
    },
    empty: {
      hint: 'Scansiona carta d’identità, ricetta e confezioni, in qualsiasi ordine. Poi F10 per erogare.',
      importCatalog: 'Il catalogo è vuoto: importa una lista di farmaci',
    },
    noPatient: 'Scansiona o scrivi il NISS, o cerca l’assistito per nome.',
    source: {
      absent: 'Non nel Dossier: dalla prova di prescrizione',
      unreachable: 'Dalla prova di prescrizione',
    },
    personId: 'Numero INAMI',
    packCode: 'CNK {{code}}',
    uncoded: 'Senza CNK né gruppo',
    searchProduct: 'Cerca per nome, principio attivo o CNK',
    substitutionTypes: {
      equivalent: 'Equivalente',
      'newer-code': 'CNK più recente',
    },
    substitutionReasons: {
      'brand-to-generic': 'Originale con generico',
      unavailable: 'Prescritto non disponibile',
    },
    equivalents: {
      empty: 'Compaiono qui appena c’è un farmaco.',
    },
    history: {
      noPatient: 'Compaiono qui quando l’assistito è noto.',
    },
    notices: {
      'parked-for-next':
        'È un altro assistito: l’erogazione precedente non è confermata ed è in attesa, a destra.',
    },
    unreadable: {
      personId: 'Un numero INAMI ha 8 o 11 cifre',
    },
  },
  dossier: {
    whoHint: 'NISS, nome o RID',
    packHint: 'Tutti. Nome o CNK',
    badPack: 'Scrivi un CNK, o scegli dall’elenco',
    startHint:
      'Scansiona un NISS o una ricetta e premi Invio per vedere prescrizioni ed erogazioni, anche di altre farmacie. Con farmaco e lotto trovi chi lo ha ricevuto.',
  },
  patient: {
    findHint: 'Nome o NISS, o scansiona la carta',
    startHint: 'Scansiona la carta o scrivi il nome per vedere dati personali, allergie e terapie.',
  },
  recall: { form: { packHint: 'Scansiona, o scrivi nome o CNK' } },
  commands: {
    screens: {
      patients: 'dati personali, allergie, terapie',
      catalog: 'composizione, equivalenti, importa una lista',
      settings: 'farmacia, operatori, backup, tracciamento',
    },
    shortcuts: { otherCases: 'Altri casi: ricetta cartacea, magistrale…' },
  },
  reports: {
    columns: { code: 'CNK' },
    csv: {
      warning:
        'Il file non è cifrato. Non ha nomi né codici degli assistiti, ma ha i numeri delle ricette. L’esportazione resta nel tracciamento.',
    },
  },
  details: {
    doctorId: 'Numero INAMI del medico',
  },
  paper: {
    receipt: {
      notFiscal: 'Non è uno scontrino né un attestato per il rimborso.',
    },
  },
  register: {
    filterHint: 'Assistito, NISS, ricetta o farmaco',
    export: {
      explanation:
        'Salva un archivio con un file FHIR per ogni erogazione, terapia, équipe o messaggio in coda, da consegnare per altra via a chi gestisce il Dossier. Le erogazioni restano in coda: quando la linea torna non saranno duplicate.',
    },
    bundleNote:
      'Il Bundle di questa erogazione. All’invio, se il Dossier ha la ricetta del medico, questa prende il posto della copia fatta al banco.',
  },
  catalog: {
    kinds: {
      medications: 'Lista della farmacia',
      sample: 'Farmaci di esempio, con CNK e GTIN inventati',
    },
    empty: {
      body: 'Trascina qui, uno alla volta, MPP.csv del CBIP (gruppi e prezzi) e l’esportazione SAM, come ZIP o come file AMP (GTIN, ATC e sostanze). Va bene anche una tua lista: un file CSV o Excel con le colonne cnk e name, o risorse FHIR Medication.',
    },
    search: {
      placeholder: 'Nome in qualsiasi lingua, principio attivo, ditta, dosaggio, CNK o ATC',
      prompt: 'Per esempio «amlodipine 5». Con ↑ e ↓ scorri i risultati e ne vedi gli equivalenti.',
      none: 'Prova con meno parole o con il CNK. Si può erogare anche una confezione che non è in catalogo.',
    },
    product: {
      code: 'CNK',
      price: 'Prezzo al pubblico',
      prompt: 'Qui compaiono composizione, nomi ed equivalenti della confezione scelta.',
    },
    supply: { RR: 'Su prescrizione', OSP: 'Solo uso ospedaliero', OTC: 'Senza prescrizione' },
    importErrors: {
      pdf: 'È un PDF. Serve un file CSV, Excel o FHIR.',
      markup:
        'È una pagina web, un XML che non è di SAM, o un JSON che non è FHIR. Serve un file CSV o Excel, l’esportazione SAM, oppure FHIR in JSON.',
      'no-header': 'Manca la riga di intestazione, con almeno le colonne cnk e name.',
      'single-column':
        'Il foglio di calcolo non ha diviso la lista in colonne al punto e virgola. Importa il CSV originale.',
      'broken-quotes':
        'Molte righe, dalla {{value}} in poi, hanno virgolette non chiuse. Importa il file originale.',
    },
  },
} satisfies Rewording<typeof italian>;
