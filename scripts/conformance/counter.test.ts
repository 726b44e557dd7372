import { expect, test } from 'vitest';
import { differenceIn } from './counter';

const report = {
  canConfirm: false,
  warnings: [
    { rule: 'allergy', level: 'override' },
    { rule: 'unlisted', level: 'note' },
  ],
  lines: [
    { prescription: null, dosage: null },
    { prescription: 'R1', dosage: { text: '1 compressa il Lunedì', perDay: null } },
  ],
  charges: { ticketCents: 200, differenceCents: null },
};

test.each([
  ['canConfirm', false, true],
  ['quiet', false, true],
  ['rule', 'allergy', 'unlisted'],
  ['prescription', 'R1', null],
  ['perDay', null, 1],
  ['perDayIsNot', 1, null],
  ['dosageSays', 'luned', 'marted'],
  ['ticketCents', 200, 0],
  ['differenceIsNot', 0, null],
])('%s can pass and can fail', (member, met, missed) => {
  expect(differenceIn({ [member]: met }, report)).toBeNull();
  expect(differenceIn({ [member]: missed }, report)).toEqual(expect.any(String));
});

test('what is said of the last pack fails when there is none', () => {
  for (const expected of [{ prescription: null }, { perDay: null }, { perDayIsNot: 1 }])
    expect(differenceIn(expected, { ...report, lines: [] })).not.toBeNull();
});

test('an expectation that is not understood is no pass', () => {
  expect(() => differenceIn({ colour: 'green' }, report)).toThrow('colour');
});
