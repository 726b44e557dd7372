import type { TicketRate, TicketTable } from '../../pricing/tickets';

const FREE: TicketRate = { perPack: 0 };

/** From the regions' own pages. Sistema TS computes the binding figure. */
export const TICKET_TABLES: TicketTable[] = [
  { region: '010', since: '2019-03-01', notExempt: FREE, pathology: FREE },
  {
    region: '030',
    since: null,
    notExempt: { perPack: 200, atMost: 400 },
    pathology: { perPack: 100, atMost: 600 },
    freeUnderAge: 14,
  },
  { region: '050', since: '2003-04-01', notExempt: { perPack: 200, atMost: 400 }, pathology: FREE },
  { region: '080', since: '2025-05-02', notExempt: { perPack: 220, atMost: 400 }, pathology: FREE },
  {
    region: '120',
    since: '2008-12-01',
    notExempt: { perPack: 250, dear: { overCents: 500, perPack: 400 } },
    pathology: { perPack: 100, dear: { overCents: 500, perPack: 200 } },
    onlyWithoutReferencePrice: true,
  },
];
