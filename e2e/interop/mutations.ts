import fc from 'fast-check';
import { project } from '../../core/countries/italy/bundle';
import { UNKNOWN } from '../../core/dossier/transaction';
import { anyRecord } from '../../core/testing/any-visit';
import { visitKinds } from '../../core/testing/visit-kinds';
import { EDITIONS_OF, type EditionId } from '../../profiles/editions';

export interface Mutant {
  name: string;
  edition: EditionId;
  resource: unknown;
}

/** A value in a Bundle, and where it hangs. */
interface Place {
  path: string;
  parent: any;
  key: string;
  value: unknown;
}

function placesIn(parent: object, path: string): Place[] {
  return Object.entries(parent).flatMap(([key, value]) => {
    const here = Array.isArray(parent)
      ? `${path}[${value?.resource?.resourceType ?? key}]`
      : `${path}.${key}`;
    return [{ path: here, parent, key, value }, ...(typeof value === 'object' ? placesIn(value, here) : [])];
  });
}

const TEXTS = [
  '',
  ' ',
  'x',
  'two  words',
  '0',
  '2025-02-30',
  '2025-03',
  '2025-03-03T10:00',
  'http://a.example/b',
];

const isText = ({ value }: Place): boolean => typeof value === 'string';
const isMember = ({ parent }: Place): boolean => !Array.isArray(parent);
const isObject = ({ value }: Place): boolean => typeof value === 'object' && !Array.isArray(value);

type Pick = <T>(among: readonly T[]) => T;
type Change = (place: Place, pick: Pick, all: Place[]) => void;

const becomes =
  (value: (...context: Parameters<Change>) => unknown): Change =>
  (place, pick, all) => {
    place.parent[place.key] = value(place, pick, all);
  };

const remove: Change = ({ parent, key }) => {
  if (Array.isArray(parent)) parent.splice(Number(key), 1);
  else Reflect.deleteProperty(parent, key);
};

const markUnknown: Change = (place, ...rest) => {
  if (isObject(place)) return becomes(() => UNKNOWN)(place, ...rest);
  remove(place, ...rest);
  place.parent[`_${place.key}`] = UNKNOWN;
};

const sameMember = (place: Place, all: Place[]): Place[] =>
  all.filter(({ key, value }) => key === place.key && value !== place.value);

/** Each is a mistake that software makes, and none knows which rule it will break, if any. */
const MUTATIONS: [name: string, applies: (place: Place, all: Place[]) => boolean, change: Change][] = [
  ['remove', isMember, remove],
  ['remove', (place) => !isText(place), remove],
  ['repeat', (place) => !isMember(place), ({ parent, value }) => parent.push(value)],
  ['mark unknown', (place) => isObject(place) || (isMember(place) && isText(place)), markUnknown],
  ['other text in', isText, becomes((_, pick) => pick(TEXTS))],
  [
    'misspell',
    isText,
    becomes(({ value }, pick) => pick([`${value}x`, `${value} `, `${value}`.toUpperCase()])),
  ],
  [
    'other number in',
    ({ value }) => typeof value === 'number',
    becomes((_, pick) => pick([0, -1, 1.5, 1e21])),
  ],
  ['other type in', () => true, becomes(({ value }, pick) => pick([null, true, 7, 'x', {}, [], [value]]))],
  ['unknown member in', isObject, becomes(({ value }) => ({ ...(value as object), colour: 'red' }))],
  [
    "another's value in",
    (place, all) => isMember(place) && sameMember(place, all).length > 0,
    becomes((place, pick, all) => structuredClone(pick(sameMember(place, all)).value)),
  ],
];

/** Bundles of ours with one change each, the same for the same seed. */
export function mutants(seed: number, count: number): Mutant[] {
  const anyMutant = fc
    .tuple(
      fc.oneof(fc.constantFrom(...visitKinds().map(({ record }) => record)), anyRecord),
      fc.constantFrom(...EDITIONS_OF.it),
      fc.infiniteStream(fc.nat()),
    )
    .map(([record, edition, numbers]): Mutant => {
      const pick: Pick = (among) => among[numbers.next().value % among.length]!;
      const resource = project(record, edition).bundle;
      const all = placesIn(resource, 'Bundle');
      const [name, applies, change] = pick(MUTATIONS);
      const place = pick(all.filter((each) => applies(each, all)));
      change(place, pick, all);
      return { name: `${name} ${place.path}`, edition, resource };
    });
  return fc.sample(anyMutant, { seed, numRuns: count, unbiased: true });
}
