import { createInstance } from 'i18next';
import { expect, test } from 'vitest';
import { ITALIAN_WORDS } from './italian-words';
import { languageOf, LANGUAGES, LOCALES, type Language } from '../../core/wording/languages';
import { loadTexts, textsFor } from './texts';
import { WORDS } from '../../core/wording/words';

const languages = Object.keys(LANGUAGES) as Language[];
await Promise.all(languages.map(loadTexts));

/** Texts behind something that Belgium does not offer. */
const NEVER_SHOWN_IN_BELGIUM = [
  /exempt/i,
  /ticket/i,
  /\.(plans?|byPlan|fromPlan|planLapsed|planOtherDrug|plan-needed)\b/,
  /^counter\.(chargeReasons|other\.foreign)/,
  /^verdict\.(fixes\.period|warnings\.listForbids|unreadable\.pack-check)/,
  /^register\.overridden\.listForbids/,
  /^settings\.pharmacy\.region/,
  /^(reports\.exits|verdict\.warnings\.(controlled|hospitalClass))/,
  /^catalog\.(update|import\.failingCheckDigit|product\.(notListed|referenceUnknown|ssnClass)|supply\.RMR)/,
  /^catalog\.importErrors\.(offline|no-answer|untrusted|proxy-refused|moved|http-status|other-list)/,
  // Only to say what is wrong with an Italian list.
  /^catalog\.(kinds|importErrors\.(month-first|unknown-class)|rowProblems\.(no-code|bad-code|rounded-code|check-digit))/,
];

const leaves = (node: unknown, path = ''): [string, string][] =>
  typeof node === 'string'
    ? [[path, node]]
    : Object.entries(node as object).flatMap(([key, child]) => leaves(child, path ? `${path}.${key}` : key));

const allTexts = (language: Language, country: 'it' | 'be') =>
  leaves({ ...textsFor(country)[language], verdict: WORDS[language][country] });

test.each(languages)('no Belgian text in %s speaks of Italy', (language) => {
  const italian = allTexts(language, 'be').filter(
    ([key, text]) => ITALIAN_WORDS.test(text) && !NEVER_SHOWN_IN_BELGIUM.some((each) => each.test(key)),
  );
  expect(italian).toEqual([]);
});

test('rewording for Belgium leaves the other texts, and those of Italy, as they are', () => {
  expect(textsFor('be').en?.counter).toMatchObject({ packCode: 'CNK {{code}}', fields: { lot: 'Lot' } });
  expect(textsFor('it').en?.counter).toMatchObject({ packCode: 'AIC {{code}}' });
});

test.each([
  ['fr', 0, '0 boîte'],
  ['fr', 1, '1 boîte'],
  ['fr', 2, '2 boîtes'],
  ['fr', 1_000_000, '1000000 boîtes'],
  ['it', 1_000_000, '1000000 confezioni'],
  ['nl', 0, '0 verpakkingen'],
  ['nl', 1, '1 verpakking'],
] as const)('%s counts %i packs', async (language, count, text) => {
  const t = await createInstance().init({ lng: LOCALES[language], resources: textsFor('be') });
  expect(t('counter:packs', { count })).toBe(text);
});

test('a French singular shows its count, which may be 0', () => {
  const texts = new Map(leaves(textsFor('be').fr));
  const spelt = [...texts].filter(
    ([key, text]) =>
      key.endsWith('_one') &&
      texts.get(key.replace(/one$/, 'other'))?.includes('{{count}}') &&
      !text.includes('{{count}}'),
  );
  expect(spelt).toEqual([]);
});

test('French punctuation has its narrow no-break space', () => {
  const tight = /[^\u202f]([:;?!](\s|$)|»)|«[^\u202f]/;
  const texts = [...allTexts('fr', 'it'), ...allTexts('fr', 'be')];
  expect(texts.filter(([, text]) => tight.test(text))).toEqual([]);
});

test('the computer’s language is taken whatever its country, if Banco has it', () => {
  expect(['nl-BE', 'fr', 'it-CH', 'de-BE', 'fry'].map(languageOf)).toEqual([
    'nl',
    'fr',
    'it',
    undefined,
    undefined,
  ]);
});
