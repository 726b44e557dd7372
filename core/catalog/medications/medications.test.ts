import { describe, expect, it } from 'vitest';
import { decodeList, encodeList } from '../list-document';
import { MergedCatalog } from '../merged-catalog';
import { readList, type ListReading } from '../read-list';
import { SearchIndex } from '../search/search-index';

const CSV = [
  'cnk;name_nl;name_fr;gtin;form;pack_size;ingredients;strengths;devices;atc;holder;group',
  '0099001;Amoxiclav Mosa;Amoxiclave Mosa;9520009001026;tabl.;20;Amoxicilline + Clavulaanzuur;875 mg + 125 mg;;J01CR02;Mosa;4711',
  '9900902;Foliumzuur Lys;Acide folique Lys;09520009010028;sir.;100 ml;Foliumzuur;2 mg/5 ml;Maatlepel;B03BB01;Lys;',
];

const open = (text: string) => readList(new TextEncoder().encode(text), 'list');

async function read(text: string): Promise<ListReading> {
  const reading = await open(text);
  if (!reading.ok) throw new Error(JSON.stringify(reading.error));
  return reading.value;
}

const { list } = await read(CSV.join('\n'));

describe('a Belgian table', () => {
  it('gives names by language, form, size, ingredients and devices, and no price', () => {
    expect(list.kind).toBe('medications');
    expect(list.products).toMatchObject([
      {
        code: '0099001',
        name: 'Amoxiclav Mosa',
        names: { nl: 'Amoxiclav Mosa', fr: 'Amoxiclave Mosa' },
        pack: '875 mg + 125 mg tabl. × 20',
        ingredients: [
          { name: 'Amoxicilline', strength: '875 mg' },
          { name: 'Clavulaanzuur', strength: '125 mg' },
        ],
        gtins: ['09520009001026'],
        group: '4711',
        priceCents: null,
      },
      { code: '9900902', packSize: '100 ml', devices: ['Maatlepel'], group: null },
    ]);
    expect(decodeList(encodeList(list))).toEqual({ ok: true, value: list });
  });

  it.each<[string, (text: string) => string]>([
    ['commas', (text) => text.replaceAll(';', ',')],
    ['a title and blank rows', (text) => `Catalogue\n\n${text.replaceAll('\n', '\r\n;;;\r\n')}`],
    ['French headings', (text) => text.replace('cnk;name_nl;name_fr', 'Code CNK;Nom (NL);Nom (FR)')],
    [
      'dropped zeros and added decimals',
      (text) => text.replace('0099001', '99001').replace(';20;', ';20,00;'),
    ],
    ['a printed CNK', (text) => text.replace('0099001', '0099-001')],
  ])('reads the same with %s', async (_, save) => {
    expect((await read(save(CSV.join('\n')))).list).toEqual(list);
  });

  it.each([
    ['0099001', '12345678', 'bad-cnk'],
    ['9520009001026', '9520009001027', 'bad-gtin'],
    ['9520009001026', '9,52001E+12', 'rounded-number'],
    ['875 mg + 125 mg', '875 mg', 'bad-strengths'],
    ['Amoxiclav Mosa;Amoxiclave Mosa', ';', 'no-name'],
  ])('rejects the row where %s is %s', async (sound, flawed, code) => {
    expect((await read(CSV.join('\n').replace(sound, flawed))).rejected).toMatchObject([{ line: 2, code }]);
  });

  it('gathers the GTINs of a pack that has a row for each', async () => {
    const again = await read([...CSV, CSV[1]!.replace('9520009001026', '9520009999996')].join('\n'));
    expect([again.rejected, again.list.products[0]?.gtins]).toEqual([
      [],
      ['09520009001026', '09520009999996'],
    ]);
  });

  it('finds a pack by its GTIN, unless two packs claim it', () => {
    expect(new MergedCatalog([list]).find('09520009001026')?.code).toBe('0099001');
    const products = list.products.map((product) => ({ ...product, gtins: ['09520009001026'] }));
    expect(new MergedCatalog([{ ...list, products }]).find('09520009001026')).toBeNull();
  });

  it.each(['foliumz', 'acide fol'])('finds a pack by any of its names: %s', async (query) => {
    const index = await SearchIndex.build(list.products);
    expect(index.matches(query, 5, false).map(({ product }) => product.code)).toEqual(['9900902']);
  });
});

describe('Medication resources', () => {
  const IHE = 'https://profiles.ihe.net/PHARM/MPD/StructureDefinition/ihe-ext-medication-';
  const ingredient = { text: 'Foliumzuur' };
  const strength = { numerator: { value: 2, unit: 'mg' }, denominator: { value: 5, unit: 'ml' } };
  const common = {
    resourceType: 'Medication',
    language: 'nl-BE',
    extension: [
      { url: `${IHE}device`, extension: [{ url: 'device', valueCodeableConcept: { text: 'Maatlepel' } }] },
      {
        url: `${IHE}classification`,
        valueCodeableConcept: { coding: [{ system: 'http://www.whocc.no/atc', code: 'B03BB01' }] },
      },
    ],
    identifier: [{ system: 'https://www.gs1.org/gtin', value: '09520009010028' }],
    code: {
      coding: [
        {
          system: 'https://www.ehealth.fgov.be/standards/fhir/medication/NamingSystem/cnk-codes',
          code: '9900902',
        },
      ],
      text: 'Foliumzuur Lys',
      _text: {
        extension: [
          {
            url: 'http://hl7.org/fhir/StructureDefinition/translation',
            extension: [
              { url: 'lang', valueCode: 'fr-BE' },
              { url: 'content', valueString: 'Acide folique Lys' },
            ],
          },
        ],
      },
    },
  };
  const r4 = {
    ...common,
    manufacturer: { display: 'Lys' },
    form: { text: 'sir.' },
    amount: { numerator: { value: 100, unit: 'ml' }, denominator: { value: 1 } },
    ingredient: [
      { itemCodeableConcept: ingredient, strength },
      { itemCodeableConcept: { text: 'Water' }, isActive: false },
    ],
  };
  const r5 = {
    ...common,
    marketingAuthorizationHolder: { display: 'Lys' },
    doseForm: { coding: [{ display: 'sir.' }] },
    totalVolume: { value: 100, unit: 'ml' },
    contained: [
      {
        resourceType: 'Medication',
        id: 'item',
        ingredient: [{ item: { concept: ingredient }, strengthRatio: strength }],
      },
    ],
    ingredient: [{ item: { reference: { reference: '#item' } } }],
  };
  const other = { resourceType: 'Organization' };

  it.each([
    ['one in R4', JSON.stringify(r4, null, 2)],
    ['one in R5, with a contained item', JSON.stringify(r5)],
    ['a Bundle', JSON.stringify({ resourceType: 'Bundle', entry: [{ resource: other }, { resource: r4 }] })],
    ['NDJSON', `${JSON.stringify(other)}\r\n\r\n${JSON.stringify(r4)}\r\n`],
  ])('give what the table gives: %s', async (_, text) => {
    expect((await read(text)).list.products).toEqual(list.products.slice(1));
  });

  it('name the lines of NDJSON that give no pack', async () => {
    const lines = [r4, { ...r4, code: { text: 'Uncoded' } }, { ...r4, status: 'entered-in-error' }, other];
    expect(
      (await read(`${lines.map((each) => JSON.stringify(each)).join('\n')}\n{"resourceT`)).rejected,
    ).toEqual([
      { line: 2, code: 'no-cnk' },
      { line: 3, code: 'entered-in-error' },
      { line: 4, code: 'other-resource', value: 'Organization' },
      { line: 5, code: 'bad-json' },
    ]);
  });

  it.each([
    [JSON.stringify(r4, null, 2).slice(0, 300), 'bad-json'],
    [`// exported\n${JSON.stringify(r4, null, 2)}`, 'bad-json'],
    [JSON.stringify(other), 'no-medications'],
  ])('refuse a file that is cut short or holds none', async (text, code) => {
    expect(await open(text)).toEqual({ ok: false, error: { code } });
  });
});
