import type { CodeableConcept, Coding, Quantity } from 'fhir/r4';
import { z } from 'zod';
import { unlistedProduct } from '../../catalog/product';
import { isMagistral, prescribedLabel } from '../../visit/product-label';
import type { Prescribed } from '../../visit/visit';
import { maybe, text, type concept } from '../../dossier/lenient';
import { some } from '../../dossier/present';
import { isOwnSystem, ownTag } from '../../dossier/transaction';
import type { ReadingContext } from '../../counter/country';
import { namesOf } from './naming';
import { codeIn } from '../mapping/received';
import { SYSTEM } from './systems';

// A medicine and a number of packs, written and read.

/** A preparation, or a pack known only by its barcode, has no CNK and must not be given one. */
function codingOf(code: string): Coding {
  if (/^\d{7}$/.test(code)) return { system: SYSTEM.cnk, code };
  return /^\d{14}$/.test(code) ? { system: SYSTEM.gtin, code } : ownTag(code);
}

export function medicineConcept(what: Prescribed, gtin: string | null = null): CodeableConcept {
  const text = prescribedLabel(what).trim() || undefined;
  if (what.kind === 'text') return { text };
  if (what.kind === 'group') return { coding: [{ system: SYSTEM.group, code: what.group }], text };
  const { code, atc } = what.product;
  const coding = some<Coding>(
    codingOf(code),
    gtin && gtin !== code && { system: SYSTEM.gtin, code: gtin },
    atc && { system: SYSTEM.atc, code: atc },
  );
  return { coding, text };
}

export async function medicineIn(
  drug: z.infer<typeof concept>,
  context: ReadingContext,
): Promise<Prescribed> {
  const name = drug?.text ?? drug?.coding.find((coding) => coding.display)?.display ?? '';
  const own = drug?.coding.find(({ system }) => isOwnSystem(system))?.code;
  const code = codeIn(drug, ...namesOf(SYSTEM.cnk)) ?? own ?? codeIn(drug, SYSTEM.gtin);
  const group = codeIn(drug, SYSTEM.group) ?? null;
  if (code) {
    const unlisted = { ...unlistedProduct(code, name), group };
    return {
      kind: 'pack',
      product: (isMagistral(unlisted) ? null : await context.findProduct(code)) ?? unlisted,
    };
  }
  return group
    ? { kind: 'group', group, name }
    : { kind: 'text', name: name || (drug?.coding[0]?.code ?? '') };
}

export const packsQuantity = (value: number): Quantity => ({
  value,
  unit: 'package',
  system: SYSTEM.packaging,
  code: 'package',
});

export const quantity = maybe(z.object({ value: maybe(z.number().positive()), unit: text, code: text }));

const PACK = /^\{?(pack|verpakking|doos|conditionnement|emballage|bo[iî]te)/i;

/** Null for a quantity in tablets or millilitres, which is no number of packs. */
export function packsIn(read: z.infer<typeof quantity>): number | null {
  const units = [read?.unit, read?.code].filter((each) => each !== undefined);
  const isPacks = units.some((each) => PACK.test(each)) || units.every((each) => each === '1');
  return isPacks && Number.isInteger(read?.value) ? (read?.value ?? null) : null;
}
