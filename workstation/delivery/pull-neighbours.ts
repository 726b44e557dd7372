import { z } from 'zod';
import { instantOf } from '../../core/calendar';
import { COUNTRIES } from '../../core/countries/countries';
import type { Supply } from '../../core/visit/supply';
import type { DossierEntry } from '../../core/dossier/entry';
import type { Setback } from '../../core/dossier/exchange';
import { list, reference } from '../../core/dossier/lenient';
import { pull } from '../../core/dossier/pull';
import { referenceTo, type Held } from '../../core/dossier/server';
import type { Ledger } from '../ledger/ledger';
import { readCursor } from '../queries/neighbours';
import { takePage, type Page } from '../commands/neighbours';
import { readSettings } from '../queries/settings';
import type { DossierClient } from './dossier-client';

const cancellation = z.object({ target: list(reference) });

const stampOf = ({ meta }: Held): number => Date.parse(meta?.lastUpdated ?? '') || 0;

function supplyOf({
  ownId,
  status,
  at,
  medicine,
  packs,
  request,
  patientId,
  prescriptionId,
  by,
  lot,
}: DossierEntry): Supply[] {
  if (ownId === null || status !== 'completed' || at === null || medicine.kind !== 'pack' || packs === null)
    return [];
  return [
    {
      id: ownId,
      at: instantOf(new Date(at)),
      by: by ?? '',
      patientId,
      prescriptionId,
      requestId: request?.id ?? null,
      prescribed: request?.medicine ?? medicine,
      prescribedPacks: request?.packs ?? null,
      product: medicine.product,
      packs,
      serials: [],
      lot,
      visitId: null,
    },
  ];
}

/** Brings in what the pharmacy's other counters have dispensed, corrected or reversed since the last time. */
export async function pullNeighbours(
  ledger: Ledger,
  client: DossierClient,
  goOn: () => boolean,
): Promise<Setback | null> {
  const { pharmacy } = await readSettings(ledger);
  if (!pharmacy) return null;
  const country = COUNTRIES[pharmacy.country];
  const feeds = country.feeds(pharmacy);
  const source = `${await client.identity()} ${pharmacy.code}`;

  const readers: Record<keyof typeof feeds, (resources: Held[]) => Promise<Page>> = {
    async dispenses(resources) {
      const entries = (await country.readEntries(resources, client.reading)).filter(
        ({ kind }) => kind === 'dispense',
      );
      const stamps = new Map(resources.map((each) => [referenceTo(each), stampOf(each)]));
      const page: Page = { supplies: [], gone: [] };
      for (const entry of entries) {
        const stamp = stamps.get(entry.reference) ?? 0;
        const [supply] = supplyOf(entry);
        if (supply) page.supplies.push({ supply, stamp });
        else if (entry.ownId !== null) page.gone.push({ id: entry.ownId, stamp });
      }
      return page;
    },
    cancellations(resources) {
      const gone = resources.flatMap((each) =>
        (cancellation.safeParse(each).data?.target ?? []).flatMap((target) =>
          target?.identifier?.value ? [{ id: target.identifier.value, stamp: stampOf(each) }] : [],
        ),
      );
      return Promise.resolve({ supplies: [], gone });
    },
  };
  for (const name of ['dispenses', 'cancellations'] as const) {
    const feed = `${source} ${name}`;
    const pulled = await pull(
      client.server,
      feeds[name],
      await readCursor(ledger, feed),
      async (resources, cursor) => {
        await takePage(ledger, await readers[name](resources), feed, cursor);
        return goOn();
      },
    );
    if (!pulled.ok) return pulled.error;
  }
  return null;
}
