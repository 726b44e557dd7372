import { expect, it } from 'vitest';
import { daysBetween } from '../calendar';
import { isValidAic } from '../catalog/aic';
import { readItalianScan } from '../countries/italy/read-scan';
import type { PackScan } from '../scanning/scan';
import { sampleCases } from './sample-cases';
import { samplePacks } from './sample-packs';

it('gives each sample pack a valid AIC of its own', () => {
  const codes = samplePacks.map(({ code }) => code);
  expect([...new Set(codes.filter(isValidAic))]).toEqual(codes);
});

it.each(['2026-12-20', '2044-02-29'])('has cases that scan, and are in date, on %s', (today) => {
  const serials: string[] = [];
  for (const { patient, slip: nre, packs, prescription } of sampleCases(today)) {
    expect(readItalianScan(patient.id, today)).toMatchObject({ kind: 'patient', id: patient.id });
    if (nre) expect(readItalianScan(nre, today)).toMatchObject({ kind: 'prescription', id: nre });
    for (const { scan, name, symbology } of packs) {
      const pack = readItalianScan(scan, today) as PackScan;
      expect(name).toContain(samplePacks.find(({ code }) => code === pack.code)!.name);
      if (symbology === 'linear') continue;
      expect(daysBetween(today, pack.expiry!)).toBeGreaterThan(365);
      serials.push(pack.serial!);
    }
    if (!prescription) continue;
    expect(daysBetween(prescription.issuedOn, today)).toBeLessThan(30);
    expect(packs).toHaveLength(prescription.lines.reduce((sum, line) => sum + line.packs, 0));
  }
  expect([...new Set(serials)]).toEqual(serials);
});
