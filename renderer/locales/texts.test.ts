import { expect, test } from 'vitest';
import { ITALIAN_WORDS } from './italian-words';
import { textsFor } from './texts';

/** Texts behind something that Belgium does not offer. */
const NEVER_SHOWN_IN_BELGIUM = [
  /exempt/i,
  /ticket/i,
  /\.(plans?|byPlan|fromPlan|planLapsed|planOtherDrug|plan-needed)\b/,
  /^counter\.(chargeReasons|fixes\.period|other\.foreign|warnings\.listForbids)/,
  /^register\.overridden\.listForbids/,
  /^settings\.pharmacy\.region/,
  /^scanning\.reasons\.pack-check/,
  /^catalog\.(update|import\.failingCheckDigit|product\.notListed)/,
  /^catalog\.importErrors\.(offline|no-answer|untrusted|proxy-refused|moved|http-status|other-list)/,
  // Only to say what is wrong with an Italian list.
  /^catalog\.(kinds|importErrors\.(month-first|unknown-class)|rowProblems\.(no-code|bad-code|rounded-code|check-digit))/,
];

const leaves = (node: unknown, path = ''): [string, string][] =>
  typeof node === 'string'
    ? [[path, node]]
    : Object.entries(node as object).flatMap(([key, child]) => leaves(child, path ? `${path}.${key}` : key));

test.each(Object.keys(textsFor('be')))('no Belgian text in %s speaks of Italy', (language) => {
  const italian = leaves(textsFor('be')[language]).filter(
    ([key, text]) => ITALIAN_WORDS.test(text) && !NEVER_SHOWN_IN_BELGIUM.some((each) => each.test(key)),
  );
  expect(italian).toEqual([]);
});

test('rewording for Belgium leaves the other texts, and those of Italy, as they are', () => {
  expect(textsFor('be').en?.counter).toMatchObject({ packCode: 'CNK {{code}}', fields: { lot: 'Lot' } });
  expect(textsFor('it').en?.counter).toMatchObject({ packCode: 'AIC {{code}}' });
});
