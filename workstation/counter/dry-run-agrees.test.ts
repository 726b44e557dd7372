import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayOf, instantOf } from '../../core/calendar';
import { fixedCatalog } from '../../core/catalog/fixed-catalog';
import { checkedReading } from '../../core/counter/reading';
import { italy } from '../../core/countries/italy/italy';
import { dryRun } from '../../core/dry-run/dry-run';
import { samplePacks } from '../../core/practice/sample-packs';
import { SAMPLE_PHARMACY } from '../../core/practice/sample-pharmacy';
import { ok } from '../../core/result';
import {
  BRAND,
  codiceFiscaleOf,
  doctorsRequest,
  GENERIC,
  sampleNre,
  samplePatient,
  STATIN,
} from '../../core/testing/sample-visits';
import { linesOf } from '../../core/visit/visit';
import { WORDS } from '../../core/wording/words';
import { DEFAULT_EDITION } from '../../profiles/editions';
import { loadValidator } from '../../profiles/load-validator';
import { storedVisits, TestStore } from '../testing/test-site';
import { CounterSession } from './counter-session';

const patient = samplePatient(999);
const catalog = fixedCatalog([{ kind: 'sample', listDate: null, products: [...samplePacks] }]);
const inForce = {
  rules: { edition: DEFAULT_EDITION, pack: null },
  validator: await loadValidator(DEFAULT_EDITION),
};
const reading = checkedReading(
  { findProduct: catalog.find, newId: () => crypto.randomUUID() },
  async () => inForce.validator,
);

const SCANS = [patient.id, sampleNre(1), sampleNre(2), '0500A', BRAND, GENERIC, STATIN, '000590012', 'noise'];

const summary = (lines) => lines.map(({ code, packs }) => `${packs} ${code}`).sort();

test('a dry run can be confirmed exactly when F10 stores the same scans, with the same packs and total', async () => {
  const seen = { stored: 0, refused: 0 };
  const scanning = fc.array(fc.constantFrom(...SCANS), { minLength: 1, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(scanning, fc.boolean(), async (scans, allowedBoolean) => {
      const store = await TestStore.create();
      const now = store.ledger.now();
      const request = doctorsRequest(sampleNre(1), codiceFiscaleOf(patient), BRAND);
      const dossier = [
        { ...request, id: 'r', authoredOn: dayOf(instantOf(now)), substitution: { allowedBoolean } },
      ];
      const counter = new CounterSession(
        {
          ledger: store.ledger,
          catalog,
          consultant: {
            prescription: async (order) =>
              ok({ value: await italy.readPrescription(order, dossier, reading), at: '', stale: null }),
          },
          ruleBook: { inForce: async () => inForce },
          onRecorded: () => undefined,
        },
        [],
      );
      counter.staff({ pharmacy: SAMPLE_PHARMACY, performer: store.owner });
      for (const scan of scans) {
        counter.scan(scan);
        await counter.answered();
      }
      counter.confirm(() => undefined);
      await counter.idle();
      const record = (await storedVisits(store))[0]?.record;

      const trial = { country: 'it', allergies: [], dossier, scans };
      const { value: report } = await dryRun(trial, { catalog, ...inForce, words: WORDS.it.it, now });
      expect(report.canConfirm).toBe(record !== undefined);
      seen[record ? 'stored' : 'refused']++;
      if (!record) return;
      expect(summary(report.lines)).toEqual(
        summary(linesOf(record).map(({ product, packs }) => ({ ...product, packs }))),
      );
      expect(report.charges.totalCents).toBe(record.charges.total);
    }),
    { seed: 1, numRuns: 60 },
  );
  expect(Math.min(seen.stored, seen.refused)).toBeGreaterThan(10);
});
