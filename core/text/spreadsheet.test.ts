import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { codeCell, csvRow, moneyCell, textCell, type Cell } from './spreadsheet';

const read = (cells: Cell[], delimiter = ';'): string[][] =>
  Papa.parse<string[]>(csvRow(cells), { delimiter, newline: '\r\n', skipEmptyLines: true }).data;

test('codes keep their zeros, amounts have a comma, and unknown is empty', () => {
  const cells = [
    codeCell('027428010'),
    codeCell('013.250'),
    codeCell('E01'),
    moneyCell(758),
    moneyCell(null),
  ];
  expect(read(cells)).toEqual([['="027428010"', '="013.250"', 'E01', '7,58', '']]);
});

test('ordinary text is unchanged, and a lot is not taken for a number or a date', () => {
  const texts = ['Nicolò "Nino"; 0,5 mg', '28 cpr 5 mg + 12,5 mg', '0012', '12E3', '3-12'];
  expect(read(texts.map(textCell))).toEqual([[texts[0], texts[1], "'0012", "'12E3", "'3-12"]]);
});

test('no text becomes a formula or leaves its row, whichever separator the reader expects', () => {
  const unit = fc.constantFrom(...'=+-@＝ \t\r\n",;\'1A(');
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const cells = [textCell('x'), textCell(text), codeCell(`${text}A`), textCell('y')];
      expect(read(cells).map((row) => row.length)).toEqual([4]);
      for (const cell of [...read(cells), ...read(cells, ',')].flat())
        expect(cell).not.toMatch(/^\s*[=+\-@＝]/);
    }),
    { seed: 8, numRuns: 2000 },
  );
});
