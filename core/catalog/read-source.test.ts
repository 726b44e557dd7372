import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { sampleGtin } from '../practice/belgian-packs';
import { CBIP_LINES } from './list-fixtures';
import { readSource } from './read-source';
import type { ListSource } from './reading/list-source';
import { SAM_START, samExport, samMedicine, samPack } from './sam/sam-fixtures';

const [A, B] = [sampleGtin('9900101'), sampleGtin('9900102')];
const ONE = samExport(samMedicine([samPack('9900101', [{ gtins: [A, B] }])]));

/** In pieces so small that they split tags and accented letters. */
function sourceOf(file: string | Uint8Array): ListSource {
  const bytes = typeof file === 'string' ? strToU8(file) : file;
  return {
    size: bytes.length,
    async *read({ start, end } = { start: 0, end: bytes.length }) {
      for (let at = start; at < end; at += 7) yield bytes.subarray(at, Math.min(end, at + 7));
    },
  };
}

const read = (file: string | Uint8Array, today = '2026-03-10', name = 'file') =>
  readSource(sourceOf(file), name, { today });

async function packs(file: string | Uint8Array, today?: string) {
  const reading = await read(file, today);
  if (!reading.ok) throw new Error(reading.error.code);
  return reading.value.list.products;
}

describe("SAM's AMP export", () => {
  it('describes a pack, with its active substances only', async () => {
    expect(await read(ONE)).toMatchObject({
      value: { list: { kind: 'sam', listDate: '2026-03-02' }, rejected: [] },
    });
    expect(await packs(ONE)).toMatchObject([
      {
        code: '9900101',
        names: { fr: 'Provex compr. 28x 5mg', nl: 'Provex tabl. 28x 5mg' },
        pack: null,
        gtins: [A, B],
        atc: 'C08CA01',
        holder: 'Alfa & Beta',
        form: 'Comprimé',
        packSize: '28',
        ingredients: [{ name: 'Bésilate de Provaline', strength: '6,94 mg (= Provaline 5 mg)' }],
        supply: 'RR',
      },
    ]);
  });

  it('reads the strength and the GTIN of earlier schemas, in UTF-16 too', async () => {
    const earlier = ONE.replace(
      /<Strength>.*?<\/Strength>/,
      '<Strength unit="mg/mL">10.0000</Strength>',
    ).replaceAll('FMDProductCode', 'GTIN');
    expect(await packs(Buffer.from(`\uFEFF${earlier}`, 'utf16le'))).toMatchObject([
      { gtins: [A, B], ingredients: [{ strength: '10 mg/mL (= Provaline 5 mg)' }] },
    ]);
  });

  it.each([
    ['2026-03-31', [A]],
    ['2026-04-01', [B]],
  ])('takes the data in force on %s', async (today, gtins) => {
    const data = [
      { period: 'from="2026-04-01+02:00"', gtins: [B] },
      { period: 'from="2020-01-01" to="2026-03-31"', gtins: [A] },
    ];
    expect(await packs(samExport(samMedicine([samPack('9900101', data)])), today)).toMatchObject([{ gtins }]);
  });

  it('leaves out what has no public CNK today', async () => {
    const ended = 'from="2020-01-01" to="2021-01-01"';
    const others = [
      samPack('9900102', [{}], { environment: 'H' }),
      samPack('9900103', [{}], { period: ended }),
      samPack('9900104', [{ period: ended }]),
    ];
    expect(await packs(samExport(samMedicine([samPack('9900101'), ...others])))).toMatchObject([
      { code: '9900101' },
    ]);
    expect(await read(samExport(samMedicine(others)))).toMatchObject({ error: { code: 'sam-no-packs' } });
  });

  it.each([
    [{ isForHospitals: true }, 'OSP'],
    [{ mode: 'Délivrance libre' }, 'OTC'],
    [{ mode: 'Prescription médicale ou demande écrite' }, undefined],
  ])('reads the supply of %j as %s', async (data, supply) => {
    expect((await packs(samExport(samMedicine([samPack('9900101', [data])]))))[0]?.supply).toBe(supply);
  });

  it('keeps a pack without its faulty GTIN, and says so', async () => {
    const file = ONE.replace(B, '123');
    const line = file.split('\n').findIndex((each) => each.includes('>123<')) + 1;
    expect(await read(file)).toMatchObject({
      value: {
        list: { products: [{ gtins: [A] }] },
        rejected: [{ line, code: 'gtin-left-out', value: '123' }],
      },
    });
  });

  it('joins the packs of one CNK when their substances agree, and believes neither when not', async () => {
    const file = samExport(
      samMedicine([
        samPack('9900101', [{ gtins: [A], status: 'REVOKED' }]),
        samPack('9900101', [{ gtins: [B] }]),
        samPack('9900102'),
        samPack('9900103', [{ status: 'REVOKED' }]),
      ]),
      samMedicine([samPack('9900102'), samPack('9900103')], 'Saggiol'),
    );
    expect(await read(file)).toMatchObject({
      value: {
        list: {
          products: [
            { code: '9900101', gtins: [B, A], note: null },
            { code: '9900103', ingredient: 'Bésilate de Saggiol' },
          ],
        },
        rejected: [{ code: 'conflicting' }, { code: 'conflicting' }],
      },
    });
  });

  it.each([
    ['cut short in a tag', ONE.slice(0, -10), { code: 'sam-cut-short' }],
    ['cut short after a medicine', SAM_START + samMedicine([samPack('9900101')]), { code: 'sam-cut-short' }],
    ['malformed', ONE.replace('</OfficialName>', '</Other>'), { code: 'sam-malformed', value: '5' }],
    ['in another encoding than it says', Buffer.from(ONE, 'latin1'), { code: 'sam-encoding' }],
    ['of groups', '<!-- x --><a:ExportVirtualMedicines/>', { code: 'other-sam-file', value: 'VMP' }],
    ['not of SAM', '<html></html>', { code: 'markup' }],
  ])('refuses a file that is %s', async (_, file, error) => {
    expect(await read(file)).toEqual({ ok: false, error });
  });

  it('has a limit of its own, and tells its progress', async () => {
    const sized = (file: string, size: number) =>
      readSource({ ...sourceOf(file), size }, 'file', { today: '2026-03-10' });
    expect((await sized(ONE, 3e9)).ok).toBe(true);
    expect(await sized(ONE, 7e9)).toMatchObject({ error: { code: 'sam-too-large', value: '6000' } });
    expect(await sized(CBIP_LINES.join('\n'), 3e9)).toMatchObject({
      error: { code: 'too-large', value: '250' },
    });
    const told: number[] = [];
    await readSource(sourceOf(ONE), 'file', { today: '2026-03-10', onProgress: (done) => told.push(done) });
    expect([told[0]! < 0.1, told.at(-1)]).toEqual([true, 1]);
  });
});

describe("SAM's ZIP", () => {
  const groups = { 'VMP-1.xml': strToU8('<ExportVirtualMedicines/>') };
  const archive = (level: 0 | 6, xml = ONE) =>
    zipSync({ ...groups, 'AMP-1772452800000.xml': strToU8(xml) }, { level });

  it.each([0, 6] as const)('is read as its AMP file is, packed at level %i', async (level) => {
    expect(await read(archive(level))).toEqual(await read(ONE));
  });

  it("is dated by that file's name when the export gives no date", async () => {
    expect(await read(archive(6, ONE.replace('E.20260302_040000', '7')))).toMatchObject({
      value: { list: { listDate: expect.stringMatching(/^2026-03-0[23]$/) }, dateSource: 'file-name' },
    });
  });

  it('is refused when cut short, altered, without that file or piped in', async () => {
    const altered = Buffer.from(archive(0));
    altered.write('9900109', altered.indexOf('code="9900101') + 6);
    const piped = readSource({ ...sourceOf(archive(6)), size: null }, '-', { today: '2026-03-10' });
    expect(
      await Promise.all([
        read(archive(6).subarray(0, 600)),
        read(altered),
        read(zipSync(groups)),
        piped,
        read(zipSync({ 'a.csv': strToU8('a') })),
      ]),
    ).toMatchObject(
      ['sam-cut-short', 'sam-damaged-archive', 'other-sam-file', 'sam-archive', 'archive'].map((code) => ({
        error: { code },
      })),
    );
  });
});
