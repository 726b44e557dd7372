export const FIELD_NAMES = [
  'patient',
  'birthDate',
  'prescription',
  'issuedOn',
  'validFrom',
  'validUntil',
  'prescriber',
  'exemption',
  'exemptionStatus',
  'exemptionStart',
  'exemptionEnd',
  'prescribed',
  'prescribedPacks',
  'product',
  'packs',
  'lot',
  'expiry',
  'substitution',
  'reason',
  'price',
  'collectedBy',
  'collectorDocument',
  'handOver',
  'pharmacy',
  'performer',
] as const;

export type FieldName = (typeof FIELD_NAMES)[number];

/** A place on the counter's form: a name, under the id of the visit, prescription, item or line that owns it. */
export interface Field {
  owner: string;
  name: FieldName;
}

export const field = (owner: string, name: FieldName): Field => ({ owner, name });

export const fieldKey = ({ owner, name }: Field): string => `${name}-${owner}`;
