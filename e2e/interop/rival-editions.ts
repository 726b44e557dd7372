import { boundTo, codeSystem, codesOf, profile, valueSet } from '../../profiles/authoring';

// No two real editions give one URL different codes yet, so two are made up that do.

const BASE = 'http://rivals.example';

export const RIVAL = {
  /** Each rival's holds only its own codes. */
  ownSystem: `${BASE}/CodeSystem/own`,
  /** The same in both, with the codes of both. */
  commonSystem: `${BASE}/CodeSystem/common`,
  /** Binds `Basic.code` to a value set that takes only the rival's own codes from the common system. */
  profile: `${BASE}/StructureDefinition/bound`,
};

const VALUE_SET = `${BASE}/ValueSet/own`;

/** A code for each order of asking, since HAPI remembers its verdict on a code. */
const codes = (rival: string): string[] => [`${rival}-first`, `${rival}-second`];

const definitions = (rival: string) => [
  codeSystem(RIVAL.ownSystem, 'complete', codes(rival)),
  codeSystem(RIVAL.commonSystem, 'complete', [...codes('rival-a'), ...codes('rival-b')]),
  valueSet(VALUE_SET, codesOf(RIVAL.commonSystem, ...codes(rival))),
  profile(RIVAL.profile, 'Basic', { code: boundTo(VALUE_SET) }),
];

export const RIVAL_EDITIONS = { 'rival-a': definitions('rival-a'), 'rival-b': definitions('rival-b') };

export type RivalId = keyof typeof RIVAL_EDITIONS;
