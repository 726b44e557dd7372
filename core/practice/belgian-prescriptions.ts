import type { MedicationRequest, Reference } from 'fhir/r4';
import { requestResource } from '../countries/belgium/request';
import { SYSTEM } from '../countries/belgium/systems';
import type { BelgianSamplePrescription } from './belgian-cases';

/** A sample prescription as a doctor's software writes it. */
export function doctorsPrescription(
  rid: string,
  sample: BelgianSamplePrescription,
  subject: Reference,
): MedicationRequest {
  const { prescriber, product, packs, substitutionAllowed, terms, tabletsADay } = sample;
  const request = requestResource(
    { ...sample, prescriber: prescriber.id },
    {
      prescribed: { kind: 'pack', product },
      packs,
      notSubstitutable: substitutionAllowed ? null : 'unstated',
      terms,
    },
    { identifier: [{ system: SYSTEM.rid, value: rid }], subject },
  );
  return {
    ...request,
    requester: { ...request.requester, display: prescriber.name },
    dosageInstruction: [
      {
        timing: { repeat: { frequency: 1, period: 1, periodUnit: 'd', when: ['MORN'] } },
        doseAndRate: [{ doseQuantity: { value: tabletsADay, unit: 'tablet' } }],
      },
    ],
  };
}
