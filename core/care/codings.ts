import type { Coding } from 'fhir/r4';
import type { EXPOSURES, ROUTES } from './medication-line';

const snomed = (code: string): Coding => ({ system: 'http://snomed.info/sct', code });

export const ROUTE_CODINGS: Record<(typeof ROUTES)[number], Coding> = {
  oral: snomed('26643006'),
  sublingual: snomed('37839007'),
  cutaneous: snomed('448598008'),
  transdermal: snomed('45890007'),
  inhalation: snomed('447694001'),
  nasal: snomed('46713006'),
  ocular: snomed('54485002'),
  auricular: snomed('10547007'),
  rectal: snomed('37161004'),
  vaginal: snomed('16857009'),
  subcutaneous: snomed('34206005'),
  intramuscular: snomed('78421000'),
  intravenous: snomed('47625008'),
};

export const EXPOSURE_CODINGS: Record<(typeof EXPOSURES)[number], Coding> = {
  therapy: snomed('360270004'),
  prophylaxis: snomed('360271000'),
};
