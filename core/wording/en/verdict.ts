import type * as italian from '../it/verdict';
import type { Translation } from '../translation';
import { medicines } from './medicines';

export const verdict: Translation<typeof italian.verdict> = {
  ...medicines,
  warnings: {
    ...medicines.warnings,
    handedOverInFuture: 'The hand-over is in the future: correct its date and time.',
    notYetValid: 'The prescription is valid only from {{date}}: it cannot be dispensed before.',
    noLongerValid: 'The prescription expired on {{date}}: a new one is needed.',
    tooSoon:
      'Too soon: the prescriber set a minimum interval (days: {{given}}). The next dispense is possible from {{date}}.',
    overPacksPerDispense:
      'Packs in this dispense: {{given}}. The prescriber allows {{prescribed}} at a time.',
    patientDeceased: 'The patient is on record as deceased.',
    lotRecalled: 'Lot {{text}} has been recalled: do not hand it over.',
    noPreparation: 'Enter the preparation’s composition.',
    overPackLimit:
      'Packs on this prescription: {{given}}, over the limit of {{prescribed}}. Single-dose antibiotics, infusions and chronic therapies in use for six months may go to 6.',
    declinedBefore: 'This medicine was declined at an earlier visit.',
    expiresInCourse: 'The pack expires on {{date}}, before the {{given}} days of the course are over.',
    lotUnknownInRecall: 'Lots {{text}} of this medicine are recalled: enter the pack’s lot.',
    recentClass: 'A medicine of the same class was dispensed on {{date}} ({{text}}).',
    allergy: 'The patient is allergic to: {{text}}.',
    allergyUnchecked: 'the lists cannot rule out the allergy to {{text}}: check it yourself.',
    planLapsed: 'The therapeutic plan for this medicine is not in force.',
    planOtherDrug: 'The prescription’s therapeutic plan does not cover this medicine.',
    noReason: 'Give the reason for the correction',
    flawedPrescription: 'its data in the dossier break the rules: compare it with the slip.',
    noPatient: 'A prescription needs its patient: scan the health card.',
    otherPatient:
      'This prescription is on record as another patient’s ({{text}}). Remove it, or change the patient.',
    bornInFuture: 'The date of birth is in the future: correct it.',
    issuedInFuture: 'The prescription’s date is in the future: correct it, or check the computer’s clock.',
    notSubstitutable: 'The doctor has forbidden substitution: dispense the prescribed pack.',
    packExpired: 'This pack expired on {{date}}: take another.',
    prescriptionExpired: 'The prescription expired on {{date}}.',
    prescriptionWithdrawn: 'In the dossier this prescription is cancelled, on hold or already finished.',
    exemptionNotValid: 'Exemption {{text}} is not in force on the prescription’s date.',
    tooManyPacks: 'More packs than prescribed: {{given}} of {{prescribed}}, counting earlier dispenses.',
    alreadyDispensed:
      'This medicine was already dispensed on this prescription (packs: {{given}}). If some remain, enter how many are prescribed.',
    outsideGroup: 'This pack is not in the prescribed pack’s equivalence group.',
    listForbids: 'AIFA’s list limits substitution: “{{text}}”.',
    serialDispensed: 'A pack with this serial was already dispensed on {{date}}.',
    outsidePrescription: 'on no prescription, so it is sold at full price.',
    partlyFilled: 'packs dispensed: {{given}} of {{prescribed}}.',
    unlisted: 'not in the catalogue, but it can be dispensed.',
    recentIngredient: 'The same ingredient was dispensed on {{date}} ({{text}}).',
  },
  fields: {
    collectorDocument: 'Identity document',
    price: 'Price €',
    collectedBy: 'Collected by',
    handOver: 'Handed over on',
    reason: 'Reason for the correction',
    patient: 'Patient',
    birthDate: 'Date of birth',
    prescription: 'Prescription',
    issuedOn: 'Issued on',
    prescriber: 'Prescriber',
    exemption: 'Exemption',
    validFrom: 'Valid from',
    validUntil: 'Valid until',
    exemptionStatus: 'Exemption status',
    exemptionStart: 'Start of the exemption',
    exemptionEnd: 'End of the exemption',
    prescribed: 'Prescribed',
    prescribedPacks: 'Packs prescribed',
    product: 'Medicine',
    packs: 'Packs dispensed',
    lot: 'Lot',
    expiry: 'Expiry',
    substitution: 'Substitution',
    pharmacy: 'Pharmacy details',
    performer: 'Pharmacist’s details',
  },
  fixes: {
    reason: 'The dossier needs the reason for the substitution: pick it from the list.',
    period: 'The exemption ends before it starts: correct the dates.',
  },
  unreadable: {
    'not-a-code':
      'This is not the code of a health card, a prescription or a pack. Try again, or search by name.',
    'too-long': 'The scan is longer than 4,096 characters. Aim at one code and try again.',
    'patient-check':
      'The patient’s code has a wrong or missing character. Compare it with the card, or scan the card again.',
    'patient-birth-date': 'The patient’s code holds an impossible birth date. Compare it with the card.',
    'pack-check':
      'This AIC is not valid. On the label, scan the code that starts with “A” and not the serial number, or search for the medicine by name.',
    'gtin-check': 'The product code was misread. Scan again, or type the AIC.',
    'bad-expiry':
      'The expiry in the DataMatrix is not a valid date. Type the AIC, and copy the lot and expiry from the pack.',
    'bad-datamatrix':
      'The DataMatrix is incomplete or damaged. Scan again, or type the AIC and copy the lot and expiry from the pack.',
    'keyboard-layout':
      'The scanner and the computer seem to use different keyboards, so the lot could come out wrong. Set the scanner to the keyboard’s language; until then, type the code.',
  },
  pending: {
    head: 'Read the first part of the prescription ({{text}}): scan its second barcode.',
    tail: 'Read the second part of the prescription ({{text}}): scan its first barcode.',
    ambiguous:
      'The scanner lost the separators, and the code reads in several ways. Pick the one printed on the pack.',
    packWithoutCode: 'This code holds no AIC. Scan the same pack’s label, or search for it by name.',
  },
  notices: {
    replaced: 'Substitution: the pack just scanned took the place of the one before.',
    removed: 'Taken off the visit: {{text}}.',
    'scanned-twice': 'This very pack was already scanned, and was not counted twice.',
    'too-many-lines': 'A visit can have at most 100 lines. Confirm this one and go on with another.',
    'no-packs': 'There is no pack to dispense yet.',
  },
  times: {
    morning: 'Morning',
    noon: 'Noon',
    evening: 'Evening',
    night: 'Night',
  },
  directions: {
    perDay: '{{amount}} a day',
    byFrequency: '{{amount}} at a time, {{times}} times a day',
    byPlan: '{{amount}} a day, according to the therapeutic plan',
    noDosage: 'No dosage recorded: ask your doctor or pharmacist.',
  },
};

export const inBelgium: Translation<typeof italian.inBelgium> = {
  warnings: {
    flawedPrescription: 'its data in the dossier break the rules: compare it with the paper proof.',
    noPatient: 'A prescription needs its patient: scan or type the SSIN.',
    notSubstitutable: 'The doctor has forbidden substitution: dispense the prescribed pack.',
    outsidePrescription: 'on no prescription.',
  },
  unreadable: {
    'not-a-code':
      'This is not an SSIN, or the code of a prescription or a pack. Try again, or search by name.',
    'patient-check': 'The SSIN has a wrong digit. Compare it with the identity card.',
    'patient-birth-date': 'The SSIN holds an impossible birth date. Compare it with the identity card.',
    'gtin-check': 'The product code was misread. Scan again, or type the CNK.',
    'bad-expiry':
      'The expiry in the DataMatrix is not a valid date. Type the CNK, and copy the lot and expiry from the pack.',
    'bad-datamatrix':
      'The DataMatrix is incomplete or damaged. Scan again, or type the CNK and copy the lot and expiry from the pack.',
  },
  pending: {
    packWithoutCode:
      'The catalogue does not know this GTIN. Type the same pack’s CNK, or search for it by name.',
  },
};
