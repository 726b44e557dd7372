import { describe, expect, it } from 'vitest';
import { offLabelExtension } from '../../core/countries/belgium/extensions';
import { belgianBundles } from '../../core/testing/belgian-bundles';
import { CANCEL_METHODS } from '../../core/dossier/withdrawal';
import { amendThroughout, fillDoctorsPrescription } from '../support/belgian-stories';
import { hasPublishedPackage } from './hapi';
import { hapi } from './peer';

const RULES = ['be-1.1.0' as const, ...(hasPublishedPackage ? ['be-published' as const] : [])];

describe.each(RULES)("HAPI's validator, under %s", (edition) => {
  const bundles = belgianBundles(15);
  const errorsIn = async (resource: unknown): Promise<unknown[]> =>
    (await hapi.validate(resource, { edition })).errors.map(({ diagnostics }) => diagnostics);

  it.each(bundles)('finds no error in $name', async ({ resource }) => {
    expect(await errorsIn(resource)).toEqual([]);
  });

  const { subject, performer, ...dispense }: any = bundles[0]!.resource.entry!.at(-2)!.resource;
  const alone = {
    ...dispense,
    subject: { identifier: subject.identifier },
    performer: [{ actor: { identifier: performer[0].actor.identifier } }],
  };

  it('applies the profile', async () => {
    expect(await errorsIn(alone)).toEqual([]);
    expect(await errorsIn({ ...alone, whenHandedOver: undefined })).toEqual([
      expect.stringContaining('whenHandedOver'),
    ]);
  });

  it('refuses the off-label extension on a dispense, which is why Banco does not put it there', async () => {
    expect(await errorsIn({ ...alone, extension: [offLabelExtension({ reason: 'Migraine' })] })).toEqual([
      expect.stringContaining('is not allowed to be used at this point'),
    ]);
  });
});

describe("HAPI's server", () => {
  it.each(CANCEL_METHODS)('takes a visit, each correction and its reversal by %s', (cancelBy) =>
    amendThroughout(cancelBy === 'delete' ? 700 : 710, { url: hapi.url, cancelBy }),
  );

  it("gives a doctor's prescription by its RID, with what was dispensed on it", () =>
    fillDoctorsPrescription(720, hapi.url));
});
