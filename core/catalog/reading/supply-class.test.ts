import { expect, test } from 'vitest';
import { readSupply } from './supply-class';

test.each([
  ['Non soggetti a prescrizione, ma NON DA BANCO', 'SOP'],
  ['Non soggetti a prescrizione, da\u00a0banco', 'OTC'],
  ['Soggetti a prescrizione con ricetta a Ricalco', 'RMR'],
  ['Soggetti a prescrizione limitativa, solo in ambiente ospedaliero', 'OSP'],
  ['Soggetti a prescrizione limitativa, usati esclusivamente dallo specialista', 'USPL'],
  ['Soggetti a prescrizione limitativa, volta per volta', 'RNRL'],
  ['Soggetti a prescrizione limitativa', 'RRL'],
  ['Soggetti a prescrizione, volta per volta', 'RNR'],
  ['Soggetti a prescrizione', 'RR'],
  ['Non soggetti a prescrizione', undefined],
  ['N.D.', undefined],
  ['', undefined],
])('"%s" is %s', (wording, supply) => expect(readSupply(wording)).toBe(supply));
