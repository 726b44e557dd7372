import { expect, test } from 'vitest';
import { splitVisits } from './split-visits';

const [A, B] = [{ scans: ['a'], dossier: [{ resourceType: 'Patient' }] }, { scans: ['è'] }];
const flat = (value) => JSON.stringify(value);
const pretty = (value, indent = 2) => JSON.stringify(value, null, indent);

function split(text, encoding = 'utf8') {
  const pieces = splitVisits(Buffer.from(text, encoding));
  return pieces.ok ? [...pieces.value].map(({ json }) => (json.ok ? json.value : json.error)) : pieces.error;
}

test.each([
  ['one a line', `${flat(A)}\n${flat(B)}\n`],
  ['CRLF, blank lines and no last break', `\r\n${flat(A)}\r\n  \r\n${flat(B)}`],
  ['CR alone', `${flat(A)}\r${flat(B)}\r`],
  ['indented lines', `  ${flat(A)}\n  ${flat(B)}\n`],
  ['a list', pretty([A, B])],
  ['indented files, joined', `${pretty(A)}\n${pretty(B, '\t')}\n`],
  ['files with byte-order marks, joined', `\uFEFF${pretty(A)}\n\uFEFF${flat(B)}\n`],
  ['UTF-16', `\uFEFF${flat(A)}\r\n${flat(B)}\r\n`, 'utf16le'],
  ['Windows-1252', `${flat(A)}\n${flat(B)}\n`, 'latin1'],
])('reads %s', (_, text, encoding = 'utf8') => {
  expect(split(text, encoding)).toEqual([A, B]);
});

test('reads one visit however it is laid out', () => {
  expect(split(pretty(A).replace(/^ +/gm, ''))).toEqual([A]);
});

test.each([
  ['a cut line', '{"scans": ["a"', 'line 2, column 15'],
  ['a cut list', '[', 'line 2, column 2'],
  ['words', 'visita di ieri', 'line 2, column 1'],
  ['a member given twice', '{"scans": [], "scans": []}', 'scans'],
  ['deep nesting', `{"a": ${'['.repeat(200)}`, '100'],
  [
    'an indented visit that lacks a comma',
    '{\n  "today": "2026-01-01"\n  "scans": []\n}',
    'line 4, column 3',
  ],
])('names %s, and reads the visits around it', (_, broken, cause) => {
  expect(split(`${flat(A)}\n${broken}\n ${flat(B)}`)).toEqual([A, expect.stringContaining(cause), B]);
});

test('a broken first line hides no other', () => {
  expect(split(`{"scans": [\n${flat(B)}`)).toEqual([expect.stringContaining('line 1'), B]);
  expect(split(`[\n${flat(B)}\n${flat(A)}`)).toEqual([expect.stringContaining('line 1'), B, A]);
});

test.each([
  ['', 'empty'],
  ['[]', 'no visit'],
  ['<Bundle/>', 'XML'],
  ['PK\x03\x04\x00', 'not UTF-8'],
  [pretty([A, B]).slice(0, -1), 'Broken JSON'],
  [`[\n${flat(A)},\n${flat(B)}\n`, 'Broken JSON'],
])('refuses %j as a whole', (text, cause) => {
  expect(split(text)).toEqual(expect.stringContaining(cause));
});

test("takes a scanner's bare group separator", () => {
  expect(split('{"scans": ["10A\x1d21B"]}')).toEqual([{ scans: ['10A<GS>21B'] }]);
});
