import { verdict } from '../../../core/wording/nl/verdict';
import type { paper as italian } from '../it/paper';
import type { Translation } from '../../../core/wording/translation';

export const paper: Translation<typeof italian> = {
  open: 'Afdrukken…',
  title: 'Afdrukken voor de patiënt',
  print: 'Afdrukken',
  preview: 'Voorbeeld',
  document: 'Document',
  kinds: {
    labels: 'Etiketten',
    receipt: 'Afleverbewijs',
    schedule: 'Medicatieschema',
  },
  sizes: {
    labels: '89 × 36 mm, één per lijn',
    receipt: 'A4-blad',
    schedule: 'A4-blad',
  },
  include: 'Op te nemen geneesmiddelen',
  nothing: 'Geen geneesmiddel om af te drukken.',
  reversed: 'De aflevering is geannuleerd en kan niet worden afgedrukt.',
  times: verdict.times,
  twice: 'Twee geneesmiddelen hebben dezelfde werkzame stof: ga na of beide genomen moeten worden.',
  tooLong: 'Lange instructies: lees het medicatieschema.',
  lot: 'Lot {{lot}}',
  expiry: 'Exp. {{date}}',
  receipt: {
    notFiscal: 'Dit is geen fiscaal bewijs en geldt niet voor belastingaftrek. De bedragen zijn ramingen.',
    handedOver: 'Afgeleverd op {{when}}',
    corrected: 'Bijgewerkt na een correctie',
    collectedBy: 'Afgehaald door {{name}}',
    exemption: 'Vrijstelling {{code}}',
    reason: 'Kost en reden',
    amount: 'Bedrag',
    owed: 'Op {{date}} nog af te halen',
  },
  schedule: {
    asOf: 'Stand op {{date}}',
    instructions: 'Instructies',
    collected: 'Afgehaald op {{date}}',
    allergies: 'Allergieën: {{names}}',
    note: 'Dit schema vermeldt de geneesmiddelen die de apotheek kent en kan onvolledig zijn. Zei uw arts iets anders, volg dan uw arts.',
  },
};
