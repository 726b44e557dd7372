import type { FhirResource, MedicationRequest } from 'fhir/r4';
import { z } from 'zod';
import type { KnownPrescription } from '../../visit/prescriptions';
import type { DossierOriginal, Item, Prescription } from '../../visit/visit';
import { identifier, list, reference, text } from '../../dossier/lenient';
import type { ReadingContext } from '../../counter/country';
import { drugFinder } from '../mapping/read-entries';
import { dayIn, givenBy, pointsAt, prevailing } from '../mapping/received';
import { dosageIn } from './dosage';
import { valueIn } from './identifiers';
import { medicineIn, packsIn, quantity } from './medicine';
import { patientIn } from './read-patient';
import {
  notSubstitutableIn,
  numberOf,
  packsPrescribed,
  prescriberIn,
  request,
  termsIn,
  type Request,
} from './read-request';
import { PROFILE, SYSTEM } from './systems';

const dispense = z.object({
  resourceType: z.literal('MedicationDispense'),
  id: z.string(),
  status: z.literal('completed'),
  identifier: list(identifier),
  authorizingPrescription: list(reference),
  quantity,
  whenHandedOver: text,
});

/** A dispense that gives the number alone counts when the number can mean only this request. */
function givenOn(
  read: Request,
  isAlone: boolean,
  resources: readonly FhirResource[],
): DossierOriginal['given'] {
  const fills = (link: z.infer<typeof reference>): boolean =>
    pointsAt(link, 'MedicationRequest', read.id) ||
    (isAlone && valueIn(SYSTEM.rid, link?.identifier) === numberOf(read));
  return list(dispense)
    .parse(resources)
    .filter(({ authorizingPrescription }) => authorizingPrescription.some(fills))
    .map((each) => ({
      ...givenBy(each, packsIn(each.quantity)),
      on: dayIn(each.whenHandedOver) ?? undefined,
    }));
}

/** Reads what can be read: a flawed resource still fills the visit. */
export async function readPrescription(
  { scheme, id }: Pick<Prescription, 'scheme' | 'id'>,
  resources: readonly FhirResource[],
  context: ReadingContext,
): Promise<KnownPrescription | null> {
  const requests = prevailing(
    resources.flatMap((resource) => {
      const read = request.safeParse(resource).data;
      return read && numberOf(read) === id ? [{ read, resource: resource as MedicationRequest }] : [];
    }),
  );
  const [first] = requests;
  if (!first) return null;

  const drugOf = drugFinder(resources);
  const items = requests.map(async ({ read, resource }): Promise<Item> => ({
    id: context.newId(),
    prescribed: await medicineIn(drugOf(read).code, context),
    packs: packsPrescribed(read),
    notSubstitutable: notSubstitutableIn(read),
    terms: termsIn(read, prescriberIn(read, resource, resources)),
    original: {
      resource,
      conforms: (await context.flawsOf(resource, PROFILE.request)).length === 0,
      plan: null,
      dosage: dosageIn(read.dosageInstruction),
      given: givenOn(read, requests.length === 1, resources),
    },
    lines: [],
  }));
  const { authoredOn, dispenseRequest, reportedBoolean } = first.read;
  const person = patientIn(first.read.subject, resources);
  const issuedOn = dayIn(authoredOn);
  const validFrom = dayIn(dispenseRequest?.validityPeriod?.start);
  return {
    patient: person,
    prescription: {
      scheme,
      id,
      patientId: person?.id ?? null,
      dossier: reportedBoolean ? 'reported' : 'prescribed',
      issuedOn,
      ...(validFrom && validFrom !== issuedOn && { validFrom }),
      validUntil: dayIn(dispenseRequest?.validityPeriod?.end),
      prescriber: prescriberIn(first.read, first.resource, resources).nihdi,
      exemption: null,
      items: await Promise.all(items),
    },
  };
}
