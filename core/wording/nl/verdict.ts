import type * as italian from '../it/verdict';
import type { Translation } from '../translation';
import { medicines } from './medicines';

export const verdict: Translation<typeof italian.verdict> = {
  ...medicines,
  warnings: {
    ...medicines.warnings,
    handedOverInFuture: 'Het meegeven ligt in de toekomst: corrigeer datum en uur.',
    notYetValid: 'Het voorschrift is pas geldig vanaf {{date}}: eerder afleveren kan niet.',
    noLongerValid: 'Het voorschrift is vervallen op {{date}}: er is een nieuw nodig.',
    tooSoon:
      'Te vroeg: de voorschrijver legde een minimuminterval op (dagen: {{given}}). De volgende aflevering kan vanaf {{date}}.',
    overPacksPerDispense:
      'Verpakkingen in deze aflevering: {{given}}. De voorschrijver staat er {{prescribed}} per keer toe.',
    patientDeceased: 'De patiënt staat geregistreerd als overleden.',
    lotRecalled: 'Lot {{text}} is teruggeroepen: geef het niet mee.',
    noPreparation: 'Voer de samenstelling van de bereiding in.',
    overPackLimit:
      'Verpakkingen op dit voorschrift: {{given}}, boven de limiet van {{prescribed}}. Antibiotica in eenheidsdosis, infusen en chronische therapieën die al zes maanden lopen mogen tot 6.',
    declinedBefore: 'Dit geneesmiddel is bij een vorig bezoek geweigerd.',
    expiresInCourse: 'De verpakking vervalt op {{date}}, voor de kuur van {{given}} dagen voorbij is.',
    lotUnknownInRecall:
      'De loten {{text}} van dit geneesmiddel zijn teruggeroepen: voer het lot van de verpakking in.',
    recentClass: 'Op {{date}} is een geneesmiddel van dezelfde klasse afgeleverd ({{text}}).',
    allergy: 'De patiënt is allergisch voor: {{text}}.',
    allergyUnchecked: 'de lijsten kunnen de allergie voor {{text}} niet uitsluiten: controleer het zelf.',
    planLapsed: 'Het therapeutisch plan voor dit geneesmiddel is niet van kracht.',
    planOtherDrug: 'Het therapeutisch plan van het voorschrift dekt dit geneesmiddel niet.',
    noReason: 'Geef de reden van de correctie op',
    flawedPrescription: 'de gegevens in het dossier volgen de regels niet: vergelijk met het papier.',
    noPatient: 'Bij een voorschrift hoort een patiënt: scan de zorgkaart.',
    otherPatient:
      'Dit voorschrift staat op naam van een andere patiënt ({{text}}). Verwijder het, of wijzig de patiënt.',
    bornInFuture: 'De geboortedatum ligt in de toekomst: corrigeer hem.',
    issuedInFuture:
      'De datum van het voorschrift ligt in de toekomst: corrigeer hem, of controleer de klok van de computer.',
    notSubstitutable: 'De arts heeft substitutie verboden: lever het voorgeschreven product af.',
    packExpired: 'Deze verpakking is vervallen op {{date}}: neem een andere.',
    prescriptionExpired: 'Het voorschrift is vervallen op {{date}}.',
    prescriptionWithdrawn: 'In het dossier is dit voorschrift geannuleerd, opgeschort of al afgewerkt.',
    exemptionNotValid: 'Vrijstelling {{text}} geldt niet op de datum van het voorschrift.',
    tooManyPacks:
      'Meer verpakkingen dan voorgeschreven: {{given}} van {{prescribed}}, eerdere afleveringen meegeteld.',
    alreadyDispensed:
      'Dit geneesmiddel is al afgeleverd op dit voorschrift (verpakkingen: {{given}}). Blijven er over, vul dan het voorgeschreven aantal in.',
    outsideGroup: 'Deze verpakking zit niet in de equivalentiegroep van het voorgeschreven product.',
    listForbids: 'De lijst van AIFA beperkt substitutie: ‘{{text}}’.',
    serialDispensed: 'Een verpakking met dit serienummer is al afgeleverd op {{date}}.',
    outsidePrescription: 'op geen enkel voorschrift, dus verkocht aan de volle prijs.',
    partlyFilled: 'afgeleverde verpakkingen: {{given}} van {{prescribed}}.',
    unlisted: 'niet in de catalogus, maar afleveren kan.',
    recentIngredient: 'Dezelfde werkzame stof is afgeleverd op {{date}} ({{text}}).',
  },
  fields: {
    collectorDocument: 'Identiteitsbewijs',
    price: 'Prijs €',
    collectedBy: 'Afgehaald door',
    handOver: 'Meegegeven op',
    reason: 'Reden van de correctie',
    patient: 'Patiënt',
    birthDate: 'Geboortedatum',
    prescription: 'Voorschrift',
    issuedOn: 'Datum',
    prescriber: 'Voorschrijver',
    exemption: 'Vrijstelling',
    validFrom: 'Geldig vanaf',
    validUntil: 'Geldig tot',
    exemptionStatus: 'Status van de vrijstelling',
    exemptionStart: 'Begin van de vrijstelling',
    exemptionEnd: 'Einde van de vrijstelling',
    prescribed: 'Voorschrift',
    prescribedPacks: 'Voorgeschreven verpakkingen',
    product: 'Geneesmiddel',
    packs: 'Afgeleverde verpakkingen',
    lot: 'Lot',
    expiry: 'Vervaldatum',
    substitution: 'Substitutie',
    pharmacy: 'Gegevens van de apotheek',
    performer: 'Gegevens van de apotheker',
  },
  fixes: {
    reason: 'Het dossier vraagt de reden van de substitutie: kies ze uit de lijst.',
    period: 'De vrijstelling eindigt voor ze begint: corrigeer de datums.',
  },
  unreadable: {
    'not-a-code':
      'Dit is geen code van een zorgkaart, voorschrift of verpakking. Probeer opnieuw, of zoek op naam.',
    'too-long': 'De scan is langer dan 4096 tekens. Richt op één code en probeer opnieuw.',
    'patient-check':
      'In de code van de patiënt is een teken fout of ontbreekt er een. Vergelijk met de kaart, of scan ze opnieuw.',
    'patient-birth-date':
      'De code van de patiënt bevat een onmogelijke geboortedatum. Vergelijk met de kaart.',
    'pack-check':
      'Deze AIC is ongeldig. Scan op het etiket de code die met ‘A’ begint en niet het serienummer, of zoek het geneesmiddel op naam.',
    'gtin-check': 'De productcode is verkeerd gelezen. Scan opnieuw, of typ de AIC.',
    'bad-expiry':
      'De vervaldatum in de DataMatrix is ongeldig. Typ de AIC en neem lot en vervaldatum over van de verpakking.',
    'bad-datamatrix':
      'De DataMatrix is onvolledig of beschadigd. Scan opnieuw, of typ de AIC en neem lot en vervaldatum over van de verpakking.',
    'keyboard-layout':
      'Scanner en computer lijken een andere toetsenbordindeling te gebruiken, zodat het lot fout kan zijn. Stel de scanner in op de taal van het toetsenbord; typ tot dan de code.',
  },
  pending: {
    head: 'Eerste deel van het voorschrift gelezen ({{text}}): scan de tweede barcode.',
    tail: 'Tweede deel van het voorschrift gelezen ({{text}}): scan de eerste barcode.',
    ambiguous:
      'De scanner verloor de scheidingstekens, en de code is op meerdere manieren te lezen. Kies wat op de verpakking staat.',
    packWithoutCode: 'Deze code bevat geen AIC. Scan het etiket van dezelfde verpakking, of zoek ze op naam.',
  },
  notices: {
    replaced: 'Substitutie: de gescande verpakking vervangt de vorige.',
    removed: 'Uit het bezoek verwijderd: {{text}}.',
    'scanned-twice': 'Deze verpakking was al gescand en is niet dubbel geteld.',
    'too-many-lines': 'Een bezoek telt hoogstens 100 lijnen. Bevestig dit en ga verder met een nieuw.',
    'no-packs': 'Er is nog geen verpakking om af te leveren.',
  },
  times: {
    morning: 'Ochtend',
    noon: 'Middag',
    evening: 'Avond',
    night: 'Nacht',
  },
  directions: {
    perDay: '{{amount}} per dag',
    byFrequency: '{{amount}} per keer, {{times}} keer per dag',
    byPlan: '{{amount}} per dag, volgens het therapeutisch plan',
    noDosage: 'Geen dosering genoteerd: vraag het uw arts of apotheker.',
  },
};

export const inBelgium: Translation<typeof italian.inBelgium> = {
  warnings: {
    flawedPrescription:
      'de gegevens in het dossier volgen de regels niet: vergelijk met het papieren bewijs.',
    noPatient: 'Bij een voorschrift hoort een patiënt: scan of typ het INSZ.',
    notSubstitutable: 'De arts heeft substitutie verboden: lever het voorgeschreven product af.',
    outsidePrescription: 'op geen enkel voorschrift.',
  },
  unreadable: {
    'not-a-code':
      'Dit is geen INSZ, en geen code van een voorschrift of verpakking. Probeer opnieuw, of zoek op naam.',
    'patient-check': 'Een cijfer van het INSZ is fout. Vergelijk met de identiteitskaart.',
    'patient-birth-date': 'Het INSZ bevat een onmogelijke geboortedatum. Vergelijk met de identiteitskaart.',
    'gtin-check': 'De productcode is verkeerd gelezen. Scan opnieuw, of typ de CNK.',
    'bad-expiry':
      'De vervaldatum in de DataMatrix is ongeldig. Typ de CNK en neem lot en vervaldatum over van de verpakking.',
    'bad-datamatrix':
      'De DataMatrix is onvolledig of beschadigd. Scan opnieuw, of typ de CNK en neem lot en vervaldatum over van de verpakking.',
  },
  pending: {
    packWithoutCode:
      'De catalogus kent deze GTIN niet. Typ de CNK van dezelfde verpakking, of zoek ze op naam.',
  },
};
