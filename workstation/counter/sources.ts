import type { LookUps } from '../../core/counter/look-ups';
import type { CounterServices } from '../../core/counter/services';
import { COUNTRIES } from '../../core/countries/countries';
import { recordViewing } from '../commands/audit';
import { saveDraft } from '../commands/drafts';
import type { Consultant } from '../delivery/consultant';
import type { Ledger } from '../ledger/ledger';
import { readScheme } from '../queries/care';
import { recentProfile } from '../queries/patients';
import { recentSettings } from '../queries/settings';
import { readStanding } from '../queries/standings';
import { earlierSupplies } from '../queries/supplies';
import type { RuleBook } from '../rules/rule-book';
import { storeErrorOf, type StoreError } from '../store-error';

/** The parts of the workstation that a counter draws on. */
export interface CounterSources {
  ledger: Ledger;
  catalog: LookUps['catalog'];
  consultant: Pick<Consultant, 'prescription'>;
  ruleBook: Pick<RuleBook, 'inForce'>;
  onRecorded(): void;
}

const lookUpsFrom = ({ ledger, catalog, consultant, ruleBook }: CounterSources): LookUps => ({
  catalog,
  patientOnFile: async (id) => (await recentProfile(ledger, id))?.patient ?? null,
  async backgroundOf(visit) {
    const { recent, care } = ledger.db;
    const id = visit.patient?.id;
    const [earlier, profile, scheme] = await Promise.all([
      earlierSupplies(ledger, visit),
      id ? recentProfile(ledger, id) : null,
      id ? recent.of(care, id, () => readScheme(ledger, id)) : [],
    ]);
    return { earlier, profile, scheme };
  },
  standingOf: (prescriptionId, except) => readStanding(ledger, prescriptionId, except),
  settings: () => recentSettings(ledger),
  rulesInForce: () => ruleBook.inForce(),
  askDossier: (...question) => consultant.prescription(...question),
});

export function servicesFrom(sources: CounterSources): CounterServices<StoreError> {
  const { ledger } = sources;
  return {
    lookUps: lookUpsFrom(sources),
    countries: COUNTRIES,
    now: ledger.now,
    newId: () => crypto.randomUUID(),
    isWatched: true,
    saveDraft: (draft) => saveDraft(ledger, draft),
    onViewing: (operatorId, patientId) => void recordViewing(ledger, operatorId, patientId),
    failureOf: storeErrorOf,
  };
}
