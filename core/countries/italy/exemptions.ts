import { beginsWordsOf } from '../../text/words';
import type { ExemptionKind } from '../../counter/country';

type Meaning = [it: string, en: string];

const MEANINGS: Record<string, Meaning> = {
  E01: ['Reddito: meno di 6 o più di 65 anni', 'Income: under 6 or over 65'],
  E02: ['Reddito: disoccupati e familiari a carico', 'Income: unemployed, and their dependants'],
  E03: ['Reddito: assegno o pensione sociale', 'Income: social pension'],
  E04: ['Reddito: pensione al minimo', 'Income: minimum pension'],
  '007': ['Patologia cronica: asma', 'Chronic disease: asthma'],
  '013': ['Patologia cronica: diabete mellito', 'Chronic disease: diabetes mellitus'],
  '017': ['Patologia cronica: epilessia', 'Chronic disease: epilepsy'],
  '019': ['Patologia cronica: glaucoma', 'Chronic disease: glaucoma'],
  '021': ['Patologia cronica: insufficienza cardiaca', 'Chronic disease: heart failure'],
  '023': ['Patologia cronica: insufficienza renale', 'Chronic disease: kidney failure'],
  '025': [
    'Patologia cronica: ipercolesterolemia familiare',
    'Chronic disease: familial hypercholesterolaemia',
  ],
  '027': ['Patologia cronica: ipotiroidismo', 'Chronic disease: hypothyroidism'],
  '048': ['Patologia cronica: neoplasie maligne', 'Chronic disease: cancer'],
  '0A02': [
    'Patologia cronica: cuore e circolo polmonare',
    'Chronic disease: heart and pulmonary circulation',
  ],
  '0B02': ['Patologia cronica: malattie cerebrovascolari', 'Chronic disease: cerebrovascular'],
  '0C02': ['Patologia cronica: arterie, vene e linfatici', 'Chronic disease: arteries, veins and lymphatics'],
  '0A31': ['Patologia cronica: ipertensione', 'Chronic disease: hypertension'],
  '0031': [
    "Patologia cronica: ipertensione con danno d'organo",
    'Chronic disease: hypertension with organ damage',
  ],
  R99: ['Sospetta malattia rara', 'Suspected rare disease'],
  N01: ['Danni da vaccini o trasfusioni', 'Harm from vaccines or transfusions'],
  TDL01: ['Terapia del dolore', 'Pain therapy'],
  X01: ['Stranieri indigenti', 'Destitute migrants'],
  F01: ['Detenuti', 'Prisoners'],
};

const PATHOLOGY = /^(?!000)(0[0-6]\d|070|0[ABC]02|0[A0]31)(\.[\dV.]+)?$|^R([A-Z\d]{5}|99)$/;

const numbered = (letter: string, first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, at) => letter + String(first + at).padStart(2, '0'));

const FAMILIES: { codes: string[]; meaning: Meaning }[] = [
  { codes: numbered('C', 1, 7), meaning: ['Invalidità civile', 'Civil invalidity'] },
  { codes: numbered('G', 1, 2), meaning: ['Invalidità di guerra', 'War invalidity'] },
  { codes: numbered('L', 1, 4), meaning: ['Invalidità per lavoro', 'Work invalidity'] },
  { codes: numbered('S', 1, 4), meaning: ['Invalidità per servizio', 'Service invalidity'] },
  {
    codes: numbered('V', 1, 2),
    meaning: ['Vittime del terrorismo o del dovere', 'Victims of terrorism or duty'],
  },
  { codes: [...numbered('M', 0, 41), 'M50', 'M52', 'M99'], meaning: ['Maternità', 'Maternity'] },
];

const LISTED = [...Object.keys(MEANINGS), ...FAMILIES.flatMap((family) => family.codes)];

export const isPathologyExemption = (code: string): boolean => PATHOLOGY.test(code);

export const isNationalExemption = (code: string): boolean =>
  LISTED.includes(code) || isPathologyExemption(code);

/** The few codes that the guide's own code system has. */
export const isInGuide = (code: string): boolean =>
  /^(E0[1-4]|E52|G0[12]|L0[1-4]|S0[1-3]|C0[1-6]|V01)$/.test(code);

export const isWarExemption = (code: string): boolean => /^G0[12]$/.test(code);

function meaningOf(code: string): Meaning {
  const [withoutDiagnosis = code] = code.split('.');
  const listed =
    MEANINGS[withoutDiagnosis] ?? FAMILIES.find((family) => family.codes.includes(code))?.meaning;
  if (listed) return listed;
  if (!isPathologyExemption(code)) return ['Codice regionale', 'Regional code'];
  return code.startsWith('R') ? ['Malattia rara', 'Rare disease'] : ['Patologia cronica', 'Chronic disease'];
}

export function describeExemption(code: string): ExemptionKind {
  const [it, en] = meaningOf(code);
  return { code, meaning: { it, en } };
}

export function findExemptions(text: string): ExemptionKind[] {
  const typed = text.replace(/\s/g, '').toUpperCase();
  const found = LISTED.filter(
    (code) => code !== typed && beginsWordsOf(text, [code, ...meaningOf(code)].join(' ')),
  );
  // Regions add codes of their own, so anything shaped like one is offered as typed.
  const isCode = /^(?=.*\d)[A-Z\d]{3,6}(\.[\dV.]+)?$/.test(typed);
  // It comes last unless it is a national one, since it may be only the beginning of another.
  const codes = isNationalExemption(typed) ? [typed, ...found] : [...found, ...(isCode ? [typed] : [])];
  return codes.map(describeExemption);
}
