import type { FhirResource } from 'fhir/r4';
import { z } from 'zod';
import type { DossierEntry } from '../../dossier/entry';
import { concept, identifier, list, maybe, reference, text } from '../../dossier/lenient';
import { isOwnSystem } from '../../dossier/transaction';
import type { ReadingContext } from '../country';
import {
  dayIn,
  medicineIn,
  packCount,
  packsPrescribed,
  patient,
  period,
  pointsAt,
  request,
} from './received';
import { PROFILE, SYSTEM } from './systems';

const KINDS = {
  MedicationRequest: { kind: 'prescription', profile: PROFILE.request },
  MedicationDispense: { kind: 'dispense', profile: PROFILE.dispense },
  MedicationAdministration: { kind: 'administration', profile: PROFILE.administration },
} as const;

const medication = z.object({
  resourceType: z.literal('Medication'),
  id: text,
  code: concept,
  batch: maybe(z.object({ lotNumber: text })),
});

/** The three kinds share most of their elements. */
const event = z.object({
  resourceType: z.enum(['MedicationRequest', 'MedicationDispense', 'MedicationAdministration']),
  id: z.string(),
  identifier: list(identifier),
  status: text,
  contained: list(medication),
  subject: reference,
  medicationCodeableConcept: concept,
  medicationReference: reference,
  quantity: packCount,
  dosage: maybe(z.object({ text, dose: maybe(z.object({ value: maybe(z.number()), unit: text })) })),
  authorizingPrescription: list(reference),
  performer: list(z.object({ actor: reference })),
  note: list(z.object({ text })),
  whenHandedOver: text,
  effectiveDateTime: text,
  effectivePeriod: period,
});

/** Every prescription, dispense and administration among the resources. The others are what those refer to. */
export async function readEntries(
  resources: readonly FhirResource[],
  context: ReadingContext,
): Promise<DossierEntry[]> {
  const medications = list(medication).parse(resources);
  const patients = list(patient).parse(resources);
  const requests = list(request).parse(resources);

  async function entryOf(read: z.infer<typeof event>, resource: FhirResource): Promise<DossierEntry> {
    const { kind, profile } = KINDS[read.resourceType];
    const drug =
      read.contained.find(({ id }) => read.medicationReference?.reference === `#${id}`) ??
      medications.find(({ id }) => pointsAt(read.medicationReference, 'Medication', id));
    const person = patients.find(({ id }) => pointsAt(read.subject, 'Patient', id));
    const personId =
      person?.identifier.find((each) => each?.system === SYSTEM.codiceFiscale) ?? person?.identifier[0];
    const [link] = read.authorizingPrescription;
    const own = kind === 'prescription' ? requests.find(({ id }) => id === read.id) : undefined;
    const filled = requests.find(({ id }) => pointsAt(link, 'MedicationRequest', id));
    const who = own?.requester ?? read.performer[0]?.actor;
    const at =
      own?.authoredOn ?? read.whenHandedOver ?? read.effectiveDateTime ?? read.effectivePeriod?.start;
    const named = { text: read.medicationReference?.display, coding: [] };
    return {
      kind,
      reference: `${read.resourceType}/${read.id}`,
      ownId: read.identifier.find((each) => isOwnSystem(each?.system))?.value ?? null,
      status: read.status ?? null,
      at: at && dayIn(at) && !Number.isNaN(Date.parse(at)) ? at : null,
      patientId: read.subject?.identifier?.value ?? personId?.value ?? null,
      patientName:
        [person?.name[0]?.family, ...(person?.name[0]?.given ?? [])].filter(Boolean).join(' ') || null,
      medicine: await medicineIn(read.medicationCodeableConcept ?? drug?.code ?? named, context),
      packs: own ? packsPrescribed(own) : (read.quantity?.value ?? null),
      dose:
        read.dosage?.text ?? ([read.dosage?.dose?.value, read.dosage?.dose?.unit].join(' ').trim() || null),
      lot: drug?.batch?.lotNumber ?? null,
      prescriptionId: (own ?? filled)?.groupIdentifier?.value ?? link?.identifier?.value ?? null,
      request: filled
        ? {
            id: filled.reportedBoolean ? null : filled.id,
            medicine: await medicineIn(filled.medicationCodeableConcept, context),
            packs: packsPrescribed(filled),
          }
        : null,
      by: who?.display ?? who?.identifier?.value ?? null,
      note: read.note.map((each) => each.text).join(' ') || null,
      flaws: await context.flawsOf(resource, profile),
    };
  }

  return Promise.all(
    resources.flatMap((resource) => {
      const read = event.safeParse(resource).data;
      return read ? [entryOf(read, resource)] : [];
    }),
  );
}
