import { expect, test } from 'vitest';
import { fixedCatalog } from '../../catalog/fixed-catalog';
import { listedPack } from '../../testing/invented-packs';
import { WORDS } from '../../wording/words';
import { medicineOf } from '../medicine';
import { conflictOf } from './conflict';
import { FAMILY_IDS } from './families';
import { readAllergies, understand } from './understand';

const products = [
  listedPack('CLAVEX*12 cpr', 'Amoxicillina/acido clavulanico'),
  listedPack('TENSIL*14 cpr', 'Ramipril'),
  listedPack('TENSIL HCT*14 cpr', 'Ramipril/idroclorotiazide'),
  listedPack('LATTE DOLCE*sosp', 'Magnesio idrossido'),
  listedPack('ALLEX*10 cpr', 'Fexofenadina/N.D.'),
  listedPack('NOVEX*28 cpr', 'Provossifene cloridrato'),
];
const { named } = fixedCatalog([{ kind: 'classe-a', listDate: null, products }]);
const noLists = async () => [];
const understood = (name: string, find = named) => understand({ kind: 'ingredient', name }, find);

test.each([
  ['clavex', 'Amoxicillina', 'holds'],
  ['Clavex 1 g cpr', 'Amoxicillina triidrata', 'holds'],
  ['Tensil', 'Idroclorotiazide', 'clear'],
  ['Tensil HCT', 'Idroclorotiazide', 'holds'],
  ['Co-Efferalgan', 'Codeina', 'holds'],
  ['aspirina', 'Clopidogrel/acido acetilsalicilico', 'holds'],
  ['Allergia alla penicillina (rash)', 'Benzilpenicillina benzatinica', 'holds'],
  ['β-lattamici', 'Ceftriaxone', 'holds'],
  ['F.A.N.S.', 'Ibuprofene', 'holds'],
  ['A.S.A', 'Acido acetilsalicilico', 'holds'],
  ['fluorouracile', 'Capecitabina', 'holds'],
  ['AINS', 'Rosuvastatina/acido acetilsalicilico', 'holds'],
  ['ibuprofene', 'Dexibuprofene', 'holds'],
  ['provossifene', 'PROVOXIFENE', 'holds'],
  ['cefalosporine', 'Cefprovina', 'holds'],
  ['c08ca', 'Perindopril/amlodipina', 'holds'],
  ['amoxicillina', 'Piperacillina', 'sibling'],
  ['aspirina', 'Ketoprofene', 'sibling'],
  ['penicillina', 'Cefixima', 'related'],
  ['ceftriaxone', 'Cefixima', 'related'],
  ['penicillina', 'Penicillamina', 'clear'],
  ['FANS', 'Glucosamina', 'clear'],
  ['FANS', 'Insulina glargine', 'clear'],
  ['statine', 'Nistatina', 'clear'],
  ['sulfamidici', 'Morfina solfato', 'clear'],
  ['morfina', 'Apomorfina', 'clear'],
  ['insulina glargine', 'Insulina aspart', 'clear'],
  ['FANS', 'Provossifene', 'unknown'],
  ['amoxicillina', null, 'unknown'],
])('an allergy to "%s", and a pack of %s: %s', async (typed, ingredient, kind) => {
  const allergy = await understood(typed);
  expect(allergy.unread).toEqual([]);
  expect(conflictOf(medicineOf(listedPack('PROVA*20 cpr', ingredient)), allergy).kind).toBe(kind);
});

test.each([
  ['lattosio', ['lattosio']],
  ['amoxicillina lattice', ['lattice']],
  ['latte', ['latte']],
  ['acido', ['acido']],
  ['X.Y.Z.', ['xyz']],
  ['f a n s', ['f', 'a', 'n', 's']],
  ['B99', ['b99']],
])('"%s" is told as not understood', async (typed, unread) => {
  expect((await understood(typed)).unread).toEqual(unread);
});

test.each([
  ['amlodipna', 'Amlodipina'],
  ['penicllina', 'Amoxicillina'],
  ['augmetin', 'Amoxicillina'],
])('the slip "%s" is told, and still stops %s', async (typed, ingredient) => {
  const allergy = await understood(typed);
  expect(allergy.unread).toEqual([typed]);
  expect(conflictOf(medicineOf(listedPack('PROVA', ingredient)), allergy).kind).toBe('holds');
});

test('a list is split, a class is stored by its name, and a brand outlives its list', async () => {
  const entries = await readAllergies(' penicillina, Clavex; c08ca, ?', WORDS.it.it.classes, named);
  expect(entries).toMatchObject([
    { kind: 'class', atc: 'J01C', name: 'Penicilline' },
    { kind: 'ingredient', name: 'Clavex' },
    { kind: 'class', atc: 'C08CA', name: 'C08CA' },
  ]);
  expect(await understand(entries[1]!, noLists)).toMatchObject({ unread: [], substances: { length: 2 } });
  expect((await understood('Clavex', noLists)).unread).toEqual(['clavex']);
});

test.each(Object.keys(WORDS))(
  'each class is understood by its name in %s, as that class alone',
  async (language) => {
    const read = await Promise.all(
      FAMILY_IDS.map((id) => understood(WORDS[language].it.classes[id], noLists)),
    );
    expect(read.map(({ families, unread, substances }) => [...families, ...unread, ...substances])).toEqual(
      FAMILY_IDS.map((id) => [id]),
    );
  },
);

test.each([
  [{ kind: 'class', atc: 'B01AC06', name: 'FANS' }, 'Ketoprofene', 'holds'],
  [{ kind: 'class', atc: 'C10B', name: 'Statine' }, 'Acido bempedoico/ezetimibe', 'clear'],
  [{ kind: 'class', atc: 'J01D', name: 'Cefalosporine e carbapenemi' }, 'Meropenem', 'holds'],
  [{ kind: 'class', atc: 'B01AC06', name: 'Aspirina antiaggregante' }, 'Acido acetilsalicilico', 'holds'],
  [{ kind: 'class', atc: 'M02AA', name: 'FANS topici' }, 'Diclofenac', 'holds'],
  [{ kind: 'ingredient', name: 'Clavex' }, 'Amoxicillina', 'holds'],
])('%j, as format 1 stored it, and %s: %s', async (stored, ingredient, kind) => {
  const allergy = await understand(stored, named);
  expect(allergy.unread).toEqual([]);
  expect(conflictOf(medicineOf(listedPack('PROVA', ingredient)), allergy).kind).toBe(kind);
});
