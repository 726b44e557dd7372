import type { RuleSet } from '../visit/visit';
import { Counter } from '../counter/counter';
import type { Notice } from '../counter/counter-state';
import type { Country } from '../counter/country';
import type { LookUps } from '../counter/look-ups';
import { checkedReading } from '../counter/reading';
import { COUNTRIES } from '../countries/countries';
import { instantOf } from '../calendar';
import { Transaction } from '../dossier/transaction';
import { readAllergies } from '../medicines/allergies/understand';
import { PRACTICES } from '../practice/practices';
import { fail, ok, type Result } from '../result';
import { GS } from '../scanning/scan-text';
import type { Validator } from '../validation/validator';
import { MAX_LINES } from '../visit/visit';
import type { Words } from '../wording/words';
import { reportOf, type Report, type Remark } from './report';
import type { Trial } from './trial';

/** What a dry run has in place of a pharmacy. */
export interface Setting {
  catalog: LookUps['catalog'];
  rules: RuleSet;
  validator: Validator;
  words: Words;
  now: Date;
}

/** A pharmacy that remembers nothing but the trial's allergies, and whose dossier holds the trial's resources. */
async function lookUpsFor(trial: Trial, setting: Setting, now: Date, newId: () => string): Promise<LookUps> {
  const { catalog, rules, validator, words } = setting;
  const entries = trial.allergies.map((typed) => readAllergies(typed, words.classes, catalog.named));
  const profile = { exemptions: [], prescriber: null, allergies: (await Promise.all(entries)).flat() };
  const reading = checkedReading({ findProduct: catalog.find, newId }, () => Promise.resolve(validator));
  return {
    catalog,
    patientOnFile: () => Promise.resolve(null),
    backgroundOf: () => Promise.resolve({ profile, scheme: [], earlier: [] }),
    standingOf: () => Promise.resolve(null),
    settings: () => Promise.resolve({ tickets: null, recalls: [] }),
    rulesInForce: () => Promise.resolve({ rules, validator }),
    async askDossier(prescription) {
      const value = await COUNTRIES[trial.country].readPrescription(prescription, trial.dossier, reading);
      return ok({ value, at: instantOf(now), stale: null });
    },
  };
}

/** A scan after which there is no one visit to judge. */
function refusalAt(notice: Notice<string> | null): string | null {
  switch (notice?.kind) {
    case 'parked-for-next':
      return 'is a second patient, with whom the counter starts another visit';
    case 'too-many-lines':
      return `goes over the limit of ${MAX_LINES} lines in a visit`;
    case 'failed':
      return `could not be taken in: ${notice.error}`;
    default:
      return null;
  }
}

/** Scans a visit at a counter that nobody watches, and asks what F10 would do. Nothing is stored. */
export async function dryRun(trial: Trial, setting: Setting): Promise<Result<Report, string>> {
  const now = trial.today ? new Date(`${trial.today}T12:00:00`) : setting.now;
  const { pharmacy, pharmacist } = PRACTICES[trial.country];
  const real = COUNTRIES[trial.country];
  const region = real.regions.length > 0 ? (trial.region ?? '') : '';
  // The practice pharmacy lends its name to the record, but never its region to a ticket.
  const country: Country = {
    ...real,
    charges: (visit, context) => real.charges(visit, { ...context, region }),
  };

  // The same visit gets the same ids, wherever it stands in the file and however it is laid out.
  const seed = Transaction.keyOf(trial.country, region, instantOf(now), trial.scans);
  const ids: string[] = [];
  const newId = (): string => (ids[ids.length] = Transaction.keyOf(seed, ids.length));

  const counter = new Counter<string>(
    {
      lookUps: await lookUpsFor(trial, setting, now, newId),
      countries: { ...COUNTRIES, [trial.country]: country },
      now: () => now,
      newId,
      isWatched: false,
      saveDraft: () => Promise.resolve(ok(undefined)),
      onViewing: () => undefined,
      failureOf: (thrown) => (thrown instanceof Error ? thrown.message : String(thrown)),
    },
    [],
  );
  counter.staff({
    pharmacy: { ...pharmacy, region: region || pharmacy.region },
    performer: { id: 'dry-run', ...pharmacist },
  });

  const remarks: Remark[] = [];
  for (const [at, scan] of trial.scans.entries()) {
    const before = counter.state.get().visit;
    counter.scan(scan.replaceAll('<GS>', GS));
    await counter.answered();
    const { notice, visit } = counter.state.get();
    const refusal = refusalAt(notice);
    if (refusal) return fail(`"scans[${at}]" ${refusal}.`);
    remarks.push({ scan: at, notice, before, after: visit });
  }
  const verdict = await counter.verdict();
  return ok(reportOf({ verdict, state: counter.state.get(), remarks, ids }, country, setting.words));
}
