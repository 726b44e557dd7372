import { expect, it } from 'vitest';
import { belgianCases } from '../../practice/belgian-cases';
import { belgianPacks } from '../../practice/belgian-packs';
import { readBelgianScan } from './read-scan';

const read = (text: string) => readBelgianScan(text, '2026-12-20');
const checked = (body: string, century = '') =>
  body + String(97 - (Number(century + body) % 97)).padStart(2, '0');

it.each([
  ['64.11.02-191.06', { scheme: 'ssin', id: '64110219106', birthDate: '1964-11-02', sex: 'male' }],
  [checked('050228002', '2'), { scheme: 'ssin', birthDate: '2005-02-28', sex: 'female' }],
  [checked('804101002'), { scheme: 'bis', birthDate: '1980-01-01', sex: 'female' }],
  [checked('802101002'), { scheme: 'bis', birthDate: '1980-01-01', sex: null }],
  [checked('800000001'), { kind: 'patient', birthDate: null }],
  [checked('800230001'), { reason: 'patient-birth-date' }],
  [checked('800101001', '2'), { reason: 'patient-birth-date' }],
  ['64110219107', { reason: 'patient-check' }],
  ['0123-456', { kind: 'pack', code: '0123456' }],
  ['01080999990000181728033110L1\x1d21S1', { code: null, gtin: '08099999000018', lot: 'L1', serial: 'S1' }],
  ['TSTPRV80A41Z999I', { reason: 'not-a-code' }],
])('reads %j at a Belgian counter', (text, expected) => expect(read(text)).toMatchObject(expected));

it('reads every practice case, and only the GTIN meant to be unknown is', () => {
  const read = (text: string) => readBelgianScan(text, '2026-12-21');
  const gtins = belgianPacks.flatMap((pack) => pack.gtins);
  const unknown = belgianCases('2026-12-21').flatMap(({ id, patient, slip, packs }) => {
    expect(read(patient.id)).toMatchObject({ kind: 'patient', id: patient.id });
    if (slip) expect(read(slip.toLowerCase())).toEqual({ kind: 'prescription', scheme: 'rid', id: slip });
    const scans = packs.map(({ scan }) => read(scan));
    return scans.some((scan) => scan.kind !== 'pack' || (scan.gtin !== null && !gtins.includes(scan.gtin)))
      ? id
      : [];
  });
  expect(unknown).toEqual(['unknown-gtin']);
});
