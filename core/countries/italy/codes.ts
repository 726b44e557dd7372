import type { Exemption, NoSubstitutionReason, Substitution } from '../../visit/visit';

// Banco's own words, and the guide's codes for them.

const V3 = 'http://terminology.hl7.org/CodeSystem/v3-';

export const SUBSTITUTION_TYPE_CODES: Record<Substitution['type'], string> = {
  equivalent: 'S',
  'newer-code': 'A',
};

/** A reason with no code leaves as a note, in Italian. */
export const SUBSTITUTION_REASON_CODES: Record<
  NonNullable<Substitution['reason']>,
  { code: string } | { note: string }
> = {
  'brand-to-generic': { code: '1' },
  'generic-to-generic': { code: '2' },
  unavailable: { code: '3' },
  'patient-choice': { note: "per scelta dell'assistito" },
  other: { note: 'per un motivo senza codice' },
};

export const NO_SUBSTITUTION = { system: `${V3}substanceAdminSubstitution`, code: 'N' };

export const NO_SUBSTITUTION_CODES: Record<NoSubstitutionReason, string | null> = {
  unstated: null,
  excipient: '1',
  'hard-to-take': '2',
  'complex-therapy': '3',
  'outside-the-law': '4',
};

export const exemptionStatusCoding = (status: Exemption['status']): { system: string; code: string } =>
  status === 'unknown'
    ? { system: `${V3}NullFlavor`, code: 'UNK' }
    : { system: `${V3}ActStatus`, code: status };

export const PUBLIC_COVERAGE = { system: `${V3}ActCode`, code: 'PUBLICPOL' };

export const EMERGENCY_SUPPLY = { system: `${V3}ActCode`, code: 'EM' };

/** The guide's `eccezioni` slice, for a medicine that has no code. */
export const UNCODED_DRUG = { system: `${V3}NullFlavor`, code: 'UNK' };
