import { describe, expect, it } from 'vitest';
import { compareLists } from './list-changes';
import { decodeList, encodeList } from './list-document';
import { REGISTER_LINES, SHORTAGE_LINES, TRANSPARENCY_LINES } from './list-fixtures';
import { MergedCatalog } from './merged-catalog';
import { availableFirst } from './shortage';
import { readDate, swappedDates } from './reading/date-cells';
import { readList, type ListReading } from './read-list';

const BETA = '038548032';
const SAGGIX = '026851016';

async function read(lines: string[], change = (text: string) => text): Promise<ListReading> {
  const reading = await readList(new TextEncoder().encode(change(lines.join('\r\n'))), 'lista.csv');
  if (!reading.ok) throw new Error(reading.error.code);
  return reading.value;
}

describe('the shortage list', () => {
  it('takes its date from its title, and keeps both shortages of one pack', async () => {
    const { list, rejected, missingColumns } = await read(SHORTAGE_LINES);
    expect([list.kind, list.listDate, rejected, missingColumns]).toEqual(['carenze', '2026-03-20', [], []]);
    expect(list.products.map(({ code }) => code)).toEqual([BETA, SAGGIX]);
    expect(list.shortages).toHaveLength(3);
    expect(list.shortages?.[0]).toEqual({
      code: BETA,
      start: '2026-03-02',
      expectedEnd: '2026-04-30',
      reason: 'Problemi produttivi',
      advice: 'Rivolgersi al medico',
      remark: 'Due canali: farmacie, ospedali',
    });
    expect(decodeList(encodeList(list))).toEqual({ ok: true, value: list });
  });

  it('marks a pack from its first day, and past the expected end for as long as it is listed', async () => {
    const catalog = new MergedCatalog([(await read(SHORTAGE_LINES)).list]);
    const short = (day: string): string[] => Object.keys(catalog.shortages([BETA, SAGGIX, '027428010'], day));
    expect(['2026-01-14', '2026-03-01', '2026-03-02', '2026-05-01'].map(short)).toEqual([
      [],
      [SAGGIX],
      [BETA, SAGGIX],
      [BETA, SAGGIX],
    ]);
    expect(catalog.shortages([SAGGIX], '2026-05-01')[SAGGIX]?.reason).toBe('Elevata richiesta');
  });

  it('changes no price, and puts the available equivalent first', async () => {
    const prices = (await read(TRANSPARENCY_LINES)).list;
    const catalog = new MergedCatalog([(await read(SHORTAGE_LINES)).list, prices]);
    const group = catalog.equivalents('DOB');
    expect(group).toEqual(new MergedCatalog([prices]).equivalents('DOB'));
    const offered = availableFirst(group, catalog.shortages([BETA], '2026-03-20'));
    expect([group[0]?.code, ...offered.map(({ code }) => code)]).toEqual([BETA, '027428010', BETA]);
  });

  it('shows a postponed end as a change', async () => {
    const next = await read(SHORTAGE_LINES, (text) => text.replace('30/04/2026', '30/06/2026'));
    expect(compareLists((await read(SHORTAGE_LINES)).list, next.list)).toMatchObject({
      counts: { added: 0, removed: 0, revised: 1 },
      revised: [{ code: BETA }],
    });
  });

  it.each(['2/3/26', '02-03-2026', '2026-03-02', '02/03/2026 00:00', '2 marzo 2026', '02-mar-26', 46083])(
    'reads %s as 2 March 2026',
    (cell) => expect(readDate(cell)).toEqual({ ok: true, value: '2026-03-02' }),
  );

  it.each(['31/02/2026', '########', 2026])('rejects the row whose date is %s', async (cell) => {
    const { rejected } = await read(SHORTAGE_LINES, (text) => text.replace('02/03/2026', String(cell)));
    expect(rejected).toEqual([{ line: 4, code: 'bad-date', value: String(cell) }]);
  });

  it('is refused when a spreadsheet has swapped days and months', async () => {
    const american = (text: string): string => text.replace(/;(\d\d)\/(\d\d)\//g, ';$2/$1/');
    await expect(read(SHORTAGE_LINES, american)).rejects.toThrow('month-first');
    const converted = Array<string>(8).fill('2026-02-03');
    expect(swappedDates([...converted, '30/04/2026'])).toEqual({ code: 'month-first' });
    expect(swappedDates([...converted, '2026-04-30'])).toBeNull();
  });
});

describe('the pack register', () => {
  it('names packs without pricing them, and notes one that is not authorised', async () => {
    const { list, rejected } = await read(REGISTER_LINES);
    expect([list.kind, rejected]).toEqual(['confezioni', []]);
    expect(list.products).toMatchObject([
      { name: 'PROVASC', pack: '5 MG COMPRESSE- 28 COMPRESSE', holder: 'ALFA S.P.A.', note: null },
      { ingredient: 'SAGGIOLO', atc: 'A10BF01', priceCents: null },
      { note: 'Stato amministrativo: Sospesa' },
      { ingredient: null, atc: null },
    ]);
  });

  it('keeps an AIC that fails its check digit only when its two parts confirm it', async () => {
    const { failingCheckDigit, rejected } = await read(REGISTER_LINES, (text) =>
      text.replace('027428010', '027428011'),
    );
    expect(failingCheckDigit).toEqual(['000590011']);
    expect(rejected).toEqual([{ line: 2, code: 'check-digit', value: '027428011' }]);
  });

  it('is the same after Excel has dropped its quotes and zeros', async () => {
    const resaved = (text: string): string => text.replace(/"0*/g, '');
    expect(await read(REGISTER_LINES, resaved)).toEqual(await read(REGISTER_LINES));
  });

  it('comes back whole from its packed document, or not at all', async () => {
    const { list } = await read(REGISTER_LINES);
    const document = encodeList(list);
    expect(decodeList(document)).toEqual({ ok: true, value: list });
    for (const damage of ['"places":[', '"places":[999,']) {
      expect(decodeList(document.replace('"places":[0,', damage))).toEqual({ ok: false, error: 'damaged' });
    }
  });
});
