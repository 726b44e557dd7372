import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { CLASS_A_LINES, CLASS_H_LINES, TRANSPARENCY_LINES } from './list-fixtures';
import { readList, sizeProblem, type ListReading } from './read-list';
import type { Cell } from './reading/table';

const [HEADER, PROVASC, , , TESTEC] = TRANSPARENCY_LINES as [string, string, string, string, string];
const CELLS = Papa.parse<string[]>(TRANSPARENCY_LINES.join('\n'), { delimiter: ';' }).data;
const csv = (...lines: string[]): Uint8Array => strToU8(lines.join('\r\n'));

async function read(bytes: Uint8Array, name = 'lista.csv'): Promise<ListReading> {
  const result = await readList(bytes, name);
  if (!result.ok) throw new Error(JSON.stringify(result.error));
  return result.value;
}

function workbook(sheets: Record<string, Cell[][]>): Uint8Array {
  const names = Object.keys(sheets);
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const cell = (value: Cell, ref: string): string =>
    typeof value === 'number'
      ? `<c r="${ref}"><v>${value}</v></c>`
      : `<c r="${ref}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (cells: Cell[], at: number): string =>
    cells.length === 0
      ? ''
      : `<row r="${at + 1}">${cells.map((value, i) => cell(value, String.fromCharCode(65 + i) + (at + 1))).join('')}</row>`;
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${relations}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Type="${relations}/worksheet" Target="worksheets/sheet${i}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet><sheetData>${rows.map(row).join('')}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

const clean = await read(csv(...TRANSPARENCY_LINES));

describe("AIFA's lists", () => {
  it('reads the Lista di trasparenza, with its date, leading zeros and note', () => {
    expect(clean).toMatchObject({ dateSource: 'heading', rejected: [], missingColumns: [] });
    expect(clean.list).toMatchObject({ kind: 'trasparenza', listDate: '2026-03-15' });
    expect(clean.list.products).toMatchObject([
      {
        code: '027428010',
        pack: '"5 MG" 28 COMPRESSE',
        priceCents: 553,
        referencePriceCents: 374,
        note: null,
      },
      { code: '038548032', pack: '28 COMPRESSE; 5 MG', groupName: 'PROVINA 28 unità 5 mg', atc: 'C08CA01' },
      { code: '000307052', name: 'TESTEC', priceCents: 314780, group: '010', note: 'Non sostituibile' },
    ]);
  });

  it('does not date Classe A by the Lista di trasparenza that it cites', async () => {
    const { list } = await read(csv(...CLASS_A_LINES));
    expect(list).toMatchObject({ kind: 'classe-a', listDate: null });
    expect(list.products[0]).toMatchObject({
      name: 'PROVASC',
      pack: '28 cpr 5 mg',
      referencePriceCents: null,
    });
  });

  it.each([
    ['classe_A_2026-04-30.csv', '2026-04-30'],
    ['Classe_A_per_principio_attivo_30-04-2026 (1).csv', '2026-04-30'],
    ['classe A 30 aprile 2026.csv', '2026-04-30'],
    ['classe_A_31-04-2026.csv', null],
    ['classe_A_2026-04-30 copia del 02.05.2026.csv', null],
  ])('dates %s by its name', async (name, date) => {
    expect((await read(csv(...CLASS_A_LINES), name)).list.listDate).toBe(date);
  });

  it("does not take a price per cubic metre for the pack's", async () => {
    expect((await read(csv(...CLASS_H_LINES))).list).toMatchObject({
      kind: 'classe-h',
      products: [{ code: '035372059', group: '040', priceCents: null }],
    });
  });

  it('names the optional columns that are missing', async () => {
    const withoutNotes = Papa.unparse(CELLS.map((cells) => cells.toSpliced(10, 1)));
    expect((await read(csv(withoutNotes))).missingColumns).toEqual(['Nota']);
  });
});

describe('a list saved again', () => {
  it('is the same whatever its separator, encoding, line ends, titles and column order', async () => {
    const saving = fc.record({
      delimiter: fc.constantFrom(';', ',', '\t', '|'),
      newline: fc.constantFrom('\n', '\r\n', '\r'),
      quotes: fc.boolean(),
      order: fc.shuffledSubarray([...Array(12).keys()], { minLength: 12 }),
      titles: fc.subarray(['sep=;', 'Elenco "AIFA", stampato il 01/04/2026', '', ';;;']),
      encoding: fc.constantFrom('utf8', 'utf16le', 'latin1'),
    });
    await fc.assert(
      fc.asyncProperty(saving, async ({ order, titles, encoding, ...dialect }) => {
        const rows = CELLS.map((cells) => order.map((at) => cells[at]));
        const text = [...titles, Papa.unparse(rows, dialect), '', ''].join(dialect.newline);
        const bytes = Buffer.from(encoding === 'latin1' ? text.replaceAll('€', '\x80') : text, encoding);
        expect(await read(bytes)).toEqual(clean);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  it('is the same with reworded headings, and with its header repeated on each page', async () => {
    const header =
      'PRINCIPIO_ATTIVO;Confezione riferimento;Codice ATC;Cod. A.I.C.;Nome medicinale;CONFEZIONE;Titolare AIC;Prezzo di riferimento (€);Prezzo al pubblico 15/03/2026;Differenza;Note;Gruppo equivalenza';
    expect(await read(csv(header, ...TRANSPARENCY_LINES.slice(1, 4), header, TESTEC))).toEqual(clean);
  });

  it('is the same as a workbook with a cover sheet and numbers, and counts its rows', async () => {
    const numbers = CELLS.map((cells) =>
      cells.map((text) =>
        /^[\d.,]+( €)?$/.test(text) ? parseFloat(text.replace('.', '').replace(',', '.')) : text,
      ),
    );
    const bytes = workbook({ Note: [['Elenco']], Lista: [[], ['Titolo'], ...numbers, [], ['Fine']] });
    expect(await read(bytes, 'lista.xlsx')).toEqual({ ...clean, rejected: [{ line: 8, code: 'no-code' }] });
  });
});

describe('rejected rows', () => {
  it('carry their physical line, past titles, blank lines and breaks inside cells', async () => {
    const { rejected } = await read(
      csv(
        'Titolo',
        ...TRANSPARENCY_LINES,
        '',
        PROVASC.replace('27428010', '26851017'),
        `${TESTEC};x`,
        'Prov',
      ),
    );
    expect(rejected).toEqual([
      { line: 8, code: 'check-digit', value: '026851017' },
      { line: 9, code: 'too-many-cells' },
      { line: 10, code: 'too-few-cells' },
    ]);
  });

  it.each([
    ['never closed', TRANSPARENCY_LINES.slice(1)],
    ['closed by a later row', [TESTEC.replace('CAPSULE', 'CAPSULE"')]],
  ])('do not take the next rows with them when a quote is %s', async (_, rest) => {
    const { list, rejected } = await read(csv(HEADER, 'A;B;C;26851016;SAGGIX;"40 cpr;D;1;1;0;;H1A', ...rest));
    expect(rejected).toEqual([{ line: 2, code: 'unbalanced-quotes' }]);
    expect(list.products.at(-1)?.code).toBe('000307052');
  });

  it('keep one of two equal rows, and neither of two that disagree', async () => {
    const { list, rejected } = await read(
      csv(HEADER, PROVASC, PROVASC, TESTEC, TESTEC.replace('300', '310')),
    );
    expect(list.products.map(({ name }) => name)).toEqual(['PROVASC']);
    expect(rejected).toEqual([
      { line: 3, code: 'repeated', value: '2' },
      { line: 4, code: 'conflicting', value: '5' },
      { line: 5, code: 'conflicting', value: '4' },
    ]);
  });
});

describe('a wrong file', () => {
  it.each([
    ['empty', csv('', ' ')],
    ['pdf', csv('%PDF-1.7')],
    ['old-excel', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1)],
    ['other-spreadsheet', zipSync({ 'content.xml': csv('') })],
    ['archive', zipSync({ 'lista.csv': csv(...TRANSPARENCY_LINES) })],
    ['damaged-workbook', workbook({ Lista: CELLS }).slice(0, 300)],
    ['markup', csv('<!doctype html>')],
    ['binary', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0)],
    ['no-header', csv(PROVASC, TESTEC)],
    ['single-column', workbook({ Lista: [[HEADER], [TESTEC]] })],
    ['missing-columns', csv(HEADER.replace(';AIC', ';Altro'), PROVASC)],
    ['repeated-column', csv(`${HEADER};Prezzo Pubblico 15 Aprile 2026`, PROVASC)],
    ['unknown-class', csv('AIC;Denominazione e Confezione;Prezzo al pubblico;Codice Gruppo Equivalenza')],
    ['several-lists', workbook({ Marzo: CELLS, Aprile: CELLS })],
    ['second-header', csv(...CLASS_A_LINES, ...CLASS_H_LINES)],
    ['broken-quotes', csv(HEADER, TESTEC, ...Array<string>(60).fill('"a" b;c'))],
    ['no-rows', csv(HEADER)],
    ['all-rejected', csv(HEADER, PROVASC.replace('27428010', '2,74E+07'))],
  ])('is refused as %s', async (code, bytes) => {
    expect(await readList(bytes, 'lista.csv')).toMatchObject({ ok: false, error: { code } });
  });

  it('is refused over 250 MB, even when that is its unpacked size', async () => {
    const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': csv('<workbook/>') }, { level: 0 }));
    const unpackedSizeField = bytes.lastIndexOf('PK\x01\x02') + 24;
    bytes.writeUInt32LE(300_000_000, unpackedSizeField);
    const problem = { code: 'too-large', value: '250' };
    expect(await readList(bytes, 'lista.xlsx')).toEqual({ ok: false, error: problem });
    expect([sizeProblem(250_000_000), sizeProblem(250_000_001)]).toEqual([null, problem]);
  });
});
