import { getReferenceString, type WithId } from '@medplum/core';
import type {
  CarePlan,
  Coverage,
  Identifier,
  MedicationAdministration,
  MedicationRequest,
  Patient,
  Reference,
} from '@medplum/fhirtypes';
import { v5 as uuidFromName } from 'uuid';
import { addDays, type CalendarDate } from '../../core/calendar';
import { readCodiceFiscale } from '../../core/countries/italy/codice-fiscale';
import { EXTENSION, PROFILE, SYSTEM } from '../../core/countries/italy/systems';
import {
  sampleCases,
  type SamplePrescription,
  type SamplePrescriptionLine,
} from '../../core/practice/sample-cases';
import { put } from './put-sample';
import type { DossierRepository } from './repository';

const HL7 = 'http://terminology.hl7.org/CodeSystem';
const VENETO = '050';

const concept = (system: string, code: string) => ({ coding: [{ system, code }] });

const codiceFiscale = (value: string): Identifier => ({ system: SYSTEM.codiceFiscale, value });

/** The same at every start, so that a sample is refreshed and not repeated. */
const stableIdentifier = (name: string): Identifier => ({
  system: 'urn:ietf:rfc:3986',
  value: `urn:uuid:${uuidFromName(`urn:banco:practice:${name}`, uuidFromName.URL)}`,
});

function coverageOf(
  nre: string,
  code: string,
  beneficiary: Reference<Patient>,
  today: CalendarDate,
): Coverage {
  return {
    resourceType: 'Coverage',
    meta: { profile: [PROFILE.coverage] },
    identifier: [stableIdentifier(`${nre}:exemption`)],
    status: 'active',
    type: concept(`${HL7}/v3-ActCode`, 'PUBLICPOL'),
    beneficiary,
    payor: [{ identifier: { system: SYSTEM.region, value: VENETO } }],
    costToBeneficiary: [
      {
        valueMoney: { value: 0, currency: 'EUR' },
        exception: [
          {
            extension: [
              {
                url: EXTENSION.exemptionStatus,
                valueCodeableConcept: concept(`${HL7}/v3-ActStatus`, 'active'),
              },
            ],
            type: concept(SYSTEM.nationalExemption, code),
            period: { start: addDays(today, -400), end: addDays(today, 700) },
          },
        ],
      },
    ],
  };
}

function requestOf(
  { issuedOn, prescriber, diagnosis }: SamplePrescription,
  { drug, packs, tabletsADay, noSubstitutionReason }: SamplePrescriptionLine,
  {
    nre,
    subject,
    coverage,
    plan,
  }: {
    nre: string;
    subject: Reference<Patient>;
    coverage: WithId<Coverage> | null;
    plan: WithId<CarePlan> | null;
  },
): MedicationRequest {
  const doctor = { identifier: codiceFiscale(prescriber.id), display: prescriber.name };
  return {
    resourceType: 'MedicationRequest',
    meta: { profile: [PROFILE.request] },
    extension: [
      { url: EXTENSION.ownDoctor, valueReference: doctor },
      ...(plan
        ? [
            {
              url: EXTENSION.plan,
              extension: [
                { url: 'existPt', valueBoolean: true },
                { url: 'PT', valueReference: { reference: getReferenceString(plan) } },
              ],
            },
          ]
        : []),
    ],
    identifier: [stableIdentifier(`${nre}:${drug.code}`)],
    status: 'active',
    intent: 'order',
    medicationCodeableConcept: {
      coding: [
        { system: drug.kind === 'pack' ? SYSTEM.aic : SYSTEM.group, code: drug.code },
        ...(drug.atc ? [{ system: SYSTEM.atc, code: drug.atc }] : []),
      ],
      text: drug.name,
    },
    subject,
    authoredOn: issuedOn,
    requester: doctor,
    reasonCode: [{ text: diagnosis }],
    groupIdentifier: { system: SYSTEM.nre, value: nre },
    ...(coverage && { insurance: [{ reference: getReferenceString(coverage) }] }),
    dosageInstruction: [
      {
        timing: { repeat: { frequency: tabletsADay, period: 1, periodUnit: 'd' } },
        route: { text: 'orale' },
        doseAndRate: [{ doseQuantity: { value: 1, unit: 'compressa' } }],
      },
    ],
    dispenseRequest: { quantity: { value: packs, unit: 'confezioni' } },
    ...(noSubstitutionReason && {
      substitution: {
        allowedCodeableConcept: concept(`${HL7}/v3-substanceAdminSubstitution`, 'N'),
        reason: concept(SYSTEM.noSubstitutionReason, noSubstitutionReason),
      },
    }),
  } as MedicationRequest;
}

const drugOf = ({ drug }: SamplePrescriptionLine) => ({ ...concept(SYSTEM.aic, drug.code), text: drug.name });

const TABLET = { value: 1, unit: 'compressa' };

function planOf(
  { plan, issuedOn, prescriber }: SamplePrescription,
  line: SamplePrescriptionLine,
  subject: Reference<Patient>,
): CarePlan {
  const start = addDays(issuedOn, -60);
  return {
    resourceType: 'CarePlan',
    meta: { profile: [PROFILE.plan] },
    identifier: [{ system: SYSTEM.plan, value: plan }],
    status: 'active',
    intent: 'plan',
    subject,
    period: { start, end: addDays(start, 364) },
    created: start,
    author: { identifier: codiceFiscale(prescriber.id), display: prescriber.name },
    activity: [
      {
        detail: {
          status: 'in-progress',
          productCodeableConcept: drugOf(line),
          dailyAmount: TABLET,
          quantity: TABLET,
        },
      },
    ],
  };
}

function administrationOf(
  { issuedOn, prescriber }: SamplePrescription,
  line: SamplePrescriptionLine,
  nre: string,
  subject: Reference<Patient>,
): MedicationAdministration {
  return {
    resourceType: 'MedicationAdministration',
    meta: { profile: [PROFILE.administration] },
    identifier: [stableIdentifier(`${nre}:administration`)],
    status: 'completed',
    medicationCodeableConcept: drugOf(line),
    subject,
    effectivePeriod: { start: addDays(issuedOn, -61) },
    performer: [{ actor: { identifier: codiceFiscale(prescriber.id), display: prescriber.name } }],
    dosage: { site: { text: 'bocca' }, route: { text: 'orale' }, dose: TABLET },
  };
}

/** Puts the sample patients and their doctor's prescriptions in the dossier, dated from `today`. */
export async function loadSamples(repository: DossierRepository, today: CalendarDate): Promise<void> {
  for (const { patient, slip: nre, prescription } of sampleCases(today)) {
    // An STP code gives no birth date, which the guide's Patient requires.
    const person = readCodiceFiscale(patient.id, today);
    if (!person.ok) continue;
    const identifier = codiceFiscale(patient.id);
    const stored = await put<Patient>(repository, {
      resourceType: 'Patient',
      meta: { profile: [PROFILE.patient] },
      identifier: [identifier],
      name: [{ family: patient.family, given: [patient.given] }],
      gender: person.value.sex,
      birthDate: person.value.birthDate,
    });
    if (!nre || !prescription) continue;
    const subject = { reference: getReferenceString(stored), type: 'Patient', identifier } as const;
    const { exemption, lines } = prescription;
    const coverage = exemption ? await put(repository, coverageOf(nre, exemption, subject, today)) : null;
    const [first] = lines;
    const plan =
      first && prescription.plan ? await put(repository, planOf(prescription, first, subject)) : null;
    if (first && prescription.administered)
      await put(repository, administrationOf(prescription, first, nre, subject));
    for (const line of lines)
      await put(repository, requestOf(prescription, line, { nre, subject, coverage, plan }));
  }
}
