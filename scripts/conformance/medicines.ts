import { MergedCatalog } from '../../core/catalog/merged-catalog';
import type { Product } from '../../core/catalog/product';
import { warningsFor } from '../../core/checks/warnings';
import { italy } from '../../core/countries/italy/italy';
import { medicineOf } from '../../core/medicines/medicine';
import { unscannedLine } from '../../core/visit/edits';
import { addLine, destinationOf } from '../../core/visit/placing';
import { newVisit, type Visit } from '../../core/visit/visit';
import { aifaListsIn, share } from './published-lists';
import type { Verdict } from './verdict';

const TODAY = '2026-01-15';

function atLeast(name: string, target: number, passed: readonly unknown[], all: readonly unknown[]): Verdict {
  const measured = share(passed.length, all.length);
  const isMet = all.length > 0 && passed.length >= target * all.length;
  return { name, measured, difference: isMet ? null : `${measured}, under ${100 * target}%` };
}

/** The rules that need a reason when `scanned` is read against a doctor's prescription for `prescribed`. */
function obstacles(prescribed: Product, scanned: Product): string[] {
  const item = { id: 'item', prescribed: { kind: 'pack', product: prescribed } as const, packs: 1 };
  const visit: Visit = {
    ...newVisit('visit', `${TODAY}T09:00:00+01:00`),
    patient: { scheme: 'cf', id: 'patient', family: null, given: null, birthDate: null, sex: null },
    prescriptions: [
      {
        ...{
          scheme: 'nre',
          id: 'rx',
          patientId: null,
          dossier: 'prescribed',
          prescriber: null,
          exemption: null,
        },
        ...{ issuedOn: TODAY, validUntil: null },
        items: [{ ...item, notSubstitutable: null, original: null, lines: [] }],
      },
    ],
  };
  const placed = addLine(
    visit,
    unscannedLine('line', scanned, true, 1),
    destinationOf(visit, scanned),
    () => 'new',
  );
  return warningsFor(placed, { ...italy, today: TODAY, earlier: [] }).flatMap(({ rule, level }) =>
    level === 'note' ? [] : rule,
  );
}

/** AIFA's groups are the judge: within one, packs stand in for each other, and across two they do not. */
function againstGroups(products: Product[]): Verdict[] {
  const sold = products.filter(({ group, ssnClass }) => group !== null && ssnClass === 'A');
  const firsts = [...new Map(sold.toReversed().map((each) => [each.group, each]))];
  const firstOf = new Map(firsts);
  const within = sold.flatMap((each) => {
    const first = firstOf.get(each.group);
    return first && first !== each ? [obstacles(first, each).filter((rule) => rule !== 'listForbids')] : [];
  });
  const across = firsts.flatMap(([, a]) =>
    firsts.flatMap(([, b]) => (a !== b && a.ingredient === b.ingredient ? [obstacles(a, b)] : [])),
  );
  const named = (rules: string[]): boolean => rules.some((rule) => /^(other|outsideGroup)/.test(rule));
  return [
    atLeast(
      'an equivalent needs no reason',
      0.999,
      within.filter((rules) => rules.length === 0),
      within,
    ),
    atLeast('the same ingredient in another group needs one, on its line', 1, across.filter(named), across),
  ];
}

/** How much of AIFA's three lists the model of a medicine reads, without the register. */
export async function runMedicines(folder: string): Promise<Verdict[]> {
  const lists = await aifaListsIn(folder);
  const catalog = new MergedCatalog(lists);
  const products = catalog.products().flatMap(({ code }) => catalog.find(code) ?? []);
  const medicines = products.map(medicineOf);
  const coded = products.filter(({ atc }) => atc !== null);
  const byTable = (product: Product): string | null => medicineOf({ ...product, atc: null }).atc;
  const solid = products.flatMap((product) => {
    const stated = /(\d+) UNITA'/.exec(product.groupName ?? '')?.[1];
    const { form, units } = medicineOf(product);
    return stated && (form?.kind === 'tablet' || form?.kind === 'capsule') ? [units === Number(stated)] : [];
  });
  const isKnown = ({ substances }: (typeof medicines)[number]): boolean =>
    substances.length > 0 && substances.every(({ known }) => known);
  return [
    atLeast(
      'every substance known, and an ATC code',
      0.99,
      medicines.filter((each) => isKnown(each) && each.atc),
      medicines,
    ),
    atLeast(
      'an ATC code from a list, its own or borrowed',
      0.5,
      products.filter((each) => each.atc ?? each.borrowedAtc),
      products,
    ),
    atLeast(
      'a form and a strength',
      0.95,
      medicines.filter(({ form, strength }) => form && strength),
      medicines,
    ),
    atLeast(
      "the table's ATC code is the Trasparenza's",
      0.95,
      coded.filter((each) => byTable(each) === each.atc),
      coded,
    ),
    atLeast("tablets and capsules counted as their group's name does", 0.99, solid.filter(Boolean), solid),
    ...againstGroups(products),
  ];
}
