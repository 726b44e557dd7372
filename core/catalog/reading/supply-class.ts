import { fold } from '../fold';
import type { SupplyClass } from '../product';
import { readText } from './cell-values';
import type { Cell } from './table';

/** The first that fits decides, since the stricter wordings contain the looser ones. */
const WORDINGS: [SupplyClass, ...string[]][] = [
  ['SOP', 'non da banco'],
  ['OTC', 'da banco'],
  ['RMR', 'ricalco'],
  ['OSP', 'ambiente ospedaliero'],
  ['USPL', 'esclusivamente dallo specialista'],
  ['RNRL', 'limitativa', 'volta per volta'],
  ['RRL', 'limitativa'],
  ['RNR', 'volta per volta'],
  ['RR', 'soggetti a prescrizione'],
];

/** From the register's FORNITURA. Undefined for `N.D.`, and for a wording that names no class. */
export function readSupply(cell: Cell): SupplyClass | undefined {
  const text = fold(readText(cell) ?? '');
  const supply = WORDINGS.find(([, ...phrases]) => phrases.every((phrase) => text.includes(phrase)))?.[0];
  // "Not subject to prescription" is SOP or OTC, and without more it does not say which.
  return supply === 'RR' && text.includes('non soggetti') ? undefined : supply;
}
