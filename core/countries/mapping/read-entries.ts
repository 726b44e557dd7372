import type { FhirResource } from 'fhir/r4';
import { z } from 'zod';
import type { Prescribed } from '../../visit/visit';
import type { DossierEntry } from '../../dossier/entry';
import { concept, identifier, list, maybe, period, reference, text } from '../../dossier/lenient';
import { isOwnSystem } from '../../dossier/transaction';
import type { Country, ReadingContext } from '../../counter/country';
import { dayIn, packCount, patient, pointsAt } from './received';

const KINDS = {
  MedicationRequest: 'prescription',
  MedicationDispense: 'dispense',
  MedicationAdministration: 'administration',
} as const;

const medication = z.object({
  resourceType: z.literal('Medication'),
  id: text,
  code: concept,
  batch: maybe(z.object({ lotNumber: text, expirationDate: text })),
});

/** A medicine is coded in place, or is a Medication that is contained or referred to. */
export const medicated = z.object({
  contained: list(medication),
  medicationCodeableConcept: concept,
  medicationReference: reference,
});

export type Drug = Pick<z.infer<typeof medication>, 'code' | 'batch'>;

/** Reads the Medications among the resources once, to find any resource's medicine in. */
export function drugFinder(resources: readonly FhirResource[]): (read: z.infer<typeof medicated>) => Drug {
  const medications = list(medication).parse(resources);
  return ({ contained, medicationCodeableConcept, medicationReference: link }) => {
    const found =
      contained.find(({ id }) => link?.reference === `#${id}`) ??
      medications.find(({ id }) => pointsAt(link, 'Medication', id));
    const code = medicationCodeableConcept ?? found?.code ?? { text: link?.display, coding: [] };
    return { code, batch: found?.batch };
  };
}

/** The three kinds share most of their elements. */
const event = medicated.extend({
  resourceType: z.enum(['MedicationRequest', 'MedicationDispense', 'MedicationAdministration']),
  id: z.string(),
  identifier: list(identifier),
  status: text,
  subject: reference,
  quantity: packCount,
  dosage: maybe(z.object({ text, dose: maybe(z.object({ value: maybe(z.number()), unit: text })) })),
  authorizingPrescription: list(reference),
  performer: list(z.object({ actor: reference })),
  note: list(z.object({ text })),
  reportedBoolean: maybe(z.boolean()),
  requester: reference,
  authoredOn: text,
  whenHandedOver: text,
  effectiveDateTime: text,
  effectivePeriod: period,
});

type Event = z.infer<typeof event>;

/** How a country's resources are read. */
export interface Reading {
  profiles: Record<DossierEntry['kind'], string>;
  patientSystems: readonly string[];
  medicineIn(drug: z.infer<typeof concept>, context: ReadingContext): Promise<Prescribed>;
  /** The number of the prescription that a request is part of, and the packs that it allows in all. */
  orderOf(request: FhirResource): { id: string | null; packs: number | null };
  /** What it reads beyond the common elements, or reads better. */
  refine?(resource: FhirResource, drug: Drug, resources: readonly FhirResource[]): Partial<DossierEntry>;
}

/** Every prescription, dispense and administration among the resources. The others are what those refer to. */
export const entriesReader =
  (reading: Reading): Country['readEntries'] =>
  (resources, context) => {
    const drugOf = drugFinder(resources);
    const patients = list(patient).parse(resources);
    const events = resources.flatMap((resource) => {
      const read = event.safeParse(resource).data;
      return read ? [{ read, resource }] : [];
    });
    const requests = events.filter(({ read }) => read.resourceType === 'MedicationRequest');

    async function entryOf(read: Event, resource: FhirResource): Promise<DossierEntry> {
      const kind = KINDS[read.resourceType];
      const drug = drugOf(read);
      const person = patients.find(({ id }) => pointsAt(read.subject, 'Patient', id));
      const personId =
        person?.identifier.find((each) => reading.patientSystems.includes(each?.system ?? '')) ??
        person?.identifier[0];
      const [link] = read.authorizingPrescription;
      const filled = requests.find((each) => pointsAt(link, 'MedicationRequest', each.read.id));
      const order =
        kind === 'prescription' ? reading.orderOf(resource) : filled && reading.orderOf(filled.resource);
      const who = read.requester ?? read.performer[0]?.actor;
      const at =
        read.authoredOn ?? read.whenHandedOver ?? read.effectiveDateTime ?? read.effectivePeriod?.start;
      return {
        kind,
        reference: `${read.resourceType}/${read.id}`,
        ownId: read.identifier.find((each) => isOwnSystem(each?.system))?.value ?? null,
        status: read.status ?? null,
        at: at && dayIn(at) && !Number.isNaN(Date.parse(at)) ? at : null,
        patientId: read.subject?.identifier?.value ?? personId?.value ?? null,
        patientName:
          [person?.name[0]?.family, ...(person?.name[0]?.given ?? [])].filter(Boolean).join(' ') || null,
        medicine: await reading.medicineIn(drug.code, context),
        packs: (kind === 'prescription' ? order?.packs : read.quantity?.value) ?? null,
        dose:
          read.dosage?.text ?? ([read.dosage?.dose?.value, read.dosage?.dose?.unit].join(' ').trim() || null),
        lot: drug.batch?.lotNumber ?? null,
        prescriptionId: order?.id ?? link?.identifier?.value ?? null,
        request: filled
          ? {
              id: filled.read.reportedBoolean ? null : filled.read.id,
              medicine: await reading.medicineIn(drugOf(filled.read).code, context),
              packs: order?.packs ?? null,
            }
          : null,
        by: who?.display ?? who?.identifier?.value ?? null,
        note: read.note.map((each) => each.text).join(' ') || null,
        flaws: await context.flawsOf(resource, reading.profiles[kind]),
        ...reading.refine?.(resource, drug, resources),
      };
    }

    return Promise.all(events.map(({ read, resource }) => entryOf(read, resource)));
  };
