import type { Product } from '../catalog/product';

interface SampleGroup {
  group: string;
  ingredient: string;
  atc: string;
  pack: string;
  referencePriceCents: number;
  /** The brand first. */
  members: [code: string, name: string, holder: string, priceCents: number][];
}

/** Codes, groups and prices are those of AIFA's Lista di trasparenza of 15 November 2021. */
const GROUPS: SampleGroup[] = [
  {
    group: 'DOB',
    ingredient: 'Amlodipina',
    atc: 'C08CA01',
    pack: '28 cpr 5 mg',
    referencePriceCents: 374,
    members: [
      ['027428010', 'NORVASC', 'Pfizer', 553],
      ['038548032', 'AMLODIPINA TEVA', 'Teva', 374],
      ['038092019', 'AMLODIPINA DOC GENERICI', 'DOC Generici', 374],
      ['037479060', 'AMLODIPINA EG', 'EG', 374],
      ['038072043', 'AMLODIPINA SANDOZ', 'Sandoz', 374],
    ],
  },
  {
    group: 'DOA',
    ingredient: 'Amlodipina',
    atc: 'C08CA01',
    pack: '14 cpr 10 mg',
    referencePriceCents: 326,
    members: [
      ['027428022', 'NORVASC', 'Pfizer', 493],
      ['038092021', 'AMLODIPINA DOC GENERICI', 'DOC Generici', 326],
      ['037479159', 'AMLODIPINA EG', 'EG', 326],
      ['038072308', 'AMLODIPINA SANDOZ', 'Sandoz', 326],
    ],
  },
  {
    group: 'FTB',
    ingredient: 'Atorvastatina',
    atc: 'C10AA05',
    pack: '30 cpr rivestite 20 mg',
    referencePriceCents: 796,
    members: [
      ['033007042', 'TORVAST', 'Viatris', 1051],
      ['044144044', 'ATORVASTATINA EG', 'EG', 796],
      ['040497291', 'ATORVASTATINA SANDOZ GMBH', 'Sandoz', 796],
      ['040234217', 'ATORVASTATINA TEVA', 'Teva', 796],
    ],
  },
  {
    group: 'DRA',
    ingredient: 'Ramipril',
    atc: 'C09AA05',
    pack: '14 cpr 5 mg',
    referencePriceCents: 217,
    members: [
      ['027161064', 'TRIATEC', 'Sanofi', 340],
      ['037621202', 'RAMIPRIL DOC GENERICI', 'DOC Generici', 217],
      ['037439130', 'RAMIPRIL EG', 'EG', 217],
      ['037625530', 'RAMIPRIL SANDOZ', 'Sandoz', 217],
    ],
  },
  {
    group: 'CYD',
    ingredient: 'Bisoprololo',
    atc: 'C07AB07',
    pack: '28 cpr 2,5 mg',
    referencePriceCents: 259,
    members: [
      ['034953099', 'CONGESCOR', 'Merck Serono', 722],
      ['040486058', 'BISOPROLOLO MYLAN', 'Mylan', 259],
      ['038811143', 'BISOPROLOLO SANDOZ', 'Sandoz', 259],
      ['040147100', 'BISOPROLOLO TEVA', 'Teva', 259],
    ],
  },
  {
    group: '89D',
    ingredient: 'Furosemide',
    atc: 'C03CA01',
    pack: '30 cpr 25 mg',
    referencePriceCents: 146,
    members: [
      ['023993013', 'LASIX', 'Sanofi', 172],
      ['035213040', 'FUROSEMIDE DOC GENERICI', 'DOC Generici', 146],
      ['035211046', 'FUROSEMIDE MYLAN GENERICS', 'Mylan', 146],
      ['035206034', 'FUROSEMIDE TEVA GENERICS', 'Teva', 146],
    ],
  },
  {
    group: 'H4B',
    ingredient: 'Acido acetilsalicilico',
    atc: 'B01AC06',
    pack: '30 cpr gastroresistenti 100 mg',
    referencePriceCents: 141,
    members: [
      ['024840074', 'CARDIOASPIRIN', 'Bayer', 235],
      ['042179010', 'ACIDO ACETILSALICILICO DOC GENERICI', 'DOC Generici', 141],
      ['042180048', 'ACIDO ACETILSALICILICO EG', 'EG', 141],
      ['047065014', 'ACIDO ACETILSALICILICO MYLAN', 'Mylan', 141],
    ],
  },
  {
    group: 'A1A',
    ingredient: 'Metformina',
    atc: 'A10BA02',
    pack: '30 cpr rivestite 500 mg',
    referencePriceCents: 127,
    members: [
      ['017758018', 'GLUCOPHAGE', 'Bruno Farmaceutici', 181],
      ['047302017', 'METFORMINA DOC', 'DOC Generici', 127],
      ['039846023', 'METFORMINA MYLAN GENERICS', 'Mylan', 127],
      ['035195205', 'METFORMINA TEVA', 'Teva', 127],
    ],
  },
  {
    group: 'H1A',
    ingredient: 'Acarbosio',
    atc: 'A10BF01',
    pack: '40 cpr 100 mg',
    referencePriceCents: 563,
    members: [
      ['026851016', 'GLUCOBAY', 'Bayer', 804],
      ['044155024', 'ACARBOSIO DOC GENERICI', 'DOC Generici', 563],
    ],
  },
  {
    group: 'CTA',
    ingredient: 'Pantoprazolo',
    atc: 'A02BC02',
    pack: '14 cpr gastroresistenti 20 mg',
    referencePriceCents: 394,
    members: [
      ['031981044', 'PANTORC', 'Takeda', 574],
      ['043720061', 'PANTOPRAZOLO DOC', 'DOC Generici', 394],
      ['038440020', 'PANTOPRAZOLO EG', 'EG', 394],
      ['040700015', 'PANTOPRAZOLO MYLAN', 'Mylan', 394],
      ['038139034', 'PANTOPRAZOLO SANDOZ', 'Sandoz', 394],
    ],
  },
  {
    group: 'CGA',
    ingredient: 'Sertralina',
    atc: 'N06AB06',
    pack: '30 cpr rivestite 50 mg',
    referencePriceCents: 600,
    members: [
      ['027753108', 'ZOLOFT', 'Viatris', 969],
      ['036764025', 'SERTRALINA DOC GENERICI', 'DOC Generici', 600],
      ['036771057', 'SERTRALINA MYLAN GENERICS', 'Mylan', 600],
      ['036863064', 'SERTRALINA SANDOZ', 'Sandoz', 600],
    ],
  },
  {
    group: 'CJA',
    ingredient: 'Amoxicillina + acido clavulanico',
    atc: 'J01CR02',
    pack: '12 cpr rivestite 875 mg + 125 mg',
    referencePriceCents: 790,
    members: [
      ['026089019', 'AUGMENTIN', 'GlaxoSmithKline', 1020],
      ['036802015', 'AMOXICILLINA E ACIDO CLAVULANICO DOC GENERICI', 'DOC Generici', 790],
      ['036969044', 'AMOXICILLINA E ACIDO CLAVULANICO MYLAN GENERICS', 'Mylan', 790],
      ['036980047', 'AMOXICILLINA E ACIDO CLAVULANICO SANDOZ', 'Sandoz', 790],
    ],
  },
  {
    group: '95B',
    ingredient: 'Ibuprofene',
    atc: 'M01AE01',
    pack: '30 cpr rivestite 600 mg',
    referencePriceCents: 372,
    members: [
      ['022593216', 'BRUFEN', 'Mylan', 677],
      ['043109038', 'IBUPROFENE DOC', 'DOC Generici', 372],
      ['043529015', 'IBUPROFENE TEVA', 'Teva', 372],
    ],
  },
  {
    group: '33A',
    ingredient: 'Allopurinolo',
    atc: 'M04AA01',
    pack: '30 cpr 300 mg',
    referencePriceCents: 205,
    members: [
      ['021259027', 'ZYLORIC', 'Teofarma', 292],
      ['043337029', 'ALLOPURINOLO DOC GENERICI', 'DOC Generici', 205],
      ['045054057', 'ALLOPURINOLO MYLAN', 'Mylan', 205],
      ['039060292', 'ALLOPURINOLO SANDOZ', 'Sandoz', 205],
    ],
  },
];

/** No reimbursement list has these, and each pharmacy sets their price. */
const OVER_THE_COUNTER = [
  {
    code: '012745093',
    name: 'TACHIPIRINA',
    pack: '20 cpr 500 mg',
    ingredient: 'Paracetamolo',
    holder: 'Angelini',
    atc: 'N02BE01',
  },
  {
    code: '025669019',
    name: 'MOMENT',
    pack: '12 cpr rivestite 200 mg',
    ingredient: 'Ibuprofene',
    holder: 'Angelini',
    atc: 'M01AE01',
  },
  {
    code: '025669072',
    name: 'MOMENT',
    pack: '24 cpr rivestite 200 mg',
    ingredient: 'Ibuprofene',
    holder: 'Angelini',
    atc: 'M01AE01',
  },
  {
    code: '004763114',
    name: 'ASPIRINA C',
    pack: '10 cpr effervescenti 400 mg + 240 mg',
    ingredient: 'Acido acetilsalicilico + acido ascorbico',
    holder: 'Bayer',
    atc: 'N02BA51',
  },
];

/** The catalogue of practice mode. */
export const samplePacks: Product[] = [
  ...GROUPS.flatMap(({ members, ...shared }) =>
    members.map(([code, name, holder, priceCents]) => ({
      ...shared,
      code,
      name,
      holder,
      priceCents,
      groupName: `${shared.ingredient} ${shared.pack}`,
      note: null,
    })),
  ),
  ...OVER_THE_COUNTER.map((pack) => ({
    ...pack,
    supply: pack.name === 'TACHIPIRINA' ? ('SOP' as const) : ('OTC' as const),
    group: null,
    groupName: null,
    priceCents: null,
    referencePriceCents: null,
    note: null,
  })),
];
