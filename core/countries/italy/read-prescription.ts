import type { FhirResource, MedicationRequest } from 'fhir/r4';
import { z } from 'zod';
import type { KnownPrescription } from '../../visit/prescriptions';
import {
  EXEMPTION_STATUSES,
  NO_SUBSTITUTION_REASONS,
  type Exemption,
  type Item,
  type Patient,
  type Prescribed,
  type TherapeuticPlan,
} from '../../visit/visit';
import { isSameMedicine } from '../../visit/substitution';
import { concept, identifier, list, period, reference, text } from '../../dossier/lenient';
import type { ReadingContext } from '../../counter/country';
import {
  givenBy,
  amount,
  codeIn,
  dayIn,
  packCount,
  patient,
  pointsAt,
  prevailing,
} from '../mapping/received';
import { NO_SUBSTITUTION, NO_SUBSTITUTION_CODES } from './codes';
import { countedUnits, dosageIn, medicineIn, packsPrescribed, request, type Request } from './received';
import { EXTENSION, PROFILE, SYSTEM } from './systems';

const exception = z.object({
  type: concept,
  period,
  extension: list(z.object({ url: text, valueCodeableConcept: concept })),
});

const coverage = z.object({
  resourceType: z.literal('Coverage'),
  id: text,
  status: text,
  period,
  costToBeneficiary: list(z.object({ exception: list(exception) })),
});

const dispense = z.object({
  resourceType: z.literal('MedicationDispense'),
  id: z.string(),
  status: z.literal('completed'),
  identifier: list(identifier),
  authorizingPrescription: list(reference),
  quantity: packCount,
});

const carePlan = z.object({
  resourceType: z.literal('CarePlan'),
  id: text,
  identifier: list(identifier),
  period,
  activity: list(
    z.object({
      detail: z.object({ productCodeableConcept: concept, quantity: amount, dailyAmount: amount }),
    }),
  ),
});

// Made once, since zod compiles a schema at its first use.
const CARE_PLANS = list(carePlan);
const COVERAGES = list(coverage);
const DISPENSES = list(dispense);
const PATIENTS = list(patient);

/** A plan may cover several medicines: this is its part for the request's, or else its first. */
async function planOf(
  { extension }: Request,
  prescribed: Prescribed,
  resources: readonly FhirResource[],
  context: ReadingContext,
): Promise<TherapeuticPlan | null> {
  const parts = extension.find(({ url }) => url === EXTENSION.plan)?.extension ?? [];
  const link = parts.find(({ url }) => url === 'PT')?.valueReference;
  if (!link && !parts.some(({ url, valueBoolean }) => url === 'existPt' && valueBoolean)) return null;
  const plan = CARE_PLANS.parse(resources).find(({ id }) => pointsAt(link, 'CarePlan', id));
  const activities = await Promise.all(
    (plan?.activity ?? []).map(async ({ detail }) => ({
      medicine: await medicineIn(detail.productCodeableConcept, context),
      dose: countedUnits(detail.quantity),
      dailyAmount: countedUnits(detail.dailyAmount),
    })),
  );
  return {
    id: plan?.identifier[0]?.value ?? link?.identifier?.value ?? null,
    start: dayIn(plan?.period?.start),
    end: dayIn(plan?.period?.end),
    ...(activities.find(({ medicine }) => isSameMedicine(medicine, prescribed)) ?? activities[0]),
  };
}

function notSubstitutableIn({ substitution }: Request): Item['notSubstitutable'] {
  const forbidden =
    substitution?.allowedBoolean === false ||
    codeIn(substitution?.allowedCodeableConcept, NO_SUBSTITUTION.system) === NO_SUBSTITUTION.code;
  if (!forbidden) return null;
  const code = codeIn(substitution?.reason, SYSTEM.noSubstitutionReason);
  return NO_SUBSTITUTION_REASONS.find((reason) => NO_SUBSTITUTION_CODES[reason] === code) ?? 'unstated';
}

/** An exemption holds no longer than the Coverage that carries it. */
function exemptionOf({ insurance }: Request, resources: readonly FhirResource[]): Exemption | null {
  const [first] = COVERAGES.parse(resources)
    .filter((each) => insurance.some((link) => pointsAt(link, 'Coverage', each.id)))
    .flatMap((cover) =>
      cover.costToBeneficiary.flatMap((cost) => cost.exception).map((found) => ({ cover, found })),
    );
  const code = first?.found.type?.coding[0]?.code;
  if (!first || !code) return null;
  const { cover, found } = first;
  const status = found.extension.find(({ url }) => url === EXTENSION.exemptionStatus)?.valueCodeableConcept;
  const stated = EXEMPTION_STATUSES.find((each) => each === status?.coding[0]?.code) ?? 'unknown';
  const days = (bound: 'start' | 'end'): string[] =>
    [found, cover].flatMap((each) => dayIn(each.period?.[bound]) ?? []).sort();
  return {
    code,
    status: cover.status === 'cancelled' || cover.status === 'entered-in-error' ? 'aborted' : stated,
    start: days('start').at(-1) ?? null,
    end: days('end')[0] ?? null,
  };
}

function patientWith(id: string, resources: readonly FhirResource[]): Patient {
  const found = PATIENTS.parse(resources).find((each) =>
    each.identifier.some((other) => other?.system === SYSTEM.codiceFiscale && other.value === id),
  );
  return {
    scheme: 'cf',
    id,
    family: found?.name[0]?.family ?? null,
    given: found?.name[0]?.given.join(' ') || null,
    birthDate: dayIn(found?.birthDate),
    sex: found?.gender ?? null,
  };
}

/** Reads what can be read: a flawed resource still fills the visit. */
export async function readPrescription(
  { scheme, id }: { scheme: string; id: string },
  resources: readonly FhirResource[],
  context: ReadingContext,
): Promise<KnownPrescription | null> {
  const requests = prevailing(
    resources.flatMap((resource) => {
      const read = request.safeParse(resource).data;
      return read?.groupIdentifier?.value === id ? [{ read, resource: resource as MedicationRequest }] : [];
    }),
  );
  const first = requests[0]?.read;
  if (!first) return null;

  const dispenses = DISPENSES.parse(resources);
  const items = requests.map(async ({ read, resource }): Promise<Item> => {
    const given = dispenses
      .filter((other) =>
        other.authorizingPrescription.some((link) => pointsAt(link, 'MedicationRequest', read.id)),
      )
      .map((other) => givenBy(other, other.quantity?.value));
    const prescribed = await medicineIn(read.medicationCodeableConcept, context);
    return {
      id: context.newId(),
      prescribed,
      packs: packsPrescribed(read),
      notSubstitutable: notSubstitutableIn(read),
      original: {
        resource,
        conforms: (await context.flawsOf(resource, PROFILE.request)).length === 0,
        plan: await planOf(read, prescribed, resources, context),
        dosage: dosageIn(read),
        given,
      },
      lines: [],
    };
  });
  const codiceFiscaleOf = (who: z.infer<typeof reference>): string | null =>
    who?.identifier?.system === SYSTEM.codiceFiscale ? (who.identifier.value?.toUpperCase() ?? null) : null;
  const patientId = codiceFiscaleOf(first.subject);
  return {
    patient: patientId === null ? null : patientWith(patientId, resources),
    prescription: {
      scheme,
      id,
      patientId,
      ...(first.dispenseRequest?.numberOfRepeatsAllowed && { regime: 'repeatable' as const }),
      dossier: first.reportedBoolean ? 'reported' : 'prescribed',
      issuedOn: dayIn(first.authoredOn),
      validUntil: dayIn(first.dispenseRequest?.validityPeriod?.end),
      prescriber: codiceFiscaleOf(first.requester),
      exemption: exemptionOf(first, resources),
      items: await Promise.all(items),
    },
  };
}
