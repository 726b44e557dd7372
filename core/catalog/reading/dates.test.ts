import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readList } from '../read-list';
import { readDate } from './date-cells';
import { dateIn } from './list-date';

test.each([
  'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
  'January February March April May June July August September October November December',
  'janvier février mars avril mai juin juillet août septembre octobre novembre décembre',
  'januari februari maart april mei juni juli augustus september oktober november december',
])('every month is known by name: %s', (names) => {
  names.split(' ').forEach((name, at) => {
    for (const text of [
      `Prezzo 1 ${name} 2026`,
      `1º ${name} 2026`,
      `1° ${name} 2026`,
      `lista_01${name}2026.csv`,
    ])
      expect(dateIn(text), text).toBe(`2026-${String(at + 1).padStart(2, '0')}-01`);
  });
});

test('a shortage may start on 2-ott-26', () => {
  expect(readDate('2-ott-26')).toEqual({ ok: true, value: '2026-10-02' });
});

/** One shortage, whose start is formatted as a date and whose end has lost its format. */
function workbook(properties: string, days: number): Uint8Array {
  const texts = (...cells: string[]): string =>
    cells.map((text, at) => `<c r="${'ABCD'[at]}ROW" t="inlineStr"><is><t>${text}</t></is></c>`).join('');
  const header = texts('Nome medicinale', 'Codice AIC', 'Data inizio', 'Fine presunta').replaceAll(
    'ROW',
    '1',
  );
  const row = `${texts('PROVA', '027428010').replaceAll('ROW', '2')}<c r="C2" s="1"><v>${days}</v></c><c r="D2"><v>${days + 1}</v></c>`;
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><workbookPr ${properties}/><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Type="${type}/worksheet" Target="worksheets/sheet1.xml"/><Relationship Id="b" Type="${type}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData><row r="1">${header}</row><row r="2">${row}</row></sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

test.each([
  ['date1904="1"', 44_621],
  ['date1904="true"', 44_621],
  ["date1904 = 'true'", 44_621],
  ['date1904="false"', 46_083],
  ['', 46_083],
])('a workbook with [%s] counts %i days to 2 March 2026', async (properties, days) => {
  expect(await readList(workbook(properties, days), 'carenti.xlsx')).toMatchObject({
    value: { list: { shortages: [{ start: '2026-03-02', expectedEnd: '2026-03-03' }] } },
  });
});
