import { expect, test } from 'vitest';
import { MESSAGES } from '../validation/messages';
import { PACK_ERRORS } from '../validation/packs/pack-errors';
import { validation as english } from './en/validation';
import { validation as italian } from './it/validation';

const placeholders = (text: string) => [...new Set(text.match(/{{\w+}}/g))].sort();

test('both languages use the same parameters, and only those that the validator gives', () => {
  const given = { messages: MESSAGES, packErrors: PACK_ERRORS };
  for (const group of ['messages', 'packErrors'] as const) {
    for (const [id, source] of Object.entries(given[group])) {
      const used = placeholders((italian[group] as any)[id]);
      expect(placeholders((english[group] as any)[id]), id).toEqual(used);
      expect(placeholders(String(source)), id).toEqual(expect.arrayContaining(used));
    }
  }
});
