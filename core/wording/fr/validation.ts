import type { validation as italian } from '../it/validation';
import type { Translation } from '../translation';

const SUPPORT = 'Signalez-le à l’assistance.';
const RULES = 'Importez le paquet de règles complet dans Paramètres.';

export const validation: Translation<typeof italian> = {
  messages: {
    allOk: 'Conforme aux règles du dossier.',
    tooManyIssues: 'Seuls les {{limit}} premiers problèmes sont affichés. Corrigez-les et revérifiez.',
    engineFailure:
      'Le contrôle a échoué ({{reason}}). Réessayez ; si cela se répète, signalez-le à l’assistance.',
    fileUnreadable:
      'Le fichier ne s’ouvre pas. Vérifiez qu’il existe et choisissez-le à nouveau. ({{reason}})',
    fileTooLarge: 'Le fichier dépasse la limite de {{limit}} Mo. Scindez-le.',
    fileEmpty: 'Le fichier est vide. Choisissez-en un autre.',
    fileIsXml: 'Le fichier est en XML, et Banco ne lit que le JSON. Exportez-le en JSON.',
    fileNotText: 'Ce n’est pas un fichier JSON. Choisissez-en un autre.',
    jsonSyntax:
      'Le fichier est défectueux à la ligne {{line}}, colonne {{column}}. Corrigez-le ou réexportez-le.',
    jsonDuplicateKey:
      '« {{name}} » figure deux fois (ligne {{line}}, colonne {{column}}). N’en gardez qu’un.',
    tooDeep:
      'Les données sont imbriquées sur plus de {{limit}} niveaux. Demandez à leur auteur de les simplifier.',
    tooManyElements: 'Les données comptent plus de {{limit}} valeurs. Scindez-les.',
    notAResource: 'Ce n’est pas un enregistrement FHIR. Vérifiez le fichier choisi.',
    unknownResourceType: `«\u202f{{type}}\u202f» n’est pas un type d’enregistrement de FHIR R4. ${SUPPORT}`,
    unknownElement: `Le dossier ne prévoit pas «\u202f{{name}}\u202f». ${SUPPORT}`,
    wrongJsonType: `«\u202f{{name}}\u202f» est écrit sous une forme que le dossier ne peut pas lire. ${SUPPORT}`,
    emptyElement: 'Cet élément est vide. Remplissez-le ou retirez-le.',
    invalidValue: '« {{value}} » n’est pas écrit correctement. Vérifiez et saisissez à nouveau.',
    invalidDate: 'La date {{value}} n’existe pas. Vérifiez le jour et le mois.',
    missingTimeZone: 'L’heure {{value}} n’a pas de fuseau horaire. Saisissez à nouveau la date et l’heure.',
    suspectText: 'Le texte n’a que des espaces, ou contient des caractères invisibles. Retapez-le.',
    notAbsolute: `«\u202f{{value}}\u202f» n’est pas une adresse complète. ${SUPPORT}`,
    duplicateId: `L’identifiant interne «\u202f{{id}}\u202f» est utilisé deux fois. ${SUPPORT}`,
    duplicateLabel: `La mention de confidentialité «\u202f{{code}}\u202f» est répétée. ${SUPPORT}`,
    narrativeInvalid: `Le résumé de l’enregistrement a une mise en forme interdite. ${SUPPORT}`,
    attachmentMismatch: 'La pièce jointe est incomplète ou altérée. Joignez-la à nouveau.',
    required: 'Le dossier exige cette donnée. Remplissez-la.',
    tooFew: 'Le dossier en exige au moins {{min}}. Ajoutez ce qui manque.',
    tooMany: 'Le dossier en accepte au plus {{max}}. Retirez le surplus.',
    prohibited: 'Le dossier n’accepte pas cette donnée ici. Retirez-la.',
    wrongType: `Le dossier veut cette donnée sous une autre forme ({{expected}}). ${SUPPORT}`,
    fixedValue:
      'Le dossier n’accepte ici que {{expected}}. Vérifiez la saisie et l’édition choisie dans Paramètres.',
    patternValue:
      'Le dossier attend ici {{expected}}. Vérifiez la saisie et l’édition choisie dans Paramètres.',
    tooLong: 'Le texte a {{length}} caractères, pour un maximum de {{max}}. Raccourcissez-le.',
    tooShort: 'Le texte a {{length}} caractères, pour un minimum de {{min}}. Complétez-le.',
    tooManyDecimals: '{{value}} a trop de décimales : le maximum est {{max}}. Arrondissez.',
    tooManyBytes: 'La pièce jointe dépasse la limite de {{max}} octets. Prenez-en une plus petite.',
    regexMismatch:
      '« {{value}} » n’a pas le format requis. Comparez avec le document et saisissez à nouveau.',
    belowMinimum: '{{value}} est sous le minimum de {{limit}}. Corrigez la valeur.',
    aboveMaximum: '{{value}} dépasse le maximum de {{limit}}. Corrigez la valeur.',
    notComparable: '{{value}} n’est pas comparable à la limite de {{limit}}. Vérifiez l’unité.',
    invariant: 'Une règle du dossier n’est pas respectée ({{key}} : {{human}}). Vérifiez ces données.',
    invariantUnchecked:
      'La règle {{key}} n’a pas pu être contrôlée ici. Vous pouvez continuer : le dossier la contrôlera.',
    sliceClosed: 'Le dossier n’accepte ici que : {{slices}}. Utilisez l’un d’eux ou retirez l’entrée.',
    sliceAmbiguous: `L’entrée relève de plusieurs types à la fois ({{slices}}). ${SUPPORT}`,
    sliceOrder: `Les entrées ne sont pas dans l’ordre exigé par le dossier. ${SUPPORT}`,
    sliceUnchecked: `L’élément {{slice}} n’a pas pu être contrôlé. ${RULES}`,
    unknownProfile: `Les règles {{url}} manquent et n’ont donc pas été contrôlées. ${RULES}`,
    profileUnusable: `Les règles {{url}} n’ont été contrôlées qu’en partie. ${RULES}`,
    profileWrongType: `Les règles {{url}} visent un autre type d’enregistrement. ${SUPPORT}`,
    noProfileMatches: 'L’entrée ne correspond à aucune forme admise. Corrigez les autres problèmes affichés.',
    unknownExtension: `La donnée supplémentaire {{url}} est inconnue et n’a pas été contrôlée. ${RULES}`,
    extensionUrl: `Une donnée supplémentaire a un nom non valable ({{url}}). ${SUPPORT}`,
    extensionContext: `La donnée supplémentaire {{url}} n’est pas admise ici. ${SUPPORT}`,
    extensionModifier: `La donnée supplémentaire {{url}} est mal placée. ${SUPPORT}`,
    extensionPart: `«\u202f{{name}}\u202f» ne fait pas partie de la donnée supplémentaire {{url}}. ${SUPPORT}`,
    codeNotInValueSet: 'Le dossier n’accepte pas le code {{code}}. Choisissez-en un dans la liste.',
    codeOutsideExtensible:
      'Le code {{code}} n’est pas dans la liste du dossier. S’il est juste, vous pouvez continuer.',
    codeMissing: 'Il faut ici un code, pas seulement du texte. Choisissez-en un dans la liste.',
    codeNotInSystem: 'Le code « {{code}} » n’existe pas. Vérifiez-le, ou choisissez-en un dans la liste.',
    codeUnlisted: 'Ce code vient d’une liste que les règles ne donnent pas en entier. Vous pouvez continuer.',
    codeWithoutSystem:
      'Rien n’indique de quelle liste vient le code « {{code}} ». Choisissez-le dans la liste.',
    systemIsValueSet: `La liste dont vient ce code est mal désignée. ${SUPPORT}`,
    unknownCodeSystem:
      'Banco n’a pas la liste de ce code et ne l’a pas contrôlé. S’il est juste, vous pouvez continuer.',
    valueSetUnchecked: `La liste {{valueSet}} manque\u202f: le code n’a pas été contrôlé. ${RULES}`,
    referenceInvalid: `Le lien «\u202f{{reference}}\u202f» n’est pas valable. ${SUPPORT}`,
    referenceNotFound: `L’enregistrement lié ({{reference}}) n’est pas parmi ceux envoyés. ${SUPPORT}`,
    referenceAmbiguous: `Le lien «\u202f{{reference}}\u202f» mène à plusieurs enregistrements. ${SUPPORT}`,
    referenceWrongType: `Le lien mène à {{type}} au lieu de {{expected}}. ${SUPPORT}`,
    referencePlace: `L’enregistrement lié ({{reference}}) doit être envoyé autrement. ${SUPPORT}`,
    referenceChain: 'Les liens n’ont été suivis que sur {{limit}} étapes. Vous pouvez continuer.',
    containedWithoutId: `Un enregistrement inclus n’a pas d’identifiant. ${SUPPORT}`,
    fullUrlMissing: `Un des enregistrements envoyés n’a pas d’adresse propre. ${SUPPORT}`,
    fullUrlMismatch: `L’adresse {{fullUrl}} ne correspond pas à son enregistrement. ${SUPPORT}`,
    entryUnreachable: `Un des enregistrements envoyés n’est pas lié aux autres. ${SUPPORT}`,
    entryRequest: `L’opération «\u202f{{method}} {{url}}\u202f» ne correspond pas à son enregistrement. ${SUPPORT}`,
    linkNotAllowed: `Le lien «\u202f{{relation}}\u202f» est répété ou mal placé. ${SUPPORT}`,
    searchResultWithoutId:
      'Un résultat de recherche n’a pas d’identifiant. Signalez-le au gestionnaire du dossier.',
    searchResultType:
      'La recherche a renvoyé {{type}} au lieu de {{expected}}. Signalez-le au gestionnaire du dossier.',
  },
  packErrors: {
    notAPackage: 'Ce fichier n’est pas un paquet FHIR. Choisissez le fichier .tgz publié par la région.',
    cut: 'Le paquet est incomplet : son téléchargement a été interrompu. Téléchargez-le à nouveau.',
    damaged: 'Le paquet est endommagé. Téléchargez-le à nouveau.',
    tooLarge: 'Décompressé, le paquet dépasse la limite de {{detail}} Mo. Vérifiez que c’est le bon.',
    wrongFhirVersion: 'Le paquet est pour FHIR {{detail}}, et Banco utilise FHIR R4. Demandez la version R4.',
    brokenFile: 'Un fichier du paquet est illisible : {{detail}}. Signalez-le à l’éditeur.',
    noDefinitions: 'Le paquet ne contient pas de règles. Vérifiez que c’est le bon.',
  },
};
