import type { belgium as italian } from '../it/belgium';
import type { Translation } from '../../../core/wording/translation';

export const belgium: Translation<typeof italian> = {
  app: {
    practice: {
      card: 'Carte {{name}}',
    },
  },
  entrance: {
    welcome: {
      pitch: 'Banco enregistre les délivrances, avec ou sans connexion, et les envoie au dossier partagé.',
      realHint:
        'Il faut deux minutes, le numéro INAMI de la pharmacie et le vôtre. Le dossier peut être connecté plus tard.',
    },
  },
  connection: {
    addressHint:
      'L’adresse de base FHIR fournie par le gestionnaire du dossier. Sans elle, Banco enregistre quand même et les délivrances restent en attente.',
  },
  settings: {
    pharmacy: {
      code: 'N° INAMI de la pharmacie',
      badCode: 'Un numéro INAMI a 8 ou 11 chiffres',
    },
    operators: {
      personId: 'N° INAMI du pharmacien',
      badPersonId: 'Un numéro INAMI a 8 ou 11 chiffres',
    },
    rules: {
      explanation:
        'Banco contrôle chaque délivrance selon les règles du dossier avant votre confirmation. Quand eHealth publie de nouvelles règles, importez son paquet FHIR : vous voyez ce qui change avant de l’activer.',
    },
  },
  validation: {
    packErrors: {
      notAPackage: 'Ce fichier n’est pas un paquet FHIR. Choisissez le fichier .tgz publié par eHealth.',
    },
  },
  counter: {
    dosagePlaceholder: 'Posologie : 1-0-1, ½-0-0…',
    dosageHint: 'Matin-midi-soir(-coucher). Après un point-virgule, texte libre.',
    regimes: {
      once: 'Prescription papier',
    },
    scan: {
      placeholder: 'Scanner ou chercher : NISS, prescription, boîte, nom',
    },
    empty: {
      hint: 'Scannez la carte d’identité, la prescription et les boîtes, dans n’importe quel ordre. Puis F10 pour délivrer.',
      importCatalog: 'Le catalogue est vide : importer une liste de médicaments',
    },
    noPatient: 'Scannez ou tapez le NISS, ou cherchez le patient par son nom.',
    source: {
      absent: 'Absente du dossier : d’après la preuve papier',
      unreachable: 'D’après la preuve papier',
    },
    personId: 'N° INAMI',
    packCode: 'CNK {{code}}',
    uncoded: 'Sans CNK ni groupe',
    searchProduct: 'Chercher par nom, substance ou CNK',
    substitutionTypes: {
      equivalent: 'Équivalent',
      'newer-code': 'CNK plus récent',
    },
    substitutionReasons: {
      'brand-to-generic': 'Original vers générique',
      unavailable: 'Produit prescrit indisponible',
    },
    equivalents: {
      empty: 'Affichés ici dès qu’il y a un médicament.',
    },
    history: {
      noPatient: 'Affichées ici dès que le patient est connu.',
    },
    notices: {
      'parked-for-next':
        'C’est un autre patient : la visite précédente n’est pas confirmée et est mise de côté, à droite.',
    },
    unreadable: {
      personId: 'Un numéro INAMI a 8 ou 11 chiffres',
    },
  },
  dossier: {
    whoHint: 'NISS, nom ou RID',
    packHint: 'Tous. Nom ou CNK',
    badPack: 'Saisissez un CNK ou choisissez dans la liste',
    startHint:
      'Scannez un NISS ou une prescription et appuyez sur Entrée pour voir les prescriptions et les délivrances, y compris celles d’autres pharmacies. Avec un médicament et son lot, vous trouvez qui l’a reçu.',
  },
  patient: {
    findHint: 'Nom ou NISS, ou scannez la carte',
    startHint:
      'Scannez la carte ou tapez un nom pour voir les données personnelles, les allergies et la médication.',
  },
  recall: {
    form: {
      packHint: 'Scannez, ou tapez nom ou CNK',
    },
  },
  commands: {
    screens: {
      patients: 'données personnelles, allergies, médication',
      catalog: 'composition, équivalents, importer une liste',
      settings: 'pharmacie, utilisateurs, sauvegardes, audit',
    },
    shortcuts: {
      otherCases: 'Autres cas : prescription papier, magistrale…',
    },
  },
  reports: {
    columns: {
      code: 'CNK',
    },
    csv: {
      warning:
        'Le fichier n’est pas chiffré. Il ne contient ni noms ni codes de patients, mais bien des numéros de prescription. L’export est inscrit au journal d’audit.',
    },
  },
  details: {
    doctorId: 'N° INAMI du médecin',
  },
  paper: {
    receipt: {
      notFiscal: 'Ce document n’est ni un reçu de caisse ni une attestation de remboursement.',
    },
  },
  register: {
    filterHint: 'Patient, NISS, prescription ou médicament',
    export: {
      explanation:
        'Enregistre une archive avec un fichier FHIR par délivrance, ligne, équipe ou message en attente, à remettre par une autre voie au gestionnaire du dossier. Les délivrances restent en attente : au retour de la connexion, elles ne seront pas doublées.',
    },
    bundleNote:
      'Le Bundle de cette délivrance. À l’envoi, la prescription du médecin, si le dossier l’a, remplace la copie faite au comptoir.',
  },
  catalog: {
    kinds: {
      medications: 'Liste de la pharmacie',
      sample: 'Médicaments d’exemple, aux CNK et GTIN inventés',
    },
    empty: {
      body: 'Déposez ici, un à la fois, le fichier MPP.csv du CBIP (groupes et prix) et l’export SAM, en ZIP ou son fichier AMP (GTIN, ATC et substances). Votre propre liste convient aussi : un fichier CSV ou Excel avec les colonnes cnk et name, ou des ressources FHIR Medication.',
    },
    search: {
      placeholder: 'Nom dans toute langue, substance, firme, dosage, CNK ou ATC',
      prompt:
        'Par exemple « amlodipine 5 ». Parcourez les résultats avec ↑ et ↓ pour voir leurs équivalents.',
      none: 'Essayez avec moins de mots, ou avec le CNK. Une boîte absente du catalogue peut quand même être délivrée.',
    },
    product: {
      code: 'CNK',
      price: 'Prix public',
      prompt: 'La composition, les noms et les équivalents du produit choisi s’affichent ici.',
    },
    supply: { RR: 'Sur prescription', OSP: 'Usage hospitalier uniquement', OTC: 'Sans prescription' },
    importErrors: {
      pdf: 'C’est un PDF. Banco a besoin d’un fichier CSV, Excel ou FHIR.',
      markup:
        'C’est une page web, du XML qui n’est pas celui de SAM, ou du JSON qui n’est pas du FHIR. Banco a besoin d’un fichier CSV ou Excel, de l’export SAM, ou de FHIR en JSON.',
      'no-header': 'Aucune ligne d’en-tête trouvée. Il faut au moins les colonnes cnk et name.',
      'single-column':
        'Le tableur n’a pas séparé les colonnes aux points-virgules. Importez le fichier CSV d’origine.',
      'broken-quotes':
        'Des guillemets ne sont pas fermés sur de nombreuses lignes, dès la ligne {{value}}. Importez le fichier d’origine.',
    },
  },
};
