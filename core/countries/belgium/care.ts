import type { CareTeam as FhirCareTeam, Practitioner, Reference, RelatedPerson } from 'fhir/r4';
import type { CareMapping } from '../../care/care-mapping';
import type { CareTeam, CareTeamMember } from '../../patient/care-team';
import { communicationResource } from '../../care/communication';
import { field, type Field } from '../../visit/field';
import { some } from '../../dossier/present';
import { ownIdentifier, ownTag, Transaction } from '../../dossier/transaction';
import { nihdiIdentifier } from './identifiers';
import { lineResource } from './medication-line';
import {
  organizationResource,
  patientReference,
  patientResource,
  pharmacyReference,
  practitionerResource,
  telecomOf,
} from './parties';
import { PROFILE, SYSTEM } from './systems';

const PARTY_CODES: Partial<Record<CareTeamMember['role'], string>> = {
  'general-practitioner': 'persphysician',
  specialist: 'persphysician',
  nurse: 'persnurse',
  pharmacist: 'perspharmacist',
};

/** Contained: what a pharmacy has jotted down of a person is no entry for the dossier's own directory. */
function memberResource(
  member: CareTeamMember,
  id: string,
  { identifier }: Reference,
): Practitioner | RelatedPerson {
  const { name, personId, role } = member;
  const facts = {
    id,
    identifier: some(personId && nihdiIdentifier(personId)),
    name: [{ text: name }],
    telecom: telecomOf(member),
  };
  return PARTY_CODES[role] || personId
    ? { resourceType: 'Practitioner', ...facts }
    : { resourceType: 'RelatedPerson', ...facts, patient: { identifier } };
}

function teamResource({ id, members }: CareTeam, subject: Reference, pharmacy: Reference): FhirCareTeam {
  return {
    resourceType: 'CareTeam',
    contained: some(...members.map((member, at) => memberResource(member, `member-${at + 1}`, subject))),
    identifier: [ownIdentifier(id)],
    status: members.length > 0 ? 'active' : 'inactive',
    subject,
    participant: some(
      ...members.map(({ name, role, start, end }, at) => {
        const code = PARTY_CODES[role];
        return {
          role: [
            { coding: some(code && { system: SYSTEM.party, code }, ownTag(`role-${role}`)), text: role },
          ],
          member: { reference: `#member-${at + 1}`, display: name },
          period: (start ?? end) ? { start: start ?? undefined, end: end ?? undefined } : undefined,
        };
      }),
    ),
    managingOrganization: [pharmacy],
  };
}

export const care: CareMapping = {
  takes: ['line', 'team', 'message'],
  pharmacyIdentifier: ({ code }) => nihdiIdentifier(code),
  project({ kind, content, patient, pharmacy }) {
    const transaction = new Transaction(content.id);
    const where = (): Field => field(content.id, 'patient');
    const add = (resource: Parameters<Transaction['create']>[0]): Reference =>
      transaction.create(resource, where);
    const subject = { ...add(patientResource(patient)), ...patientReference(patient) };
    const us = (): Reference => ({ ...add(organizationResource(pharmacy)), ...pharmacyReference(pharmacy) });
    if (kind === 'line') {
      const { name, personId } = content.recorder;
      const recorder = add(practitionerResource(content.recorder));
      add(
        lineResource(content, subject, { ...recorder, identifier: nihdiIdentifier(personId), display: name }),
      );
    } else if (kind === 'team') {
      add(teamResource(content, subject, us()));
    } else {
      const links = { subject, pharmacy: us(), pharmacyName: pharmacy.name, identify: nihdiIdentifier };
      add({ ...communicationResource(content, links), meta: { profile: [PROFILE.communication] } });
    }
    return transaction.finish(null, where()).bundle;
  },
};
