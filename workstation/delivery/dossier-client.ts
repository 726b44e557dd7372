import type { Host, Workspace } from '../../core/bridge/host';
import type { Product } from '../../core/catalog/product';
import type { ReadingContext } from '../../core/counter/country';
import type { RuleSet } from '../../core/visit/visit';
import type { Capability } from '../../core/dossier/capability';
import type { Setback } from '../../core/dossier/exchange';
import { Server } from '../../core/dossier/server';
import type { CancelMethod } from '../../core/dossier/withdrawal';
import type { Result } from '../../core/result';
import type { Validator } from '../../core/validation/validator';
import { checkedReading, plainReading } from '../../core/counter/reading';

export interface DossierServices {
  host: Pick<Host, 'dossierRequest' | 'dossierSummary'>;
  workspace: Workspace;
  findProduct(code: string): Promise<Product | null>;
  /** The rules in force, and their validator. */
  rules(): Promise<{ rules: RuleSet; validator: Validator }>;
  cancelBy(): Promise<CancelMethod>;
}

/** The workspace's dossier, with what is needed to write to it and to read its answers. */
export class DossierClient {
  readonly server: Server;

  /** Reads resources without judging them. */
  readonly reading: ReadingContext;

  /** Reads them, and checks each against the profiles. */
  readonly checking: ReadingContext;

  constructor(readonly services: DossierServices) {
    const { host, workspace } = services;
    this.server = new Server((request) => host.dossierRequest({ workspace, request }));
    const sources = {
      findProduct: (code: string) => services.findProduct(code),
      newId: () => crypto.randomUUID(),
    };
    this.reading = plainReading(sources);
    this.checking = checkedReading(sources, async () => (await services.rules()).validator);
  }

  ping(): Promise<Result<Capability, Setback>> {
    return this.server.ping();
  }

  /** Tells one dossier from another. The practice dossier's port changes at each start. */
  async identity(): Promise<string> {
    const { host, workspace } = this.services;
    const summary = workspace === 'real' ? await host.dossierSummary({ workspace }) : null;
    return (summary?.ok && summary.value?.baseUrl) || workspace;
  }
}
