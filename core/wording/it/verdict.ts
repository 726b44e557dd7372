import type { UnknownReason } from '../../scanning/scan';
import type { Rewording } from '../translation';
import { medicines } from './medicines';

/** What the counter says of a visit, on the screen and on the command line. */
export const verdict = {
  ...medicines,
  warnings: {
    ...medicines.warnings,
    handedOverInFuture: 'La consegna è nel futuro: correggi data e ora.',
    notYetValid: 'La ricetta vale solo dal {{date}}: non si può erogare prima.',
    noLongerValid: 'La ricetta è scaduta il {{date}}: ne serve una nuova.',
    tooSoon:
      'Troppo presto: il medico ha fissato un intervallo minimo (giorni: {{given}}). La prossima erogazione è possibile dal {{date}}.',
    overPacksPerDispense:
      'Confezioni in questa erogazione: {{given}}. Il medico ne consente {{prescribed}} per volta.',
    patientDeceased: 'L’assistito risulta deceduto.',
    lotRecalled: 'Il lotto {{text}} è stato richiamato: non consegnarlo.',
    noPreparation: 'Scrivi la composizione della preparazione.',
    overPackLimit:
      'Confezioni su questa ricetta: {{given}}, oltre il limite di {{prescribed}}. Antibiotici monodose, fleboclisi e terapie croniche in corso da sei mesi possono arrivare a 6.',
    declinedBefore: 'Questo farmaco era stato rifiutato in una visita precedente.',
    expiresInCourse: 'La confezione scade il {{date}}, prima della fine dei {{given}} giorni di terapia.',
    lotUnknownInRecall:
      'Di questo farmaco sono richiamati i lotti {{text}}: scrivi il lotto della confezione.',
    recentClass: 'Un farmaco della stessa classe è stato erogato il {{date}} ({{text}}).',
    allergy: 'L’assistito è allergico a: {{text}}.',
    allergyUnchecked: 'le liste non bastano a escludere l’allergia a {{text}}: controlla tu.',
    planLapsed: 'Il piano terapeutico di questo farmaco non è in corso di validità.',
    planOtherDrug: 'Il piano terapeutico della ricetta non copre questo farmaco.',
    noReason: 'Scrivi il motivo della correzione',
    flawedPrescription: 'nel Dossier ha dati non conformi: confrontala con il promemoria.',
    noPatient: 'Una ricetta richiede l’assistito: scansiona la tessera.',
    otherPatient:
      'Questa ricetta risulta di un altro assistito ({{text}}). Togli la ricetta o cambia assistito.',
    bornInFuture: 'La data di nascita è nel futuro: correggila.',
    issuedInFuture: 'La data della ricetta è nel futuro: correggila, o controlla l’orologio del computer.',
    notSubstitutable: 'Il medico ha scritto «non sostituibile»: eroga la confezione prescritta.',
    packExpired: 'Confezione scaduta il {{date}}: prendine un’altra.',
    prescriptionExpired: 'La ricetta è scaduta il {{date}}.',
    prescriptionWithdrawn: 'Nel Dossier questa prescrizione è annullata, sospesa o già conclusa.',
    exemptionNotValid: 'L’esenzione {{text}} non risulta valida alla data della ricetta.',
    tooManyPacks:
      'Più confezioni di quelle prescritte: {{given}} su {{prescribed}}, contando le erogazioni precedenti.',
    alreadyDispensed:
      'Con questa ricetta il farmaco è già stato erogato (confezioni: {{given}}). Se ne restano, scrivi quante sono prescritte.',
    outsideGroup: 'Questa confezione non è nel gruppo di equivalenza di quella prescritta.',
    listForbids: 'La lista AIFA limita la sostituzione: «{{text}}».',
    serialDispensed: 'Una confezione con questo seriale è già stata erogata il {{date}}.',
    outsidePrescription: 'non è su nessuna ricetta, e va a prezzo pieno.',
    partlyFilled: 'confezioni erogate: {{given}} su {{prescribed}}.',
    unlisted: 'non è nel catalogo, ma si può erogare.',
    recentIngredient: 'Stesso principio attivo già erogato il {{date}} ({{text}}).',
  },
  fields: {
    collectorDocument: 'Documento',
    price: 'Prezzo €',
    collectedBy: 'Ritirato da',
    handOver: 'Consegnato il',
    reason: 'Motivo della correzione',
    patient: 'Assistito',
    birthDate: 'Data di nascita',
    prescription: 'Ricetta',
    issuedOn: 'Emessa il',
    prescriber: 'Medico',
    exemption: 'Esenzione',
    validFrom: 'Valida dal',
    validUntil: 'Valida fino al',
    exemptionStatus: 'Stato dell’esenzione',
    exemptionStart: 'Inizio dell’esenzione',
    exemptionEnd: 'Fine dell’esenzione',
    prescribed: 'Prescritto',
    prescribedPacks: 'Confezioni prescritte',
    product: 'Farmaco',
    packs: 'Confezioni erogate',
    lot: 'Lotto',
    expiry: 'Scadenza',
    substitution: 'Sostituzione',
    pharmacy: 'Dati della farmacia',
    performer: 'Dati del farmacista',
  },
  fixes: {
    reason: 'Il Dossier richiede il motivo della sostituzione: sceglilo dall’elenco.',
    period: 'L’esenzione finisce prima di cominciare: correggi le date.',
  },
  unreadable: {
    'not-a-code':
      'Non è il codice di una tessera, di una ricetta o di una confezione. Riprova o cerca per nome.',
    'too-long': 'La lettura supera i 4.096 caratteri. Inquadra un solo codice e riprova.',
    'patient-check':
      'Il codice dell’assistito ha un carattere sbagliato o mancante. Confrontalo con la tessera o scansionala di nuovo.',
    'patient-birth-date':
      'Il codice dell’assistito contiene una data di nascita impossibile. Confrontalo con la tessera.',
    'pack-check':
      'Questo codice AIC non è valido. Sul bollino scansiona il codice con la «A» davanti, non la targatura, oppure cerca il farmaco per nome.',
    'gtin-check': 'Il codice del prodotto è stato letto male. Scansiona di nuovo o digita l’AIC.',
    'bad-expiry':
      'La scadenza nel DataMatrix non è una data valida. Digita l’AIC e copia lotto e scadenza dalla confezione.',
    'bad-datamatrix':
      'Il DataMatrix è incompleto o rovinato. Scansiona di nuovo, oppure digita l’AIC e copia lotto e scadenza dalla confezione.',
    'keyboard-layout':
      'Lettore e computer sembrano usare tastiere diverse: il lotto potrebbe uscire sbagliato. Imposta il lettore sulla lingua della tastiera; intanto digita il codice.',
  } satisfies Record<UnknownReason, string>,
  pending: {
    head: 'Letta la prima parte della ricetta ({{text}}): scansiona il secondo codice.',
    tail: 'Letta la seconda parte della ricetta ({{text}}): scansiona il primo codice.',
    ambiguous:
      'Il lettore ha perso i separatori e il codice si legge in più modi. Scegli quello stampato sulla confezione.',
    packWithoutCode:
      'Questo codice non contiene l’AIC. Scansiona il bollino della stessa confezione, o cercala per nome.',
  },
  notices: {
    replaced: 'Sostituzione: la confezione appena letta ha preso il posto della precedente.',
    removed: 'Tolto dall’erogazione: {{text}}.',
    'scanned-twice': 'Questa stessa confezione è già stata letta: non è stata contata due volte.',
    'too-many-lines':
      'Un’erogazione può avere al massimo 100 righe. Conferma questa e prosegui con un’altra.',
    'no-packs': 'Non c’è ancora nessuna confezione da erogare.',
  },
  times: {
    morning: 'Mattina',
    noon: 'Mezzogiorno',
    evening: 'Sera',
    night: 'Notte',
  },
  directions: {
    perDay: '{{amount}} al giorno',
    byFrequency: '{{amount}} per volta, {{times}} volte al giorno',
    byPlan: '{{amount}} al giorno, secondo il piano terapeutico',
    noDosage: 'Posologia non registrata: chiedi al medico o al farmacista.',
  },
};

/** What a Belgian pharmacy reads in place of the texts that are worded for Italy. */
export const inBelgium = {
  warnings: {
    flawedPrescription: 'nel Dossier ha dati non conformi: confrontala con la prova di prescrizione.',
    noPatient: 'Una ricetta richiede l’assistito: scansiona o scrivi il NISS.',
    notSubstitutable: 'Il medico ha escluso la sostituzione: eroga la confezione prescritta.',
    outsidePrescription: 'non è su nessuna ricetta.',
  },
  unreadable: {
    'not-a-code': 'Non è un NISS, né il codice di una ricetta o di una confezione. Riprova o cerca per nome.',
    'patient-check': 'Il NISS ha una cifra sbagliata. Confrontalo con la carta d’identità.',
    'patient-birth-date':
      'Il NISS contiene una data di nascita impossibile. Confrontalo con la carta d’identità.',
    'gtin-check': 'Il codice del prodotto è stato letto male. Scansiona di nuovo o digita il CNK.',
    'bad-expiry':
      'La scadenza nel DataMatrix non è una data valida. Digita il CNK e copia lotto e scadenza dalla confezione.',
    'bad-datamatrix':
      'Il DataMatrix è incompleto o rovinato. Scansiona di nuovo, oppure digita il CNK e copia lotto e scadenza dalla confezione.',
  },
  pending: {
    packWithoutCode:
      'Il catalogo non conosce questo GTIN. Scrivi il CNK della stessa confezione, o cercala per nome.',
  },
} satisfies Rewording<typeof verdict>;
