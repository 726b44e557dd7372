import type { DocumentName } from '../../core/bridge/host';
import type { RuleSet } from '../../core/visit/visit';
import type { ProfilePack } from '../../core/validation/packs/read-package';
import type { Validator } from '../../core/validation/validator';
import { isEditionId, type EditionId } from '../../profiles/editions';
import type { Store } from '../ledger/open-store';
import { readSettings, recentSettings } from '../queries/settings';
import { requireOwner, saveSetting } from '../commands/settings';
import { attempt, fromHost, StoreFault, valueOf, type Outcome } from '../store-error';

export const PACK_FORMAT = 1;

const documentOf = (digest: string): DocumentName => `pack-${digest.slice(0, 32)}`;

/** Rules with their content. */
export interface LoadedRules {
  edition: EditionId;
  pack: ProfilePack | null;
}

export const ruleSetOf = ({ edition, pack }: LoadedRules): RuleSet => ({
  edition,
  pack: pack && { name: pack.name, version: pack.version, digest: pack.digest },
});

export async function validatorOf({ edition, pack }: LoadedRules): Promise<Validator> {
  const { loadValidator } = await import('../../profiles/load-validator');
  return loadValidator(edition, pack?.definitions);
}

/** The rules that the pharmacy checks against: an edition, and perhaps an imported pack laid over it. */
export class RuleBook {
  private compiled: { key: string; validator: Promise<Validator> } | null = null;

  constructor(private readonly store: Store) {}

  async inForce(): Promise<{ rules: RuleSet; validator: Validator }> {
    const rules = (await recentSettings(this.store.ledger)).rules.current;
    const key = JSON.stringify(rules);
    if (this.compiled?.key !== key) this.compiled = { key, validator: this.load(rules).then(validatorOf) };
    try {
      return { rules, validator: await this.compiled.validator };
    } catch (thrown) {
      this.compiled = null;
      throw thrown;
    }
  }

  async load({ edition, pack }: RuleSet): Promise<LoadedRules> {
    if (!isEditionId(edition)) throw new StoreFault('newer-format', `Edition ${edition}`);
    if (!pack) return { edition, pack: null };
    const { host, workspace } = this.store.site;
    const text = await host.readDocument({ workspace, name: documentOf(pack.digest) });
    if (!text.ok || text.value === null) throw new StoreFault('pack-missing', `${pack.name} ${pack.version}`);
    const stored = JSON.parse(text.value) as { format: number; pack: ProfilePack };
    if (stored.format > PACK_FORMAT) throw new StoreFault('newer-format', `Pack format ${stored.format}`);
    return { edition, pack: stored.pack };
  }

  /** Packs are never deleted, so that the one which passed a record can always be looked at again. */
  activate(actor: string, next: LoadedRules): Outcome<void> {
    const { ledger, site } = this.store;
    return attempt(async () => {
      await requireOwner(ledger, actor);
      if (next.pack) {
        const text = JSON.stringify({ format: PACK_FORMAT, pack: next.pack });
        await fromHost(
          site.host.writeDocument({ workspace: site.workspace, name: documentOf(next.pack.digest), text }),
        );
      }
      const rules = { current: ruleSetOf(next), previous: (await readSettings(ledger)).rules.current };
      valueOf(await saveSetting(ledger, actor, { type: 'rules-saved', rules }));
    });
  }
}
