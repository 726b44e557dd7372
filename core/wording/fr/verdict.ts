import type * as italian from '../it/verdict';
import type { Translation } from '../translation';
import { medicines } from './medicines';

export const verdict: Translation<typeof italian.verdict> = {
  ...medicines,
  warnings: {
    ...medicines.warnings,
    handedOverInFuture: 'La remise est dans le futur : corrigez sa date et son heure.',
    notYetValid:
      'La prescription n’est valable qu’à partir du {{date}} : elle ne peut pas être délivrée avant.',
    noLongerValid: 'La prescription a expiré le {{date}} : il en faut une nouvelle.',
    tooSoon:
      'Trop tôt : le prescripteur a fixé un intervalle minimal (jours : {{given}}). Prochaine délivrance possible dès le {{date}}.',
    overPacksPerDispense:
      'Boîtes dans cette délivrance : {{given}}. Le prescripteur en autorise {{prescribed}} à la fois.',
    patientDeceased: 'Le patient est enregistré comme décédé.',
    lotRecalled: 'Le lot {{text}} a été rappelé : ne le remettez pas.',
    noPreparation: 'Saisissez la composition de la préparation.',
    overPackLimit:
      'Boîtes sur cette prescription : {{given}}, au-delà de la limite de {{prescribed}}. Antibiotiques unidoses, perfusions et traitements chroniques suivis depuis six mois peuvent aller jusqu’à 6.',
    declinedBefore: 'Ce médicament a été refusé lors d’une visite précédente.',
    expiresInCourse: 'La boîte périme le {{date}}, avant la fin des {{given}} jours de traitement.',
    lotUnknownInRecall: 'Les lots {{text}} de ce médicament sont rappelés : saisissez le lot de la boîte.',
    recentClass: 'Un médicament de la même classe a été délivré le {{date}} ({{text}}).',
    allergy: 'Le patient est allergique à : {{text}}.',
    allergyUnchecked: 'les listes ne permettent pas d’exclure l’allergie à {{text}} : vérifiez vous-même.',
    planLapsed: 'Le plan thérapeutique de ce médicament n’est pas en vigueur.',
    planOtherDrug: 'Le plan thérapeutique de la prescription ne couvre pas ce médicament.',
    noReason: 'Indiquez le motif de la correction',
    flawedPrescription: 'ses données dans le dossier enfreignent les règles : comparez avec le papier.',
    noPatient: 'Une prescription exige son patient : scannez la carte de santé.',
    otherPatient:
      'Cette prescription est enregistrée pour un autre patient ({{text}}). Retirez-la, ou changez de patient.',
    bornInFuture: 'La date de naissance est dans le futur : corrigez-la.',
    issuedInFuture:
      'La date de la prescription est dans le futur : corrigez-la, ou vérifiez l’horloge de l’ordinateur.',
    notSubstitutable: 'Le médecin a interdit la substitution : délivrez le produit prescrit.',
    packExpired: 'Cette boîte est périmée depuis le {{date}} : prenez-en une autre.',
    prescriptionExpired: 'La prescription a expiré le {{date}}.',
    prescriptionWithdrawn: 'Dans le dossier, cette prescription est annulée, suspendue ou déjà clôturée.',
    exemptionNotValid: 'L’exemption {{text}} n’est pas en vigueur à la date de la prescription.',
    tooManyPacks:
      'Plus de boîtes que prescrit : {{given}} sur {{prescribed}}, délivrances antérieures comprises.',
    alreadyDispensed:
      'Ce médicament a déjà été délivré sur cette prescription (boîtes : {{given}}). S’il en reste, indiquez le nombre prescrit.',
    outsideGroup: 'Cette boîte n’est pas dans le groupe d’équivalence du produit prescrit.',
    listForbids: 'La liste de l’AIFA limite la substitution : « {{text}} ».',
    serialDispensed: 'Une boîte portant ce numéro de série a déjà été délivrée le {{date}}.',
    outsidePrescription: 'sur aucune prescription, donc vendu au prix plein.',
    partlyFilled: 'boîtes délivrées : {{given}} sur {{prescribed}}.',
    unlisted: 'hors catalogue, mais peut être délivré.',
    recentIngredient: 'La même substance a été délivrée le {{date}} ({{text}}).',
  },
  fields: {
    collectorDocument: 'Pièce d’identité',
    price: 'Prix €',
    collectedBy: 'Retiré par',
    handOver: 'Remis le',
    reason: 'Motif de la correction',
    patient: 'Patient',
    birthDate: 'Date de naissance',
    prescription: 'Prescription',
    issuedOn: 'Prescrit le',
    prescriber: 'Prescripteur',
    exemption: 'Exemption',
    validFrom: 'Valable dès le',
    validUntil: 'Valable jusqu’au',
    exemptionStatus: 'Statut de l’exemption',
    exemptionStart: 'Début de l’exemption',
    exemptionEnd: 'Fin de l’exemption',
    prescribed: 'Prescrit',
    prescribedPacks: 'Boîtes prescrites',
    product: 'Médicament',
    packs: 'Boîtes délivrées',
    lot: 'Lot',
    expiry: 'Péremption',
    substitution: 'Substitution',
    pharmacy: 'Données de la pharmacie',
    performer: 'Données du pharmacien',
  },
  fixes: {
    reason: 'Le dossier exige le motif de la substitution : choisissez-le dans la liste.',
    period: 'L’exemption finit avant de commencer : corrigez les dates.',
  },
  unreadable: {
    'not-a-code':
      'Ce n’est pas le code d’une carte de santé, d’une prescription ou d’une boîte. Réessayez, ou cherchez par nom.',
    'too-long': 'La lecture dépasse 4096 caractères. Visez un seul code et réessayez.',
    'patient-check':
      'Un caractère du code du patient est erroné ou manque. Comparez avec la carte, ou scannez-la à nouveau.',
    'patient-birth-date':
      'Le code du patient contient une date de naissance impossible. Comparez avec la carte.',
    'pack-check':
      'Cet AIC n’est pas valable. Sur la vignette, scannez le code qui commence par « A » et non le numéro de série, ou cherchez le médicament par son nom.',
    'gtin-check': 'Le code produit a été mal lu. Scannez à nouveau, ou tapez l’AIC.',
    'bad-expiry':
      'La péremption du DataMatrix n’est pas une date valable. Tapez l’AIC et recopiez le lot et la péremption de la boîte.',
    'bad-datamatrix':
      'Le DataMatrix est incomplet ou abîmé. Scannez à nouveau, ou tapez l’AIC et recopiez le lot et la péremption de la boîte.',
    'keyboard-layout':
      'Le scanner et l’ordinateur semblent utiliser des claviers différents : le lot pourrait être faux. Réglez le scanner sur la langue du clavier ; d’ici là, tapez le code.',
  },
  pending: {
    head: 'Première partie de la prescription lue ({{text}}) : scannez son second code-barres.',
    tail: 'Seconde partie de la prescription lue ({{text}}) : scannez son premier code-barres.',
    ambiguous:
      'Le scanner a perdu les séparateurs, et le code se lit de plusieurs façons. Choisissez celle imprimée sur la boîte.',
    packWithoutCode:
      'Ce code ne contient pas d’AIC. Scannez la vignette de la même boîte, ou cherchez-la par son nom.',
  },
  notices: {
    replaced: 'Substitution : la boîte scannée a remplacé la précédente.',
    removed: 'Retiré de la visite : {{text}}.',
    'scanned-twice': 'Cette boîte a déjà été scannée et n’est pas comptée deux fois.',
    'too-many-lines':
      'Une visite compte au plus 100 lignes. Confirmez celle-ci et poursuivez dans une autre.',
    'no-packs': 'Il n’y a pas encore de boîte à délivrer.',
  },
  times: {
    morning: 'Matin',
    noon: 'Midi',
    evening: 'Soir',
    night: 'Coucher',
  },
  directions: {
    perDay: '{{amount}} par jour',
    byFrequency: '{{amount}} par prise, {{times}} fois par jour',
    byPlan: '{{amount}} par jour, selon le plan thérapeutique',
    noDosage: 'Posologie non encodée : demandez à votre médecin ou pharmacien.',
  },
};

export const inBelgium: Translation<typeof italian.inBelgium> = {
  warnings: {
    flawedPrescription:
      'ses données dans le dossier enfreignent les règles : comparez avec la preuve papier.',
    noPatient: 'Une prescription exige son patient : scannez ou tapez le NISS.',
    notSubstitutable: 'Le médecin a interdit la substitution : délivrez le produit prescrit.',
    outsidePrescription: 'sur aucune prescription.',
  },
  unreadable: {
    'not-a-code':
      'Ce n’est ni un NISS, ni le code d’une prescription ou d’une boîte. Réessayez, ou cherchez par nom.',
    'patient-check': 'Un chiffre du NISS est erroné. Comparez avec la carte d’identité.',
    'patient-birth-date':
      'Le NISS contient une date de naissance impossible. Comparez avec la carte d’identité.',
    'gtin-check': 'Le code produit a été mal lu. Scannez à nouveau, ou tapez le CNK.',
    'bad-expiry':
      'La péremption du DataMatrix n’est pas une date valable. Tapez le CNK et recopiez le lot et la péremption de la boîte.',
    'bad-datamatrix':
      'Le DataMatrix est incomplet ou abîmé. Scannez à nouveau, ou tapez le CNK et recopiez le lot et la péremption de la boîte.',
  },
  pending: {
    packWithoutCode:
      'Le catalogue ne connaît pas ce GTIN. Tapez le CNK de la même boîte, ou cherchez-la par son nom.',
  },
};
