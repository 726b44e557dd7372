import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeIssue } from '../outcome';
import { MAX_FILE_BYTES, parseFile } from './parse-file';
import { scanJson } from './scan-json';

const TEXT = '{\r\n  "name": "Niccolò"\r\n}\r\n';
const refusal = (content: string | Uint8Array) => {
  const result = parseFile(Buffer.from(content));
  return result.ok ? null : describeIssue(result.error);
};

test.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(TEXT, 'latin1')],
])('%s is read', (_, bytes) => {
  expect(parseFile(bytes)).toEqual({ ok: true, value: { name: 'Niccolò' } });
});

test.each([
  ['{\r\n  "a": 1,\r\n}', 3, 1],
  ['{\n "a": tru }', 2, 7],
  ['{"a": "b\n"}', 1, 9],
  ['{"a": [1', 1, 9],
  ['{}\n{}', 2, 1],
])('broken JSON %j gets its line and column', (text, line, column) => {
  expect(refusal(text)).toMatchObject({ id: 'jsonSyntax', params: { line, column } });
});

test.each<[string, string | Uint8Array]>([
  ['fileEmpty', ' \n'],
  ['fileIsXml', '\uFEFF<?xml version="1.0"?><Patient/>'],
  ['fileNotText', Uint8Array.of(0x50, 0x4b, 3, 4, 20, 0, 8, 8)],
  ['jsonDuplicateKey', '{"a": 1, "\\u0061": 2}'],
  ['tooDeep', '['.repeat(101) + ']'.repeat(101)],
  ['fileTooLarge', new Uint8Array(MAX_FILE_BYTES + 1)],
])('%s is named', (id, content) => {
  expect(refusal(content)?.id).toBe(id);
});

test('JSON nested exactly to the limit is read', () => {
  expect(refusal('['.repeat(100) + ']'.repeat(100))).toBeNull();
});

test('the scanner and JSON.parse agree on what is JSON', () => {
  fc.assert(
    fc.property(
      fc.json({ maxDepth: 3 }),
      fc.nat(),
      fc.constantFrom('', ...'{}[]",:\\ 0-.eu\n'),
      (json, place, mark) => {
        const at = place % json.length;
        const text = json.slice(0, at) + mark + json.slice(at + 1);
        const fault = scanJson(text);
        if (fault?.id === 'jsonSyntax') expect(() => JSON.parse(text)).toThrow();
        else if (!fault) expect(() => JSON.parse(text)).not.toThrow();
      },
    ),
    { seed: 6, numRuns: 3000 },
  );
});
