import type { FhirResource, MedicationRequest } from 'fhir/r4';
import { z } from 'zod';
import { calendarDate, type CalendarDate } from '../../calendar';
import type { KnownPrescription } from '../../dispensing/prescriptions';
import { unlistedProduct } from '../../dispensing/product-label';
import {
  EXEMPTION_STATUSES,
  NO_SUBSTITUTION_REASONS,
  type Exemption,
  type Item,
  type Patient,
  type Prescribed,
} from '../../dispensing/visit';
import { concept, identifier, list, maybe, reference, text } from '../../dossier/lenient';
import type { ReadingContext } from '../country';
import { NO_SUBSTITUTION, NO_SUBSTITUTION_CODES } from './codes';
import { EXTENSION, PROFILE, SYSTEM } from './systems';

const period = maybe(z.object({ start: text, end: text }));
const quantity = maybe(z.object({ value: maybe(z.int().positive()) }));

const request = z.object({
  resourceType: z.literal('MedicationRequest'),
  id: z.string().regex(/^[A-Za-z\d.-]{1,64}$/),
  groupIdentifier: identifier,
  reportedBoolean: maybe(z.boolean()),
  subject: reference,
  requester: reference,
  authoredOn: text,
  medicationCodeableConcept: concept,
  insurance: list(reference),
  dispenseRequest: maybe(
    z.object({ quantity, validityPeriod: period, numberOfRepeatsAllowed: maybe(z.int().nonnegative()) }),
  ),
  substitution: maybe(
    z.object({ allowedBoolean: maybe(z.boolean()), allowedCodeableConcept: concept, reason: concept }),
  ),
});

const patient = z.object({
  resourceType: z.literal('Patient'),
  identifier: list(identifier),
  name: list(z.object({ family: text, given: list(z.string()) })),
  birthDate: text,
  gender: maybe(z.enum(['female', 'male'])),
});

const exception = z.object({
  type: concept,
  period,
  extension: list(z.object({ url: text, valueCodeableConcept: concept })),
});

const coverage = z.object({
  resourceType: z.literal('Coverage'),
  id: text,
  costToBeneficiary: list(z.object({ exception: list(exception) })),
});

const dispense = z.object({
  resourceType: z.literal('MedicationDispense'),
  id: z.string(),
  status: z.literal('completed'),
  identifier: list(identifier),
  authorizingPrescription: list(reference),
  quantity,
});

type Request = z.infer<typeof request>;

const codeIn = (from: z.infer<typeof concept>, ...systems: string[]): string | undefined =>
  from?.coding.find((coding) => systems.includes(coding.system ?? ''))?.code;

const pointsAt = (from: z.infer<typeof reference>, type: string, id: string | undefined): boolean =>
  `/${from?.reference?.replace(/\/_history\/.*/, '')}`.endsWith(`/${type}/${id}`);

function dayIn(dateTime: string | undefined): CalendarDate | null {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)/.exec(dateTime ?? '') ?? [];
  return calendarDate(Number(year), Number(month), Number(day));
}

async function prescribedIn(
  { medicationCodeableConcept: drug }: Request,
  context: ReadingContext,
): Promise<Prescribed> {
  const name = drug?.text ?? drug?.coding.find((coding) => coding.display)?.display ?? '';
  const code = codeIn(drug, SYSTEM.aic, SYSTEM.aicTerminology);
  const group = codeIn(drug, SYSTEM.group) ?? null;
  if (code) {
    return {
      kind: 'pack',
      product: (await context.findProduct(code)) ?? { ...unlistedProduct(code, name), group },
    };
  }
  return group
    ? { kind: 'group', group, name }
    : { kind: 'text', name: name || (drug?.coding[0]?.code ?? '') };
}

function notSubstitutableIn({ substitution }: Request): Item['notSubstitutable'] {
  const forbidden =
    substitution?.allowedBoolean === false ||
    codeIn(substitution?.allowedCodeableConcept, NO_SUBSTITUTION.system) === NO_SUBSTITUTION.code;
  if (!forbidden) return null;
  const code = codeIn(substitution?.reason, SYSTEM.noSubstitutionReason);
  return NO_SUBSTITUTION_REASONS.find((reason) => NO_SUBSTITUTION_CODES[reason] === code) ?? 'unstated';
}

function exemptionOf({ insurance }: Request, resources: readonly FhirResource[]): Exemption | null {
  const found = list(coverage)
    .parse(resources)
    .filter((each) => insurance.some((link) => pointsAt(link, 'Coverage', each.id)))
    .flatMap((each) => each.costToBeneficiary.flatMap((cost) => cost.exception))[0];
  const code = found?.type?.coding[0]?.code;
  if (!found || !code) return null;
  const status = found.extension.find(({ url }) => url === EXTENSION.exemptionStatus)?.valueCodeableConcept;
  return {
    code,
    status: EXEMPTION_STATUSES.find((each) => each === status?.coding[0]?.code) ?? 'unknown',
    start: dayIn(found.period?.start),
    end: dayIn(found.period?.end),
  };
}

function patientWith(id: string, resources: readonly FhirResource[]): Patient {
  const found = list(patient)
    .parse(resources)
    .find((each) =>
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
  const all = resources.flatMap((resource) => {
    const read = request.safeParse(resource).data;
    return read?.groupIdentifier?.value === id ? [{ read, resource: resource as MedicationRequest }] : [];
  });
  // The doctor's own record prevails over what a pharmacy copied from the slip.
  const doctors = all.filter(({ read }) => !read.reportedBoolean);
  const requests = doctors.length > 0 ? doctors : all;
  const first = requests[0]?.read;
  if (!first) return null;

  const dispenses = list(dispense).parse(resources);
  const items = requests.map(async ({ read, resource }): Promise<Item> => {
    const each = read.dispenseRequest?.quantity?.value;
    const given = dispenses
      .filter((other) =>
        other.authorizingPrescription.some((link) => pointsAt(link, 'MedicationRequest', read.id)),
      )
      .map((other) => ({ id: other.identifier[0]?.value ?? other.id, packs: other.quantity?.value ?? 0 }));
    return {
      id: context.newId(),
      prescribed: await prescribedIn(read, context),
      packs: each === undefined ? null : each * (1 + (read.dispenseRequest?.numberOfRepeatsAllowed ?? 0)),
      notSubstitutable: notSubstitutableIn(read),
      original: { resource, conforms: await context.conforms(resource, PROFILE.request), given },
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
      dossier: doctors.length > 0 ? 'prescribed' : 'reported',
      issuedOn: dayIn(first.authoredOn),
      validUntil: dayIn(first.dispenseRequest?.validityPeriod?.end),
      prescriber: codiceFiscaleOf(first.requester),
      exemption: exemptionOf(first, resources),
      items: await Promise.all(items),
    },
  };
}
