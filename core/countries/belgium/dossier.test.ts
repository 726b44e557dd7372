import type { FhirResource } from 'fhir/r4';
import { describe, expect, it } from 'vitest';
import { readDosage } from '../../medicines/dosage';
import { linesOf, type VisitRecord } from '../../visit/visit';
import { ALL_DETAILS, ALL_TERMS, BELGIAN_BRAND, belgianKinds } from '../../testing/belgian-visits';
import { productOf } from '../../testing/sample-visits';
import type { ReadingContext } from '../../counter/country';
import { belgianDossier } from './dossier';
import { BE, EXTENSION, SYSTEM } from './systems';

const context: ReadingContext = {
  findProduct: async (code) => productOf(code),
  flawsOf: async () => [],
  newId: () => 'new',
};

const recordOf = (name: string): VisitRecord => belgianKinds().find(({ kind }) => kind === name)!.record;

/** The visit's resources as a server would give them back. */
function stored(record: VisitRecord): FhirResource[] {
  const { entry = [] } = belgianDossier.project(record, 'be-1.1.0').bundle;
  const places = new Map(entry.map(({ fullUrl, request }, at) => [fullUrl, `${request?.url}/${at}`]));
  return JSON.parse(
    JSON.stringify(entry.map(({ resource }, at) => ({ ...resource, id: String(at) }))),
    (key, value) => (key === 'reference' ? (places.get(value) ?? value) : value),
  );
}

const readBack = (record: VisitRecord) =>
  belgianDossier.readPrescription(record.prescriptions[0]!, stored(record), context);

const dispensesIn = async (resources: object[]) =>
  (await belgianDossier.readEntries(resources as FhirResource[], context)).filter(
    ({ kind }) => kind === 'dispense',
  );

describe('what leaves is read back', () => {
  it.each(belgianKinds())('$kind', async ({ record }) => {
    const slipOf = (id: string) =>
      record.prescriptions.find((each) =>
        linesOf({ ...record, overTheCounter: [], prescriptions: [each] }).some((line) => line.id === id),
      );
    expect(await dispensesIn(stored(record))).toMatchObject(
      linesOf(record).map(({ id, product, packs, lot, dosage, note }) => ({
        ownId: id,
        at: record.confirmedAt,
        patientId: record.patient?.id,
        medicine: { product: { code: product.code, name: product.name } },
        packs,
        lot,
        dose: dosage?.text ?? null,
        note: note ?? null,
        by: record.performer.name,
        prescriptionId: slipOf(id)?.regime === 'emergency' ? null : (slipOf(id)?.id ?? null),
      })),
    );
    const [slip] = record.prescriptions;
    if (!slip?.issuedOn || !slip.prescriber) return;
    const known = await readBack(record);
    expect(known?.patient).toEqual({
      ...record.patient,
      ...(record.patient?.details?.gender && { sex: null }),
    });
    expect(known?.prescription).toEqual({
      ...slip,
      patientId: record.patient?.id,
      dossier: 'reported',
      items: slip.items.map(({ terms = {}, lines, ...item }) => ({
        ...item,
        id: 'new',
        terms,
        original: expect.objectContaining({
          given: lines.map(({ id, packs }) => ({ id, packs, on: record.confirmedAt.slice(0, 10) })),
        }),
        lines: [],
      })),
    });
  });

  it('with every particular of a dispense', async () => {
    const record = recordOf('a dispense with everything');
    expect((await dispensesIn(stored(record)))[0]?.particulars).toEqual({
      dispenseId: linesOf(record)[0]?.id,
      visitId: record.id,
      recordedAt: '2025-03-03T09:31:00+01:00',
      pharmacy: 'Proefapotheek',
      collectedBy: 'Luc Exemple, fils',
      expiry: '2027-06-30',
      offLabel: { reason: 'Dose plus élevée' },
      medicationLine: ALL_TERMS.medicationLine,
    });
    const [substituted] = await dispensesIn(stored(recordOf('a substitution for unavailable')));
    expect(substituted?.particulars?.substitution).toEqual({ type: 'equivalent', reason: 'unavailable' });
  });

  it('with every detail of a patient', async () => {
    expect((await readBack(recordOf('a patient with every detail')))?.patient?.details).toEqual(ALL_DETAILS);
  });
});

it.each(['an electronic prescription with nothing copied', 'a paper prescription without a prescriber'])(
  '%s is named, and no request is made up for it',
  (kind) => {
    const record = recordOf(kind);
    const resources: any[] = stored(record);
    expect(resources.map(({ resourceType }) => resourceType)).not.toContain('MedicationRequest');
    expect(resources.flatMap((each) => each.authorizingPrescription ?? [])).toEqual([
      {
        identifier: expect.objectContaining({ value: record.prescriptions[0]?.id }),
        display: expect.stringContaining('Tensoval'),
      },
    ]);
  },
);

describe("other software's resources", () => {
  const RID = 'BEP1OTHER001';
  const former = (name: string, value: string) => ({ system: `${BE}/NamingSystem/${name}`, value });
  const request = (more: object) => ({
    resourceType: 'MedicationRequest',
    id: 'r',
    identifier: [former('prescription-id', RID)],
    status: 'active',
    subject: { identifier: former('ssin', '88420999702') },
    medicationCodeableConcept: { coding: [{ system: SYSTEM.cnk, code: BELGIAN_BRAND }] },
    ...more,
  });
  const read = (...resources: object[]) =>
    belgianDossier.readPrescription({ scheme: 'rid', id: RID }, resources as FhirResource[], context);
  const itemOf = async (more: object) => (await read(request(more)))?.prescription.items[0];
  const dispense = {
    resourceType: 'MedicationDispense',
    id: 'd',
    status: 'completed',
    authorizingPrescription: [{ identifier: former('prescription-id', RID) }],
    quantity: { value: 2, unit: 'package', code: '1' },
  };

  it.each([[{ value: 30, unit: 'tablet' }], [undefined]])(
    'count a dispense of %j as a pack',
    async (quantity) => {
      expect(await read(request({}), { ...dispense, quantity })).toMatchObject({
        prescription: { items: [{ original: { given: [{ packs: 1 }] } }] },
      });
    },
  );

  it('are read under the older names of the systems', async () => {
    const role = {
      resourceType: 'PractitionerRole',
      id: 'p',
      practitioner: { identifier: former('nihdi-practitioner', '19999974004') },
    };
    expect(
      await read(request({ contained: [role], requester: { reference: '#p' } }), dispense),
    ).toMatchObject({
      patient: { scheme: 'bis', id: '88420999702' },
      prescription: {
        dossier: 'prescribed',
        prescriber: '19999974004',
        items: [{ original: { given: [{ id: 'd', packs: 2 }] } }],
      },
    });
  });

  it('name nobody by a pseudonym', async () => {
    const subject = { identifier: { system: SYSTEM.ssin, value: 'urn:be:fgov:ehealth:pseudo:v2:abc' } };
    expect(await read(request({ subject }))).toMatchObject({
      patient: null,
      prescription: { patientId: null },
    });
  });

  it('say why and since when a prescription is stopped', async () => {
    const changedAt = '2025-03-02T10:00:00+01:00';
    const extension = [{ url: EXTENSION.statusChanged, valueDateTime: changedAt }];
    const item = await itemOf({ status: 'stopped', statusReason: { text: 'Bijwerking' }, extension });
    expect(item?.terms).toEqual({ status: { code: 'stopped', reason: 'Bijwerking', changedAt } });
  });

  it.each<[object, number | null, object]>([
    [{ quantity: { value: 2 } }, 2, {}],
    [{ quantity: { value: 28, unit: 'tablet' } }, null, {}],
    [{ quantity: { value: 1, code: '{package}' }, numberOfRepeatsAllowed: 2 }, 3, { packsPerDispense: 1 }],
    [
      { initialFill: { quantity: { value: 1 } }, quantity: { value: 2 }, numberOfRepeatsAllowed: 2 },
      5,
      { packsPerDispense: 2 },
    ],
    [{ dispenseInterval: { value: 4, code: 'wk' } }, null, { minIntervalDays: 28 }],
    [{ dispenseInterval: { value: 4, unit: 'weken' } }, null, { minIntervalDays: 28 }],
    [{ dispenseInterval: { value: 30, unit: 'jours' } }, null, { minIntervalDays: 30 }],
  ])('allow by %j %s packs, on the terms %j', async (dispenseRequest, packs, terms) => {
    const item = await itemOf({ dispenseRequest });
    expect([item?.packs, { ...item?.terms, status: undefined }]).toEqual([packs, terms]);
  });

  const dose = (value: number, unit: string, repeat: object, more = {}) => ({
    doseAndRate: [{ doseQuantity: { value, unit } }],
    timing: { repeat },
    ...more,
  });
  const daily = { frequency: 3, period: 1, periodUnit: 'd' };

  it.each<[object[], object]>([
    [[{ text: '1-0-1' }], readDosage('1-0-1')],
    [[dose(1, 'tablet', { when: ['MORN', 'NIGHT'] })], readDosage('1-0-0-1')],
    [[dose(2, 'comprimé', daily)], { text: '2 comprimé 3×/d', perDay: 6, times: null }],
    [
      [dose(2.5, 'mg', daily, { text: 'Na het eten' })],
      { text: '2.5 mg 3×/d; Na het eten', perDay: null, times: null },
    ],
    [
      [dose(1, 'tablet', daily, { asNeededBoolean: true })],
      { text: '1 tablet 3×/d p.r.n.', perDay: null, times: null },
    ],
    [
      [dose(1, 'tablet', { ...daily, boundsDuration: { value: 1, unit: 'week' } }), dose(2, 'tablet', daily)],
      { text: '1 tablet 3×/d (1 week) → 2 tablet 3×/d', perDay: null, times: null },
    ],
    [
      [
        dose(2, 'tablet', { when: ['MORN'] }, { sequence: 1 }),
        dose(1, 'tablet', { when: ['MORN'] }, { sequence: 2 }),
      ],
      { text: '2 tablet MORN → 1 tablet MORN', perDay: null, times: null },
    ],
  ])('give the dosage %#', async (dosageInstruction, dosage) => {
    expect((await itemOf({ dosageInstruction }))?.original?.dosage).toEqual(dosage);
  });

  it('say why nothing was dispensed, and off-label use by the extension', async () => {
    const offLabel = [
      { url: 'isOffLabelUse', valueBoolean: true },
      { url: 'reason', valueCodeableConcept: { text: 'Migraine' } },
    ];
    const [entry] = await dispensesIn([
      {
        ...dispense,
        status: 'declined',
        statusReasonCodeableConcept: { coding: [{ code: 'outofstock', display: 'Drug not available' }] },
        extension: [{ url: EXTENSION.offLabel, extension: offLabel }],
        performer: [{ actor: { identifier: former('nihdi-organization', '99999010') } }],
      },
    ]);
    expect(entry).toMatchObject({
      prescriptionId: RID,
      particulars: {
        statusReason: 'Drug not available',
        offLabel: { reason: 'Migraine' },
        pharmacy: '99999010',
      },
    });
  });
});
