import type {
  MedicationRequest,
  MedicationRequestDispenseRequest,
  PractitionerRole,
  Reference,
} from 'fhir/r4';
import type { CalendarDate } from '../../calendar';
import type { Item, Prescription } from '../../visit/visit';
import { coded } from '../../dossier/coded';
import { said, some } from '../../dossier/present';
import { ownTag, UNKNOWN } from '../../dossier/transaction';
import { basedOnLine, offLabelExtension } from './extensions';
import { nihdiIdentifier } from './identifiers';
import { medicineConcept, packsQuantity } from './medicine';
import { EXTENSION, PROFILE, SYSTEM } from './systems';

// BeMedicationPrescription. `undefined` members are dropped when the Bundle is assembled.

/** A prescription that says when and by whom it was written, as the profile requires. */
type Signed = Pick<Prescription, 'validFrom' | 'validUntil'> & { issuedOn: CalendarDate; prescriber: string };

type Ordered = Pick<Item, 'prescribed' | 'packs' | 'notSubstitutable' | 'terms'>;

export const isSigned = (prescription: Prescription): prescription is Prescription & Signed =>
  prescription.issuedOn !== null && Boolean(prescription.prescriber);

/** R4 has only a quantity for each dispense and a number of repeats. A total that those cannot give is a note. */
export const TOTAL_NOTE = /^Total: (\d+) × package$/;

function amountsOf({ packs, terms }: Ordered): { amounts: MedicationRequestDispenseRequest; total?: string } {
  const each = terms?.packsPerDispense;
  if (!each) return { amounts: packs === null ? {} : { quantity: packsQuantity(packs) } };
  const quantity = packsQuantity(each);
  if (packs !== null && packs % each === 0)
    return { amounts: { numberOfRepeatsAllowed: packs / each - 1, quantity } };
  return {
    amounts: { _numberOfRepeatsAllowed: UNKNOWN, quantity } as MedicationRequestDispenseRequest,
    total: packs === null ? undefined : `Total: ${packs} × package`,
  };
}

/** R4 keeps a prescriber's organisation in their role. */
function requesterOf(
  prescriber: string,
  organization: string | undefined,
): Pick<MedicationRequest, 'contained' | 'requester'> {
  const practitioner = { identifier: nihdiIdentifier(prescriber) };
  if (!organization) return { requester: { type: 'Practitioner', ...practitioner } };
  const role: PractitionerRole = {
    resourceType: 'PractitionerRole',
    id: 'prescriber',
    meta: { profile: [PROFILE.practitionerRole] },
    practitioner,
    organization: { display: organization },
  };
  return { contained: [role], requester: { reference: '#prescriber' } };
}

function substitutionOf({ notSubstitutable, terms }: Ordered): MedicationRequest['substitution'] {
  const text = said(terms?.substitutionReason);
  const coding = some(notSubstitutable && notSubstitutable !== 'unstated' && ownTag(notSubstitutable));
  if (!notSubstitutable && !text) return undefined;
  return { allowedBoolean: !notSubstitutable, reason: text || coding ? { coding, text } : undefined };
}

type RequestLinks = Pick<MedicationRequest, 'identifier' | 'groupIdentifier'> & { subject: Reference };

/** All but the dosage, which the record does not keep as prescribed. */
export function requestResource(prescription: Signed, item: Ordered, links: RequestLinks): MedicationRequest {
  const { issuedOn, validFrom, validUntil, prescriber } = prescription;
  const { terms = {} } = item;
  const { amounts, total } = amountsOf(item);
  const days = terms.minIntervalDays;
  const dispenseRequest: MedicationRequestDispenseRequest = {
    ...(days && { dispenseInterval: { value: days, unit: 'days', system: SYSTEM.ucum, code: 'd' } }),
    // Unless it says otherwise, a prescription is valid from the day that it is written.
    ...((validFrom ?? validUntil) && {
      validityPeriod: { start: validFrom ?? issuedOn, end: validUntil ?? undefined },
    }),
    ...amounts,
  };
  return {
    resourceType: 'MedicationRequest',
    meta: { profile: [PROFILE.request] },
    extension: some(
      terms.offLabel && offLabelExtension(terms.offLabel),
      terms.medicationLine && basedOnLine(terms.medicationLine),
      terms.reimbursement && {
        url: EXTENSION.reimbursement,
        valueCodeableConcept: coded(SYSTEM.reimbursement, terms.reimbursement),
      },
    ),
    ...links,
    status: 'active',
    intent: 'order',
    medicationCodeableConcept: medicineConcept(item.prescribed),
    authoredOn: issuedOn,
    ...requesterOf(prescriber, said(terms.organization)),
    reasonCode: some(said(terms.indication) && { text: said(terms.indication) }),
    note: some(said(terms.note), total)?.map((text) => ({ text })),
    dispenseRequest: Object.keys(dispenseRequest).length > 0 ? dispenseRequest : undefined,
    substitution: substitutionOf(item),
  };
}

/**
 * The doctor's prescription as read off the slip. It is `active`, since the guide has no `unknown` and the
 * pharmacist, who dispensed on it, took it to be in force.
 */
export const reportedRequest = (
  prescription: Signed,
  item: Ordered,
  links: RequestLinks,
): MedicationRequest => ({
  ...requestResource(prescription, item, links),
  reportedBoolean: true,
  dosageInstruction: [UNKNOWN],
});
