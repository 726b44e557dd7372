import type {
  Bundle,
  FhirResource,
  MedicationDispense,
  MedicationRequest,
  Patient,
  Provenance,
  Reference,
} from 'fhir/r4';
import { EXTENSION, PROFILE, SYSTEM } from '../../core/countries/italy/systems';

// Resources that meet it-0.1.1, for tests and benchmarks. The people are invented.

const urn = (serial: number): string =>
  `urn:uuid:7c0ffee0-0000-4000-8000-${String(serial).padStart(12, '0')}`;
const person = (value: string): Reference => ({ identifier: { system: SYSTEM.codiceFiscale, value } });
const PATIENT = 'NVNLDA61E54Z999K';
const HANDED_OVER = '2026-03-09T17:42:10+01:00';

export const samplePatient = (): Patient => ({
  resourceType: 'Patient',
  meta: { profile: [PROFILE.patient] },
  identifier: [{ system: SYSTEM.codiceFiscale, value: PATIENT }],
  name: [{ family: 'Inventata', given: ['Alda'] }],
  birthDate: '1961-05-14',
});

export const sampleRequest = (): MedicationRequest => ({
  resourceType: 'MedicationRequest',
  meta: { profile: [PROFILE.request] },
  extension: [{ url: EXTENSION.ownDoctor, valueReference: person('FNTGDU70A01Z999B') }],
  status: 'active',
  intent: 'order',
  medicationCodeableConcept: { coding: [{ system: SYSTEM.atc, code: 'C09AA05' }], text: 'Ramipril 5 mg' },
  subject: { type: 'Patient', ...person(PATIENT) },
  authoredOn: '2026-03-02',
  requester: person('FNTGDU70A01Z999B'),
  reasonCode: [{ text: 'Scompenso' }],
  groupIdentifier: { system: SYSTEM.nre, value: '0900A4000000123' },
  dosageInstruction: [
    {
      timing: { code: { text: 'al mattino' } },
      route: { text: 'per bocca' },
      doseAndRate: [{ doseQuantity: { value: 1 } }],
    },
  ],
  dispenseRequest: { quantity: { value: 1 } },
});

export const sampleDispense = (serial = 0): MedicationDispense => ({
  resourceType: 'MedicationDispense',
  meta: { profile: [PROFILE.dispense] },
  extension: [{ url: EXTENSION.recorded, valueDateTime: '2026-03-09T17:41:30+01:00' }],
  identifier: [{ system: 'urn:ietf:rfc:3986', value: urn(serial + 2) }],
  status: 'completed',
  medicationCodeableConcept: {
    coding: [
      { system: SYSTEM.aic, code: '099000012' },
      { system: SYSTEM.atc, code: 'C09AA05' },
    ],
    text: 'Ramipril Esempio 5 mg, 14 compresse',
  },
  subject: { type: 'Patient', ...person(PATIENT) },
  supportingInformation: [{ reference: 'Coverage/4' }],
  performer: [{ actor: person('SPZRTA82M41Z999C') }],
  location: { reference: 'Location/7' },
  authorizingPrescription: [{ reference: urn(serial + 1) }],
  quantity: { value: 1, unit: 'confezioni' },
  whenHandedOver: HANDED_OVER,
  substitution: {
    wasSubstituted: true,
    type: { coding: [{ system: SYSTEM.substitutionType, code: 'S' }] },
    reason: [{ coding: [{ system: SYSTEM.substitutionReason, code: '2' }] }],
  },
});

const sampleProvenance = (serial: number): Provenance => ({
  resourceType: 'Provenance',
  target: [{ reference: urn(serial + 2) }],
  recorded: HANDED_OVER,
  agent: [{ who: { identifier: { system: SYSTEM.pharmacy, value: '99042' } } }],
  entity: [{ role: 'derivation', what: { display: 'Erogazione' } }],
});

/** Four entries a visit: patient, prescription, dispense, provenance. */
export function sampleFeed(visits = 1): Bundle<FhirResource> {
  const resources = Array.from({ length: visits }, (_, visit) => [
    samplePatient(),
    sampleRequest(),
    sampleDispense(visit * 4),
    sampleProvenance(visit * 4),
  ]).flat();
  return {
    resourceType: 'Bundle',
    meta: { profile: [PROFILE.bundle] },
    type: 'transaction',
    entry: resources.map((resource, serial) => ({
      fullUrl: urn(serial),
      resource,
      request: { method: 'POST', url: resource.resourceType },
    })),
  };
}
