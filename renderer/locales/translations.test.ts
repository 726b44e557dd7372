import { describe, expect, test } from 'vitest';
import { LANGUAGES, type Language } from '../../core/wording/languages';
import { WORDS } from '../../core/wording/words';

type Texts = Map<string, string>;

const flatten = (node: unknown, path: string[] = []): [string, string][] =>
  typeof node === 'string'
    ? [[path.join('.'), node]]
    : Object.entries(node as object).flatMap(([key, child]) => flatten(child, [...path, key]));

/** Each folder is a language, whose index exports its namespaces as one object. */
const languages = new Map<string, Texts>(
  Object.entries(import.meta.glob<object>('./*/index.ts', { eager: true })).map(([path, exported]) => {
    const language = path.split('/')[1] as Language;
    return [language, new Map(flatten({ ...Object.values(exported)[0], verdict: WORDS[language].it }))];
  }),
);
const source = languages.get('it')!;

/** Names, and terms that are rightly the same in more than one language. */
const SHARED = ['Lista di trasparenza', 'Codice fiscale'];

/** A language may have plural forms that Italian lacks. */
const sourceKey = (key: string): string =>
  source.has(key) ? key : key.replace(/_(zero|two|few|many)$/, '_other');

/** A singular may spell its count out. */
const placeholders = (key: string, text: string): string[] =>
  [...new Set(text.match(/{{.*?}}|<\/?\w+\/?>/g))]
    .filter((each) => !key.endsWith('_one') || each !== '{{count}}')
    .sort();

/** Two words or more, apart from placeholders, acronyms and addresses. */
const isPhrase = (text: string): boolean =>
  (text.replace(/{{.*?}}|\S+:\/\/\S*/g, '').match(/\p{L}\p{Ll}{2,}/gu) ?? []).length >= 2;

test('every language that has texts can be chosen', () => {
  expect([...languages.keys()].sort()).toEqual(Object.keys(LANGUAGES).sort());
});

describe.each([...languages])('%s', (language, texts) => {
  test('has every key and no other, none of them empty', () => {
    expect([...source.keys()].filter((key) => !texts.get(key)?.trim())).toEqual([]);
    expect([...texts].filter(([key, text]) => !source.has(sourceKey(key)) || !text.trim())).toEqual([]);
  });

  test('has the same placeholders', () => {
    const differing = [...texts].filter(
      ([key, text]) =>
        placeholders(key, text).join() !== placeholders(key, source.get(sourceKey(key)) ?? '').join(),
    );
    expect(differing).toEqual([]);
  });

  test('shares no phrase with another language', () => {
    const others = [...languages].filter(([other]) => other !== language);
    const copied = [...texts].filter(
      ([key, text]) =>
        isPhrase(text) && !SHARED.includes(text) && others.some(([, theirs]) => theirs.get(key) === text),
    );
    expect(copied).toEqual([]);
  });
});
