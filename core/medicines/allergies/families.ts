import type { Medicine } from '../medicine';
import type { Substance } from '../substances/read-substances';
import { keyOf } from '../substances/substance-key';

// Model-labelled: docs/checks.md lists what follows from this table.

interface Family {
  /** How people write it, in four languages. Spelling is folded, so one form stands for those that sound alike. */
  said: string;
  /** The first is the one that is shown. A substance is a member by any of its codes, whatever the pack's route. */
  atcs: readonly string[];
  /** Members that ATC files elsewhere, and substances that it files here without their being members. */
  also?: string;
  except?: string;
  /** How the international names of its members go, for those that Banco's table lacks. */
  stem?: RegExp;
  /** What an allergy to one member means for the others: a reason is needed, or a notice is given. */
  siblings?: 'reason' | 'notice';
}

export const FAMILIES = {
  penicillins: {
    said: 'penicillina, penicillins, penicillinen, pcn, penicillinici, aminopenicilline',
    atcs: ['J01C'],
    except: 'sulbactam, tazobactam, acido clavulanico',
    stem: /cilin/,
    siblings: 'reason',
  },
  nsaids: {
    said: `fans, ains, nsaid, nsaids, nsaid s, antinfiammatori non steroidei, antiinfiammatori non steroidei,
      anti inflammatoires non steroidiens, antinfiammatori, antiinfiammatori, anti infiammatori, anti inflammatoires,
      anti inflammatories, ontstekingsremmers`,
    atcs: ['M01A', 'M02AA', 'N02BA', 'S01BC'],
    also: 'indobufene',
    except: 'glucosamina, condroitina, diacereina',
    stem: /(profen|fenac|osicam|cosib)$/,
    siblings: 'reason',
  },
  cephalosporins: {
    said: 'cefalosporine, cephalosporins, cefalosporinen',
    atcs: ['J01DB', 'J01DC', 'J01DD', 'J01DE', 'J01DI'],
    stem: /^cef/,
    siblings: 'notice',
  },
  carbapenems: { said: 'carbapenemi, carbapenems', atcs: ['J01DH'], stem: /penem$/, siblings: 'notice' },
  betaLactams: {
    said: 'betalattamici, beta lattamici, b lattamici, betalattami, beta lattami, betalactamines, beta lactamines, betalactams, beta lactams',
    atcs: ['J01C', 'J01D'],
    stem: /cilin|^cef|penem$/,
  },
  macrolides: { said: 'macrolidi, macroliden', atcs: ['J01FA'], stem: /tromicin$/, siblings: 'notice' },
  quinolones: {
    said: 'chinoloni, chinolonici, chinolonen, fluorochinoloni, fluorochinolonici, fluorochinolonen',
    atcs: ['J01M', 'S01AE'],
    stem: /osacin$/,
    siblings: 'reason',
  },
  sulfonamides: {
    said: 'sulfamidici, sulfamidi, sulfamiden, sulfonamidi, sulfonamiden, sulfa',
    atcs: ['J01E', 'D06BA', 'S01AB'],
    also: 'sulfasalazina',
    except: 'trimetoprim',
    stem: /^sulfa/,
    siblings: 'reason',
  },
  tetracyclines: { said: 'tetracicline, cyclines', atcs: ['J01A'], stem: /ciclin$/, siblings: 'notice' },
  aminoglycosides: {
    said: 'aminoglicosidi, aminoglycosiden, aminosides',
    atcs: ['J01G'],
    also: 'neomicina, paromomicina',
    siblings: 'notice',
  },
  glycopeptides: { said: 'glicopeptidi, glycopeptiden', atcs: ['J01XA'], siblings: 'notice' },
  lincosamides: { said: 'lincosamidi, lincosamiden', atcs: ['J01FF'], siblings: 'notice' },
  rifamycins: { said: 'rifamicine, rifamycins', atcs: ['J04AB'], also: 'rifaximina', siblings: 'notice' },
  antibiotics: {
    said: 'antibiotici, antibiotica, antibiotics',
    atcs: ['J01', 'J04AB', 'D06A', 'S01AA', 'A07AA'],
    except: 'nistatina',
  },
  azoles: {
    said: 'azoli, azolici, azolen, imidazolici, triazoli',
    atcs: ['J02AC', 'D01AC'],
    stem: /conasol$/,
  },
  salicylates: {
    said: 'salicilati, salicylaten, salicyles',
    atcs: ['N02BA', 'A07EC'],
    also: 'acido salicilico, acido aminosalicilico',
    stem: /salicil/,
    siblings: 'notice',
  },
  pyrazolones: { said: 'pirazoloni, pirazolonici, pyrazolonen', atcs: ['N02BB'], siblings: 'notice' },
  opioids: {
    said: 'oppioidi, oppiacei, opioids, opioiden, opiates, opiaces, opiaten, morphiniques',
    atcs: ['N02A', 'N01AH', 'N07BC'],
    also: 'codeina, folcodina',
  },
  morphinans: {
    said: 'morfinani, morphinans, morfinanen',
    atcs: ['N02AA'],
    also: 'codeina, buprenorfina',
    siblings: 'notice',
  },
  aceInhibitors: {
    said: 'ace inibitori, aceinibitori, ace inhibitors, ace inhibitor, ace remmers, ace remmer, ieca, iec, acei, ace',
    atcs: ['C09A'],
    stem: /pril$/,
    siblings: 'reason',
  },
  sartans: { said: 'sartani, sartans, sartanen, sartanici', atcs: ['C09C'], stem: /sartan$/ },
  statins: { said: 'statine, statins', atcs: ['C10AA'], stem: /vastatin$/ },
  betaBlockers: {
    said: 'betabloccanti, beta bloccanti, betablockers, beta blockers, betabloquants, beta bloquants, betablokkers',
    atcs: ['C07A', 'S01ED'],
    stem: /olol$/,
  },
  calciumBlockers: {
    said: 'calcioantagonisti, calcio antagonisti, diidropiridine, calcium channel blockers, antagonistes calciques, calciumantagonisten',
    atcs: ['C08'],
    stem: /dipin$/,
  },
  thiazides: {
    said: 'tiazidici, tiazidi, thiaziden, diuretici tiazidici',
    atcs: ['C03A', 'C03B'],
    stem: /tiasid$/,
  },
  heparins: {
    said: 'eparine, heparins, ebpm, hbpm, lmwh',
    atcs: ['B01AB'],
    except: 'antitrombina iii',
    stem: /parin$/,
    siblings: 'notice',
  },
  insulins: { said: 'insuline, insulins', atcs: ['A10A'], stem: /insulin/ },
  pumpInhibitors: {
    said: 'ipp, ppi, ppis, inibitori pompa protonica, inibitori pompa, proton pump inhibitors, protonpompremmers',
    atcs: ['A02BC'],
  },
  corticosteroids: {
    said: 'cortisonici, corticosteroidi, corticosteroids, corticosteroiden, corticoides, steroidi, cortisone',
    atcs: ['H02A', 'D07A', 'R03BA', 'R01AD', 'S01BA', 'A07EA'],
  },
  benzodiazepines: {
    said: 'benzodiazepine, benzodiazepinen, bdz',
    atcs: ['N05BA', 'N05CD', 'N03AE'],
    stem: /as(epam|olam)$/,
  },
  aromaticAnticonvulsants: {
    said: 'antiepilettici aromatici, aromatic anticonvulsants, antiepileptiques aromatiques, aromatische anti epileptica',
    atcs: ['N03AF', 'N03AA', 'N03AB'],
    except: 'rufinamide',
    siblings: 'notice',
  },
  localAnaesthetics: {
    said: 'anestetici locali, local anaesthetics, anesthesiques locaux, lokale anesthetica',
    atcs: ['N01BB', 'N01BA'],
    stem: /cain$/,
  },
  contrastMedia: {
    said: 'mezzi contrasto iodati, mezzi contrasto, mdc, iodinated contrast, contrast media, produits contraste iodes, produits contraste, contrastmiddelen',
    atcs: ['V08A'],
  },
  iodine: { said: 'iodio, iode, iodine, jodium', atcs: ['D08AG', 'V08A'], also: 'amiodarone, ioduro' },
  nitrates: { said: 'nitrati, nitraten, nitroderivati, derives nitres', atcs: ['C01DA'] },
  triptans: { said: 'triptani, triptans, triptanen', atcs: ['N02CC'], stem: /triptan$/ },
  bisphosphonates: { said: 'bifosfonati, bisfosfonati, bisfosfonaten', atcs: ['M05BA'], stem: /dronat$/ },
} as const satisfies Record<string, Family>;

export type FamilyId = keyof typeof FAMILIES;

export const FAMILY_IDS = Object.keys(FAMILIES) as FamilyId[];

export const familyOf = (id: FamilyId): Family => FAMILIES[id];

/** Each pair cross-reacts now and then, in both directions. */
const RELATED: readonly (readonly [FamilyId, FamilyId])[] = [
  ['penicillins', 'cephalosporins'],
  ['penicillins', 'carbapenems'],
  ['cephalosporins', 'carbapenems'],
  ['nsaids', 'salicylates'],
  ['nsaids', 'pyrazolones'],
];

export const relatedTo = (id: FamilyId): FamilyId[] =>
  RELATED.flatMap((pair) => (pair.includes(id) ? pair.filter((other) => other !== id) : []));

const keysIn = (names = ''): Set<string> => new Set(names.split(',').map(keyOf));

const NAMED = new Map(
  FAMILY_IDS.map((id) => [id, { also: keysIn(familyOf(id).also), except: keysIn(familyOf(id).except) }]),
);

const isUnder = (atc: string, id: FamilyId): boolean =>
  familyOf(id).atcs.some((start) => atc.startsWith(start));

export function isMember({ key, atcs, known }: Substance, id: FamilyId): boolean {
  if (NAMED.get(id)?.except.has(key)) return false;
  if (NAMED.get(id)?.also.has(key)) return true;
  return known ? atcs.some((atc) => isUnder(atc, id)) : (familyOf(id).stem?.test(key) ?? false);
}

/** The pack's own ATC code speaks only for the substances that Banco's table lacks. */
export function holdsMember({ substances, atc }: Medicine, id: FamilyId): boolean {
  if (substances.some((each) => isMember(each, id))) return true;
  const isUnderstood = substances.length > 0 && substances.every(({ known }) => known);
  return !isUnderstood && atc !== null && isUnder(atc, id);
}
