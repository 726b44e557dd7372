import type { catalog as italian } from '../it/catalog';
import type { Translation } from '../../../core/wording/translation';

export const catalog: Translation<typeof italian> = {
  title: 'Médicaments',
  packs_one: '{{formatted}} conditionnement',
  packs_other: '{{formatted}} conditionnements',
  unavailable:
    'Le catalogue ne répond pas. Fermez et rouvrez Banco : les délivrances enregistrées ne sont pas touchées.',
  entries_one: '{{formatted}} entrée',
  entries_other: '{{formatted}} entrées',
  interactions: {
    source: 'Source',
    use: 'Au comptoir, les deux niveaux les plus graves demandent un motif, les autres sont des avis. Le contenu est celui de la source : Banco ne le vérifie pas, et n’est pas un dispositif médical certifié.',
    unmatched:
      'Noms que Banco ne connaît pas comme substances ou classes ({{total}}), et qui ne comptent que si une liste les écrit ainsi : {{names}}',
    lacks: {
      classes:
        'Ce thésaurus parle de classes : importez aussi son fichier des substances, sinon la plupart des interactions échapperont.',
      pairs: 'Ce fichier ne donne que les classes : importez aussi le thésaurus des interactions.',
    },
  },
  kinds: {
    interactions: 'Interactions',
    'interaction-classes': 'Classes des interactions',
    trasparenza: 'Lista di trasparenza',
    'classe-a': 'Classe A',
    'classe-h': 'Classe H',
    carenze: 'Indisponibilités',
    confezioni: 'Répertoire des produits',
    medications: 'Médicaments belges',
    cbip: 'Liste du CBIP',
    sam: 'Export SAM',
    sample: 'Médicaments d’exemple',
  },
  lists: {
    title: 'Listes installées',
    missing: 'Non importée',
    undated: 'sans date',
    dated: 'du {{date}}',
    future: 'Pas encore en vigueur',
    today: 'D’aujourd’hui',
    days_one: 'il y a {{count}} jour',
    days_other: 'il y a {{count}} jours',
    months_one: 'il y a {{count}} mois',
    months_other: 'il y a {{count}} mois',
    years_one: 'il y a {{count}} an',
    years_other: 'il y a {{count}} ans',
    stale: '{{age}} · à mettre à jour',
    problems: {
      damaged: '{{list}} : la copie enregistrée est endommagée. Réimportez la liste.',
      'newer-format': '{{list}} : enregistrée par une version plus récente de Banco. Mettez Banco à jour.',
      'not-on-disk':
        '{{list}} : utilisée, mais sa copie sur disque a échoué et manque aux sauvegardes. Vérifiez l’espace libre ; Banco réessaiera au prochain démarrage.',
    },
  },
  empty: {
    title: 'Le catalogue est vide',
    body: '« Actualiser les listes » télécharge de l’AIFA la Lista di trasparenza (équivalents et prix de référence), les indisponibilités et le répertoire des produits. Ou déposez ici un fichier à la fois, Classe A et H comprises : les CSV d’origine conviennent, comme les fichiers enregistrés par Excel.',
    reassurance: 'Une boîte absente du catalogue peut quand même être délivrée.',
    action: 'Choisir un fichier',
  },
  search: {
    label: 'Chercher un médicament',
    placeholder: 'Nom, substance, firme, dosage, AIC ou ATC',
    results: 'Résultats',
    promptTitle: 'Tapez, ou scannez une boîte',
    prompt:
      'Par exemple « norvasc 5 » ou « amlodipina teva ». Parcourez les résultats avec ↑ et ↓ pour voir leurs équivalents.',
    noneTitle: 'Aucun médicament trouvé',
    none: 'Essayez avec moins de mots, ou avec l’AIC. Les médicaments de classe C et en vente libre ne figurent qu’au répertoire des produits, mais se délivrent aussi sans lui.',
    count_one: '{{count}} résultat',
    count_other: '{{count}} résultats',
    truncated: '{{count}} premiers résultats : ajoutez un dosage ou une firme',
  },
  product: {
    inferredAtc: '{{atc}} (déduit)',
    medicine: 'Médicament',
    code: 'AIC',
    holder: 'Firme',
    price: 'Prix',
    referencePrice: 'Prix de référence',
    difference: 'Supplément',
    prompt: 'Le prix de référence, le supplément et les équivalents du produit choisi s’affichent ici.',
    form: 'Forme',
    packSize: 'Contenu',
    devices: 'Dispositifs',
    ingredients: 'Substances actives',
    names: 'Noms',
    atc: 'ATC',
    group: 'Groupe',
    details: 'Détails du conditionnement',
    equivalents: 'Même groupe d’équivalence ({{count}})',
    noEquivalents: 'Aucun autre produit dans le même groupe.',
    supply: 'Délivrance',
    ssnClass: 'Classe SSN',
    referenceUnknown:
      'Différence inconnue : le conditionnement ou son groupe a un prix de référence, mais il est absent de la Lista di trasparenza installée.',
    notListed: 'Sans prix de référence : absent de la Lista di trasparenza installée.',
    unlisted: 'hors liste',
    note: 'Note de la liste',
  },
  supply: {
    SOP: 'Sans ordonnance, hors libre accès (SOP)',
    OTC: 'Sans ordonnance, en libre accès (OTC)',
    RR: 'Ordonnance renouvelable (RR)',
    RRL: 'Ordonnance renouvelable d’un spécialiste ou d’un hôpital (RRL)',
    RNR: 'Ordonnance non renouvelable (RNR)',
    RNRL: 'Ordonnance non renouvelable d’un spécialiste ou d’un hôpital (RNRL)',
    RMR: 'Ordonnance ministérielle pour stupéfiants (RMR)',
    OSP: 'Usage hospitalier uniquement (OSP)',
    USPL: 'Réservé à l’usage du spécialiste (USPL)',
  },
  shortage: {
    mark: 'Indisponible',
    title: 'Indisponibilité',
    from: 'Depuis le {{date}}',
    noStart: 'Début non précisé',
    until: 'fin prévue le {{date}}',
    overdue: 'fin prévue le {{date}}, dépassée',
    noEnd: 'fin non précisée',
  },
  update: {
    action: 'Actualiser les listes',
    from: 'Téléchargez de l’AIFA, puis vérifiez l’aperçu',
    trasparenza: 'Prix et équivalents, chaque mois',
    carenze: 'Change chaque semaine',
    confezioni: 'Tous les médicaments, classe C et vente libre compris · environ 80 Mo',
    classes: 'Classe A et H s’importent depuis un fichier.',
    downloading: 'Téléchargement en cours. Rien ne change avant votre confirmation.',
    retry: 'Réessayer',
  },
  import: {
    action: 'Importer une liste',
    fileLabel: 'Fichier de la liste',
    drop: 'Déposez ici le fichier de la liste',
    title: 'Importer {{file}}',
    reading: 'Lecture du fichier…',
    cancel: 'Annuler',
    close: 'Fermer',
    another: 'Choisir un autre fichier',
    confirm: 'Importer',
    confirmAnyway: 'Importer quand même',
    done: '{{list}} : import terminé, {{packs}}.',
    refused: 'Le fichier n’a pas été importé. Le catalogue est inchangé.',
    first: 'C’est la première liste de ce type.',
    replaces: 'Elle remplace la liste {{date}}, {{packs}}.',
    dateFromName: 'La date vient du nom du fichier.',
    older: 'Cette liste est plus ancienne que celle installée : vous reviendriez à des données dépassées.',
    shrinks:
      'Plus d’un cinquième des produits installés manquent : le fichier est peut-être filtré ou incomplet.',
    missingColumns: 'Ces colonnes manquent, et leurs données resteront vides : {{columns}}.',
    added: 'Ajoutés',
    removed: 'Retirés',
    repriced: 'Prix modifié',
    revised: 'Modifiés',
    firstOnly: 'Seuls les {{shown}} premiers sont affichés.',
    failingCheckDigit_one:
      '{{count}} AIC a un chiffre de contrôle erroné, mais le répertoire le confirme et Banco l’importe : {{codes}}.',
    failingCheckDigit_other:
      '{{count}} AIC ont un chiffre de contrôle erroné, mais le répertoire les confirme et Banco les importe. Parmi eux : {{codes}}.',
    rejected: 'Lignes rejetées',
    nothing: 'Rien.',
    more: 'Afficher plus de lignes',
    rows: 'Lignes du fichier',
    line: 'Ligne',
    reason: 'Motif',
  },
  importErrors: {
    'one-file': 'Importez un fichier à la fois.',
    'downloads-off':
      'Le téléchargement des listes est désactivé sur cet ordinateur. Importez la liste depuis un fichier.',
    'bad-mirror':
      'BANCO_LISTS_URL doit être une adresse https:// ou « off ». Adressez-vous à l’installateur de Banco.',
    offline:
      'Le site de l’AIFA est injoignable. Vérifiez la connexion Internet, ou importez la liste depuis un fichier.',
    'no-answer': 'Le site de l’AIFA ne répond pas. Réessayez plus tard.',
    'cut-short': 'Le téléchargement s’est arrêté avant la fin du fichier. Réessayez.',
    untrusted:
      'La connexion au site de l’AIFA n’est pas sûre. Vérifiez la date de l’ordinateur, et si un pare-feu filtre le trafic.',
    'proxy-refused':
      'Le proxy empêche Banco d’atteindre le site de l’AIFA. Vérifiez-le dans les paramètres du dossier.',
    moved: 'Le fichier n’est plus à son adresse. Téléchargez-le sur aifa.gov.it et importez-le.',
    'http-status': 'Le site de l’AIFA a répondu par l’erreur HTTP {{value}}. Réessayez plus tard.',
    redirected:
      'La requête a été redirigée vers {{value}}, et Banco n’a pas suivi. Si le réseau demande de s’identifier, faites-le dans un navigateur et réessayez.',
    'web-page':
      'Une page web est arrivée au lieu de la liste : le site est en maintenance, ou le réseau demande de s’identifier.',
    'other-country':
      '« {{value}} » est la liste d’un autre pays, dont les codes ne valent pas dans cette pharmacie.',
    'other-list': 'La liste reçue n’est pas celle demandée. Téléchargez-la sur aifa.gov.it et importez-la.',
    unreadable: 'Le fichier ne s’ouvre pas. S’il est ouvert dans un autre programme, fermez-le et réessayez.',
    stopped: 'L’import s’est interrompu. Réessayez ; si cela se répète, rouvrez Banco.',
    storage: 'La liste n’a pas pu être enregistrée. Vérifiez l’espace libre sur le disque.',
    damaged: 'La liste contient des données non valables.',
    'newer-format': 'La liste installée vient d’une version plus récente de Banco. Mettez Banco à jour.',
    'practice-only': 'Les médicaments d’exemple n’existent qu’en mode exercice.',
    'too-large': 'Le fichier dépasse la limite de {{value}} Mo.',
    empty: 'Le fichier est vide.',
    'old-excel':
      'C’est un ancien fichier Excel (.xls) ou un fichier protégé par mot de passe. Enregistrez-le en .xlsx ou CSV, sans mot de passe.',
    'other-spreadsheet': 'Le classeur est au format {{value}}. Enregistrez-le en .xlsx ou CSV.',
    pdf: 'C’est un PDF. Téléchargez la version CSV de la liste sur le site de l’AIFA.',
    archive:
      'C’est une archive (ZIP ou gzip) ou un document, pas une liste. Extrayez d’abord le fichier CSV.',
    markup:
      'C’est une page web, du XML ou du JSON, pas une liste. Téléchargez à nouveau le CSV sur le site de l’AIFA.',
    binary: 'Ce n’est ni un fichier CSV ni un classeur Excel (.xlsx).',
    'damaged-workbook':
      'Le fichier Excel est endommagé ou incomplet. Enregistrez-le ou téléchargez-le à nouveau.',
    'no-header':
      'Il manque la ligne d’en-tête d’une liste de l’AIFA. Banco lit la Lista di trasparenza, Classe A, Classe H, les indisponibilités et le répertoire des produits. Un tableau d’interactions exige les colonnes substance a, substance b et niveau.',
    'month-first':
      'Le tableur a écrit les dates avec le mois avant le jour, et on ne les distingue plus. Importez le fichier d’origine de l’AIFA.',
    'single-column':
      'Le tableur n’a pas séparé les colonnes aux points-virgules. Importez le CSV d’origine de l’AIFA.',
    'missing-columns': 'Ces colonnes manquent à la liste : {{value}}.',
    'repeated-column':
      'Plusieurs colonnes pourraient désigner la même donnée : {{value}}. N’en gardez qu’une.',
    'unknown-class':
      'Les colonnes ne disent pas s’il s’agit de Classe A ou de Classe H. Importez le fichier d’origine, ou mettez « Classe A » ou « Classe H » dans son nom.',
    'several-lists':
      'Plusieurs feuilles contiennent une liste ({{value}}). Enregistrez chacune dans un fichier à part.',
    'second-header':
      'Une autre liste commence à la ligne {{value}}. Enregistrez chacune dans un fichier à part.',
    'broken-quotes':
      'Des guillemets ne sont pas fermés sur de nombreuses lignes, dès la ligne {{value}}. Importez le fichier d’origine de l’AIFA.',
    'bad-json': 'Le JSON est incomplet, mal formé ou entouré d’autre texte. Réexportez le fichier.',
    'no-medications': 'Ce fichier FHIR ne contient aucune ressource Medication.',
    'other-cbip-file': 'Il manque à ce fichier du CBIP les colonnes {{value}}. Importez MPP.csv.',
    'lost-decimals': 'Un tableur a supprimé le point décimal des prix. Importez le fichier d’origine.',
    'other-sam-file':
      'C’est une autre partie de SAM ({{value}}). Importez le fichier dont le nom commence par AMP, ou le ZIP entier.',
    'sam-too-large': 'Le fichier AMP de SAM dépasse sa limite de {{value}} Mo.',
    'sam-cut-short': 'L’export de SAM est tronqué. Téléchargez-le ou extrayez-le à nouveau.',
    'sam-malformed':
      'Le XML de l’export de SAM est mal formé à la ligne {{value}}. Téléchargez-le à nouveau.',
    'sam-encoding':
      'L’export de SAM contient des octets étrangers à son encodage. Importez le fichier d’origine.',
    'sam-archive':
      'Banco ne peut pas lire ce ZIP de SAM tel quel. Extrayez le fichier XML dont le nom commence par AMP, puis importez-le.',
    'sam-damaged-archive': 'Le ZIP de SAM est endommagé. Téléchargez-le à nouveau.',
    'sam-no-packs':
      'L’export de SAM n’a aucun conditionnement avec un CNK public valable aujourd’hui. Vérifiez la date de l’ordinateur, et que l’export est complet.',
    'no-rows': 'La liste a un en-tête, mais aucun produit.',
    'all-rejected': 'Aucune ligne n’est lisible.',
  },
  rowProblems: {
    'unbalanced-quotes': 'Les guillemets ne sont pas fermés.',
    'too-few-cells': 'La ligne s’arrête avant les dernières colonnes.',
    'too-many-cells': 'La ligne a plus de cellules que l’en-tête.',
    'no-code': 'L’AIC manque.',
    'bad-code': '« {{value}} » n’est pas un AIC.',
    'rounded-code': 'Le tableur a arrondi l’AIC à « {{value}} », et ses chiffres sont perdus.',
    'check-digit': 'L’AIC {{value}} a un chiffre de contrôle erroné.',
    'no-cnk': 'Le CNK manque.',
    'bad-cnk': '« {{value}} » n’est pas un CNK, qui a sept chiffres.',
    'bad-gtin': '« {{value}} » n’est pas un GTIN, ou son chiffre de contrôle est erroné.',
    'gtin-left-out': '« {{value}} » n’est pas un GTIN. Le conditionnement est importé sans lui.',
    'rounded-number':
      'Le tableur a arrondi un code à « {{value}} », et ses chiffres sont perdus. Mettez la colonne au format texte.',
    'bad-strengths': 'Les dosages « {{value}} » ne sont pas au nombre d’un par substance.',
    'bad-json': 'La ligne n’est pas du JSON.',
    'other-resource': 'La ressource est de type « {{value}} », pas Medication.',
    'entered-in-error': 'La ressource Medication est marquée comme encodée par erreur.',
    'no-name': 'Le nom du médicament manque.',
    'bad-price': '« {{value}} » n’est pas un prix.',
    'ambiguous-price':
      'Le prix « {{value}} » est ambigu : le séparateur peut marquer les milliers ou les décimales.',
    'bad-group': '« {{value}} » n’est pas le code d’un groupe d’équivalence.',
    'bad-atc': '« {{value}} » n’est pas un code ATC.',
    'bad-date': '« {{value}} » n’est pas une date (jour/mois/année).',
    'bad-entry': 'Il manque à l’entrée ses substances, ou leur niveau ou leurs classes.',
    'bad-level':
      '« {{value}} » n’est pas un niveau : contre-indication, déconseillée, précaution ou à prendre en compte.',
    repeated: 'Répète la ligne {{value}}, qui est importée.',
    conflicting: 'La ligne {{value}} a le même code avec d’autres données : aucune des deux n’est importée.',
  },
};
