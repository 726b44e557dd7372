import { describe, expect, it } from 'vitest';
import { CBIP_LINES } from '../list-fixtures';
import { readList } from '../read-list';
import { readVos } from './vos-name';

const read = (lines: string[]) => readList(new TextEncoder().encode(lines.join('\r\n')), 'MPP.csv');

describe("CBIP's MPP.csv", () => {
  it('gives each pack its name, size, group, substances, price and supply', async () => {
    const reading = await read(CBIP_LINES);
    expect(reading).toMatchObject({
      value: { list: { kind: 'cbip' }, rejected: [], missingColumns: [], failingCheckDigit: [] },
    });
    const products = reading.ok ? reading.value.list.products : [];
    expect(products).toMatchObject([
      {
        code: '9900101',
        name: 'Provex',
        pack: 'tabl. (deelb.) 28x 5mg',
        packSize: '28',
        form: 'tabl. (deelb. kwantit.)',
        group: '99010',
        groupName: 'provaline oraal 5 mg',
        ingredients: [{ name: 'provaline', strength: '5 mg' }],
        priceCents: 1234,
        note: null,
      },
      { code: '0990102', name: 'Provaline Maas', priceCents: 950 },
      {
        packSize: '3 x 21',
        groupName: 'testinib oraal 1 000 mg',
        priceCents: null,
        note: 'no switch: proef',
      },
      { packSize: '4,5 g', ingredient: 'saggiol + calmol' },
    ]);
    expect(products.map(({ supply }) => supply)).toEqual(['RR', 'RR', 'OSP', undefined]);
  });

  it('names a row that is cut short, or whose price is none', async () => {
    const [header = '', , , second = '', third = '', fourth = ''] = CBIP_LINES;
    expect(
      await read([header, second.replace('9.5000', 'duur'), third, fourth.split(';"99030"')[0] ?? '']),
    ).toMatchObject({
      value: {
        rejected: [
          { line: 2, code: 'bad-price' },
          { line: 4, code: 'too-few-cells' },
        ],
      },
    });
  });

  it('reads prices with a decimal comma, and refuses those whose point a spreadsheet dropped', async () => {
    const withMark = (mark: string) =>
      read(CBIP_LINES.map((line) => line.replace(/(?<=\d)\.(?=\d{4};)/g, mark)));
    expect(await withMark(',')).toEqual(await withMark('.'));
    expect(await withMark('')).toEqual({ ok: false, error: { code: 'lost-decimals' } });
  });

  it("refuses CBIP's other files", async () => {
    expect(await read(['mppcv;Stofcv;mppnm', '9900101;1;Provex'])).toEqual({
      ok: false,
      error: { code: 'other-cbip-file', value: 'pupr, VosNm_' },
    });
  });
});

it.each([
  ['provaline oraal (gereg. afgifte) 2,5 mg', ['provaline|2,5 mg']],
  ['provaline acetonide crème cutaan 1 mg / 1 g [no switch: lokaal]', ['provaline acetonide|1 mg / 1 g']],
  [
    'provaline + saggiol druppels oculair 1 mg + 4 mg / 1 ml',
    ['provaline|1 mg / 1 ml', 'saggiol|4 mg / 1 ml'],
  ],
  ['provamab injectie/infusie 12 500 IE / 0,2 ml [NOVOS: proef]', ['provamab|12500 IE / 0,2 ml']],
  ['acide provique + saggiol oral 1 g + 5 mg', ['acide provique|1 g', 'saggiol|5 mg']],
  ['provaline + saggiol oraal 1 mg + 3 mg (I) + placebo oraal (II)', ['provaline|1 mg', 'saggiol|3 mg']],
  ['provaline oraal 1 mg (I) + provaline oraal 2 mg (II)', ['provaline|null']],
  ['provaline + saggiol oraal 5 mg', ['provaline|null', 'saggiol|null']],
  ['groep Provex oraal', []],
  ['provaline elders 5 mg', []],
  ['', []],
])('the group "%s" has the substances %j', (name, expected) => {
  expect(readVos(name).ingredients.map(({ name, strength }) => `${name}|${strength}`)).toEqual(expected);
});
