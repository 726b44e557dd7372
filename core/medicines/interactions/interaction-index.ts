import { wordsOf } from '../../text/words';
import { familiesAmong, meaningfulWords } from '../allergies/class-words';
import { isMember, type FamilyId } from '../allergies/families';
import { atcsAt, type Medicine } from '../medicine';
import { readSubstances, type Substance } from '../substances/read-substances';
import { levelFor } from './level-for';
import {
  INTERACTION_LEVELS,
  type ClassMembership,
  type Grading,
  type InteractionLevel,
  type InteractionList,
  type InteractionPair,
} from './interaction-list';

/** A pair of the list that two medicines meet. */
export interface Finding extends Omit<InteractionPair, 'gradings'> {
  gradings: (Grading & { applies: boolean })[];
  /** The gravest that applies. */
  level: InteractionLevel;
  /** It rests on a medicine for the skin, eye or ear, and the source does not say that those count. */
  local: boolean;
}

export interface InteractionReport {
  /** By the places of the two medicines in the question. Findings come gravest first. */
  meetings: { one: number; other: number; findings: Finding[] }[];
  /** For each medicine, the substances on which the list is silent. */
  uncovered: string[][];
}

const ATC = /^[ABCDGHJLMNPRSV](\d\d([A-Z]([A-Z](\d\d)?)?)?)?$/;

/** ANSM's name for every medicine that is swallowed. */
const ANY_ORAL = 'medicaments administres par voie orale';

const LOCAL_SITES: readonly Medicine['site'][] = ['skin', 'eye', 'ear'];
const COUNTS_LOCAL_USE = /collyre|colliri|eye drop|voie (locale|cutan)|topical|topico/i;

const folded = (name: string): string => wordsOf(name.replace(/œ/gi, 'oe')).join(' ');

/** A file may word a substance at length: `insuline humaine d'origine porcine`. */
function keysIn(name: string): string[] {
  const substances = readSubstances(name);
  const known = substances.filter((each) => each.known);
  return (known.length > 0 ? known : substances).map(({ key }) => key);
}

function addTo<Key, T>(map: Map<Key, T[]>, key: Key, value: T): void {
  const values = map.get(key);
  if (!values) map.set(key, [value]);
  else if (!values.includes(value)) values.push(value);
}

/** A list's pairs, by the substances and ATC codes that their sides stand for. A side is called a term. */
export class InteractionIndex {
  /** Sides that stand for no substance, and so are never met. */
  readonly unmatched: string[] = [];
  private readonly termsByKey = new Map<string, string[]>();
  private readonly termsByFamily = new Map<FamilyId, string[]>();
  private readonly codes = new Set<string>();
  private readonly pairs = new Map<string, InteractionPair[]>();

  constructor({ pairs }: InteractionList, memberships: readonly ClassMembership[]) {
    const members = new Map<string, string[]>();
    for (const { substance, classes } of memberships)
      for (const key of keysIn(substance))
        for (const name of [substance, ...classes]) addTo(members, folded(name), key);

    const terms = new Map<string, string>();
    for (const name of new Set(pairs.flatMap(({ a, b }) => [a, b]))) {
      const term = ATC.test(name) ? name : folded(name);
      terms.set(name, term);
      if (term === name && ATC.test(name)) this.codes.add(name);
      else if (term !== ANY_ORAL) this.addTerm(name, term, members.get(term));
    }
    for (const pair of pairs) addTo(this.pairs, `${terms.get(pair.a)}\n${terms.get(pair.b)}`, pair);
  }

  /** The first `handedOver` medicines are checked against each other and against the rest. */
  check(medicines: readonly Medicine[], handedOver: number): InteractionReport {
    const terms = medicines.map((medicine) =>
      medicine.substances.map((each) => this.termsOf(each, medicine)),
    );
    const meetings: InteractionReport['meetings'] = [];
    for (const [one, a] of medicines.slice(0, handedOver).entries()) {
      for (const [other, b] of medicines.entries()) {
        const findings = other > one ? this.between([a, terms[one] ?? []], [b, terms[other] ?? []]) : [];
        if (findings.length > 0) meetings.push({ one, other, findings });
      }
    }
    const uncovered = medicines.map(({ substances }, at) =>
      substances.filter((_, place) => terms[at]?.[place]?.length === 0).map(({ name }) => name),
    );
    return { meetings, uncovered };
  }

  /** A name that the list does not explain is read as an allergy's is: a class, or the substances of a combination. */
  private addTerm(name: string, term: string, members: string[] | undefined): void {
    if (members) return members.forEach((key) => addTo(this.termsByKey, key, term));
    const { families, rest } = familiesAmong(meaningfulWords(name));
    const read = readSubstances(name);
    const isKnown = read.length > 0 && read.every(({ known }) => known);
    const [family] = isKnown || rest.length > 0 ? [] : families;
    if (family) return addTo(this.termsByFamily, family, term);
    if (!isKnown) this.unmatched.push(name);
    if (isKnown || read.length === 1) for (const { key } of read) addTo(this.termsByKey, key, term);
  }

  /** Where the list is silent on an isomer or a prodrug, what it says of the substance itself holds. */
  private termsOf(substance: Substance, medicine: Medicine): string[] {
    const named = this.termsByKey.get(substance.key) ?? this.termsByKey.get(substance.moiety) ?? [];
    const codes = [...atcsAt(substance, medicine.site), medicine.atc ?? ''];
    const starts = codes.flatMap((atc) => [1, 3, 4, 5, 7].map((length) => atc.slice(0, length)));
    const classes = [...this.termsByFamily].flatMap(([id, terms]) => (isMember(substance, id) ? terms : []));
    return [...named, ...classes, ...new Set(starts.filter((start) => this.codes.has(start)))];
  }

  private between([a, ofA]: [Medicine, string[][]], [b, ofB]: [Medicine, string[][]]): Finding[] {
    const holds = ({ substances }: Medicine, { moiety }: Substance): boolean =>
      substances.some((each) => each.moiety === moiety);
    const withRoute = (terms: string[] = [], { form }: Medicine): string[] =>
      form?.route === 'oral' ? [...terms, ANY_ORAL] : terms;
    const findings = new Map<string, Finding>();
    for (const [atA, x] of a.substances.entries()) {
      for (const [atB, y] of b.substances.entries()) {
        // A substance does not meet itself, nor one that it is sold with in either pack.
        if (holds(a, y) || holds(b, x)) continue;
        for (const one of withRoute(ofA[atA], a)) {
          for (const other of withRoute(ofB[atB], b)) {
            // Most pairs are listed in both directions.
            const listed = this.pairs.get(`${one}\n${other}`) ?? this.pairs.get(`${other}\n${one}`) ?? [];
            for (const [at, pair] of listed.entries()) {
              const graded = levelFor(pair, [x, y], one === ANY_ORAL || other === ANY_ORAL);
              const local =
                [a, b].some(({ site }) => LOCAL_SITES.includes(site)) &&
                !ATC.test(LOCAL_SITES.includes(a.site) ? one : other) &&
                !COUNTS_LOCAL_USE.test(JSON.stringify(pair));
              const key = JSON.stringify([graded, pair.effect ?? [[one, other].sort(), at]]);
              if (!findings.has(key)) findings.set(key, { ...pair, ...graded, local });
            }
          }
        }
      }
    }
    const rank = ({ level }: Finding): number => INTERACTION_LEVELS.indexOf(level);
    return [...findings.values()].sort((x, y) => rank(x) - rank(y));
  }
}
