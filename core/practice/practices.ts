import type { CountryCode } from '../country-code';
import { belgianCases } from './belgian-cases';
import { belgianPacks } from './belgian-packs';
import type { Practice } from './practice';
import { sampleCases } from './sample-cases';
import { samplePacks } from './sample-packs';
import { SAMPLE_PHARMACIST, SAMPLE_PHARMACY } from './sample-pharmacy';

export const PRACTICES: Record<CountryCode, Practice> = {
  it: { pharmacy: SAMPLE_PHARMACY, pharmacist: SAMPLE_PHARMACIST, packs: samplePacks, cases: sampleCases },
  be: {
    pharmacy: { country: 'be', name: 'Pharmacie d’essai · Proefapotheek', code: '29999901', region: '' },
    pharmacist: { name: 'Lou Proef', personId: '29999866001' },
    packs: belgianPacks,
    cases: belgianCases,
  },
};
