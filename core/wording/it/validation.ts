import type { MessageId } from '../../validation';
import type { PackError } from '../../validation/packs/pack-errors';

const SUPPORT = "Segnalalo all'assistenza.";
const RULES = 'Importa in Impostazioni il pacchetto di regole completo.';

const messages: Record<MessageId, string> = {
  allOk: 'Conforme al Dossier.',
  tooManyIssues: 'Sono elencati solo i primi {{limit}} problemi. Correggi questi e ricontrolla.',
  engineFailure: "Il controllo non è riuscito ({{reason}}). Riprova; se si ripete, segnalalo all'assistenza.",

  fileUnreadable: 'Il file non si apre. Controlla che esista e scegli di nuovo. ({{reason}})',
  fileTooLarge: 'Il file supera il limite di {{limit}} MB. Dividilo in parti più piccole.',
  fileEmpty: 'Il file è vuoto. Scegline un altro.',
  fileIsXml: 'Il file è in XML, e Banco legge solo JSON. Esportalo in JSON.',
  fileNotText: 'Questo non è un file JSON. Scegline un altro.',
  jsonSyntax: 'Il file è rovinato alla riga {{line}}, colonna {{column}}. Correggilo o esportalo di nuovo.',
  jsonDuplicateKey: '«{{name}}» compare due volte (riga {{line}}, colonna {{column}}). Tienine uno solo.',
  tooDeep: 'I dati hanno più di {{limit}} livelli annidati. Chiedi a chi li ha prodotti di semplificarli.',
  tooManyElements: 'I dati hanno più di {{limit}} valori. Dividili in parti più piccole.',

  notAResource: 'Questo non è un documento FHIR. Controlla di aver scelto il file giusto.',
  unknownResourceType: `«{{type}}» non è un tipo di documento di FHIR R4. ${SUPPORT}`,
  unknownElement: `Il Dossier non prevede il dato «{{name}}». ${SUPPORT}`,
  wrongJsonType: `Il dato «{{name}}» è scritto in una forma che il Dossier non legge. ${SUPPORT}`,
  emptyElement: 'Questo dato è vuoto. Compilalo o toglilo.',
  invalidValue: '«{{value}}» non è scritto in modo valido. Controllalo e riscrivilo.',
  invalidDate: 'La data {{value}} non esiste. Controlla giorno e mese.',
  missingTimeZone: "All'orario {{value}} manca il fuso. Inserisci di nuovo data e ora.",
  suspectText: 'Il testo ha solo spazi o contiene caratteri invisibili. Riscrivilo.',
  notAbsolute: `«{{value}}» non è un indirizzo completo. ${SUPPORT}`,
  duplicateId: `L'identificativo interno «{{id}}» è usato due volte. ${SUPPORT}`,
  duplicateLabel: `L'etichetta di riservatezza «{{code}}» è ripetuta. ${SUPPORT}`,
  narrativeInvalid: `Il riepilogo del documento ha una formattazione non ammessa. ${SUPPORT}`,
  attachmentMismatch: "L'allegato risulta incompleto o alterato. Allegalo di nuovo.",

  required: 'Il Dossier richiede questo dato. Inseriscilo.',
  tooFew: 'Il Dossier ne richiede almeno {{min}}. Aggiungi quelli che mancano.',
  tooMany: 'Il Dossier ne accetta al massimo {{max}}. Togli quelli in più.',
  prohibited: 'Il Dossier non accetta questo dato qui. Toglilo.',
  wrongType: `Il Dossier vuole questo dato in un'altra forma ({{expected}}). ${SUPPORT}`,
  fixedValue:
    "Il Dossier accetta qui solo {{expected}}. Controlla il dato e l'edizione scelta in Impostazioni.",
  patternValue:
    "Il Dossier si aspetta qui {{expected}}. Controlla il dato e l'edizione scelta in Impostazioni.",
  tooLong: 'Il testo ha {{length}} caratteri e il massimo è {{max}}. Accorcialo.',
  tooShort: 'Il testo ha {{length}} caratteri e il minimo è {{min}}. Completalo.',
  tooManyDecimals: '{{value}} ha troppi decimali: il massimo è {{max}}. Arrotondalo.',
  tooManyBytes: "L'allegato supera il limite di {{max}} byte. Usane uno più piccolo.",
  regexMismatch: '«{{value}}» non ha il formato richiesto. Confrontalo con il documento e riscrivilo.',
  belowMinimum: '{{value}} è sotto il minimo di {{limit}}. Correggi il valore.',
  aboveMaximum: '{{value}} è sopra il massimo di {{limit}}. Correggi il valore.',
  notComparable: "{{value}} non si può confrontare con il limite di {{limit}}. Controlla l'unità di misura.",
  invariant: 'Una regola del Dossier non è rispettata ({{key}}: {{human}}). Controlla questi dati.',
  invariantUnchecked:
    'La regola {{key}} non si è potuta controllare qui. Puoi proseguire: la controllerà il Dossier.',

  sliceClosed: 'Il Dossier accetta qui solo: {{slices}}. Usa uno di questi o togli il dato.',
  sliceAmbiguous: `Il dato vale per più voci insieme ({{slices}}). ${SUPPORT}`,
  sliceOrder: `I dati non sono nell'ordine che il Dossier richiede. ${SUPPORT}`,
  sliceUnchecked: `La voce {{slice}} non si è potuta controllare. ${RULES}`,

  unknownProfile: `Mancano le regole {{url}}, che quindi non sono state controllate. ${RULES}`,
  profileUnusable: `Le regole {{url}} sono state controllate solo in parte. ${RULES}`,
  profileWrongType: `Le regole {{url}} valgono per un altro tipo di documento. ${SUPPORT}`,
  noProfileMatches:
    'Il dato non rispetta nessuna delle forme ammesse. Correggi gli altri problemi segnalati.',

  unknownExtension: `Il dato aggiuntivo {{url}} non è noto e non è stato controllato. ${RULES}`,
  extensionUrl: `Un dato aggiuntivo ha un nome non valido ({{url}}). ${SUPPORT}`,
  extensionContext: `Il dato aggiuntivo {{url}} non è ammesso qui. ${SUPPORT}`,
  extensionModifier: `Il dato aggiuntivo {{url}} è nel posto sbagliato. ${SUPPORT}`,
  extensionPart: `«{{name}}» non fa parte del dato aggiuntivo {{url}}. ${SUPPORT}`,

  codeNotInValueSet: "Il Dossier non accetta il codice {{code}}. Scegline uno dall'elenco.",
  codeOutsideExtensible:
    "Il codice {{code}} non è nell'elenco del Dossier. Se è quello giusto, puoi proseguire.",
  codeMissing: "Qui serve un codice, non solo un testo. Scegline uno dall'elenco.",
  codeNotInSystem: "Il codice «{{code}}» non esiste. Controllalo o scegline uno dall'elenco.",
  codeUnlisted: 'Questo codice è di un elenco che le regole non riportano per intero. Puoi proseguire.',
  codeWithoutSystem: "Non è detto da quale elenco viene il codice «{{code}}». Sceglilo dall'elenco.",
  systemIsValueSet: `L'elenco di questo codice è indicato in modo errato. ${SUPPORT}`,
  unknownCodeSystem:
    "Banco non ha l'elenco di questo codice e non l'ha controllato. Se è giusto, puoi proseguire.",
  valueSetUnchecked: `Manca l'elenco {{valueSet}}, quindi il codice non è stato controllato. ${RULES}`,

  referenceInvalid: `Il collegamento «{{reference}}» non è valido. ${SUPPORT}`,
  referenceNotFound: `Il documento collegato ({{reference}}) non è tra quelli inviati. ${SUPPORT}`,
  referenceAmbiguous: `Il collegamento «{{reference}}» porta a più documenti. ${SUPPORT}`,
  referenceWrongType: `Il collegamento porta a {{type}} invece che a {{expected}}. ${SUPPORT}`,
  referencePlace: `Il documento collegato ({{reference}}) va inviato in un altro modo. ${SUPPORT}`,
  referenceChain: 'I collegamenti sono stati seguiti solo per {{limit}} passaggi. Puoi proseguire.',
  containedWithoutId: `Un documento incluso non ha identificativo. ${SUPPORT}`,

  fullUrlMissing: `Un documento dell'invio non ha il suo indirizzo. ${SUPPORT}`,
  fullUrlMismatch: `L'indirizzo {{fullUrl}} non corrisponde al suo documento. ${SUPPORT}`,
  entryUnreachable: `Un documento dell'invio non è collegato agli altri. ${SUPPORT}`,
  entryRequest: `L'operazione «{{method}} {{url}}» non corrisponde al suo documento. ${SUPPORT}`,
  linkNotAllowed: `Il collegamento «{{relation}}» è ripetuto o fuori posto. ${SUPPORT}`,
  searchResultWithoutId:
    'Un risultato della ricerca non ha identificativo. Segnalalo a chi gestisce il Dossier.',
  searchResultType:
    'La ricerca ha restituito {{type}} invece di {{expected}}. Segnalalo a chi gestisce il Dossier.',
};

const packErrors: Record<PackError['code'], string> = {
  notAPackage: 'Questo file non è un pacchetto FHIR. Scegli il file .tgz pubblicato dalla Regione.',
  cut: 'Il pacchetto è incompleto: il download si è interrotto. Scaricalo di nuovo.',
  damaged: 'Il pacchetto è danneggiato. Scaricalo di nuovo.',
  tooLarge:
    'Il pacchetto, una volta aperto, supera il limite di {{detail}} MB. Controlla che sia quello giusto.',
  wrongFhirVersion: 'Il pacchetto è per FHIR {{detail}}, e Banco usa FHIR R4. Chiedi la versione per R4.',
  brokenFile: 'Un file del pacchetto non si legge: {{detail}}. Segnalalo a chi lo ha pubblicato.',
  noDefinitions: 'Il pacchetto non contiene regole. Controlla che sia quello giusto.',
};

export const validation = { messages, packErrors };
