import { expect, test } from 'vitest';
import { knownSubstances } from './atc-table';
import { readSubstances } from './read-substances';

const keysOf = (text: string): string[] => readSubstances(text).map(({ key }) => key);

test.each([
  ['Idroclorotiazide', 'hydrochlorothiazide', 'hydrochloorthiazide'],
  ['Naprossene', 'NAPROXENE SODICO', 'naproxen'],
  [
    'Acido valproico',
    'Sodio valproato',
    'acide valproïque',
    'natriumvalproaat',
    'valproïnezuur',
    'sodium (valproate de)',
  ],
  ['Morfina solfato', 'Morfina cloridrato', 'chlorhydrate de morphine', 'morfinehydrochloride'],
  ['Amlodipina', 'AMLODIPINA BESILATO', 'bésilate d’amlodipine', 'amlodipinebesilaat'],
  [
    'Acido acetilsalicilico',
    'acetilsalicilato di lisina',
    'acetylsalicylzuur',
    'acetylsalicylic acid',
    'ASA',
  ],
  ['Nitroglicerina', 'trinitrine', 'glyceryl trinitrate'],
  ['Atorvastatina', 'ATORVASTATINA CALCIO TRIIDRATO', 'atorvastatinecalcium'],
  ['Ferroso solfato', 'Ferro polimaltosato', 'ijzersulfaat'],
  ['Calcio folinato', 'acide folinique', 'folinezuur'],
  [
    'Amoxicillina/acido clavulanico',
    'AMOXICILLINA TRIIDRATA + POTASSIO CLAVULANATO',
    'amoxicilline en clavulaanzuur',
  ],
  ['Ramipril + Idroclorotiazide', 'RAMIPRIL IDROCLOROTIAZIDE'],
  ['Sulfametoxazolo/trimetoprim', 'co-trimoxazol'],
  ['Calcio carbonato/colecalciferolo', 'CALCIO CARBONATO VITAMINA D3'],
])('%s is one thing under all its names', (name, ...others) => {
  expect(readSubstances(name).every(({ known }) => known)).toBe(true);
  expect(others.map(keysOf)).toEqual(others.map(() => keysOf(name)));
});

test.each([
  ['Acido folico', 'Acido folinico'],
  ['Penicillamina', 'Benzilpenicillina'],
  ['Prednisone', 'Prednisolone'],
  ['Fattore VII', 'Fattore VIII'],
  ['Insulina glargine', 'Insulina glulisina'],
  ['Sodio cloruro', 'Sodio bicarbonato'],
  ['Potassio cloruro', 'Potassio canrenoato'],
  ['Morfina', 'Apomorfina'],
])('%s is not %s', (one, other) => expect(keysOf(one)).not.toEqual(keysOf(other)));

test('a substance that the table lacks is kept, the same in each language, and marked unknown', () => {
  expect(readSubstances('Ramipril/Provossifene cloridrato')).toMatchObject([
    { known: true },
    { known: false, name: 'Provossifene cloridrato', atcs: [], key: keysOf('provoxyphène')[0] },
  ]);
});

test('every substance of the table is read back as itself, with well-formed codes', () => {
  const all = knownSubstances();
  expect(all.filter(({ name, key }) => keysOf(name).join() !== key).map(({ name }) => name)).toEqual([]);
  expect(all.flatMap(({ atcs }) => atcs).filter((atc) => !/^[A-Z]\d\d[A-Z]{2}(\d\d)?$/.test(atc))).toEqual(
    [],
  );
});
