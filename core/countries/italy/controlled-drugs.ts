import type { Product } from '../../catalog/product';
import { needsNoPrescription } from '../../catalog/supply';
import type { Control } from '../../medicines/control';
import { medicineOf } from '../../medicines/medicine';
import { keyOf } from '../../medicines/substances/substance-key';

// DPR 309/90, arts. 43 to 45. No open list gives a pack's section, so all but the register's `RMR` is inferred, from
// model-labelled tables.

type Section = 'A' | 'B/C' | 'D' | 'E';

const keys = (names: string): Set<string> => new Set(names.split(', ').map(keyOf));

/** The painkillers of annex III-bis. */
const PAINKILLERS = keys(
  'buprenorfina, codeina, diidrocodeina, fentanil, idromorfone, metadone, morfina, ossicodone, sufentanil, tapentadolo',
);

const IN_ANY_FORM = keys(
  'metadone, levometadone, metilfenidato, flunitrazepam, petidina, alfentanil, remifentanil, ketamina, esketamina',
);

const BUPRENORPHINE = keyOf('buprenorfina');
const BARBITURATES = keys('fenobarbital, tiopentale');
const BENZODIAZEPINES = /^(N05BA|N05CD|N05CF|N03AE)/;

const TREATMENT_DAYS = 30;

function inferredSection(product: Product): Section | null {
  const { substances, form, atc } = medicineOf(product);
  const holds = (names: Set<string>): boolean => substances.some(({ key }) => names.has(key));
  const injected = form?.route === 'injected';
  const isBuprenorphine = substances.some(({ key }) => key === BUPRENORPHINE);
  if (holds(IN_ANY_FORM) || (holds(PAINKILLERS) && injected) || (isBuprenorphine && form?.route === 'oral'))
    return 'A';
  if (holds(BARBITURATES)) return 'B/C';
  if (holds(PAINKILLERS)) return product.supply === 'RR' ? 'E' : 'D';
  const codes = [atc ?? '', ...substances.flatMap(({ atcs }) => atcs)];
  if (codes.some((code) => BENZODIAZEPINES.test(code))) return injected ? 'D' : 'E';
  return null;
}

export function controlOf(product: Product): Control | null {
  const confirmed = product.supply === 'RMR';
  const section = confirmed ? 'A' : needsNoPrescription(product) ? null : inferredSection(product);
  if (section === null) return null;
  const forPain = medicineOf(product).substances.some(({ key }) => PAINKILLERS.has(key));
  return {
    section,
    confirmed,
    register: section === 'A' || section === 'B/C',
    fills: section === 'E' ? 3 : 1,
    collector: section === 'A' ? 'always' : section === 'D' && forPain ? 'private' : 'never',
    limits: section === 'A' ? { days: TREATMENT_DAYS, medicines: forPain ? 2 : 1 } : null,
    ministryForm: section !== 'A' ? 'never' : forPain ? 'private' : 'always',
  };
}
