import { createContext, use } from 'react';
import type { Country } from '../../core/counter/country';
import type { Pharmacy } from '../../core/visit/visit';
import type { Operator } from '../../workstation/entries/events';
import type { Ledger } from '../../workstation/ledger/ledger';
import type { Settings } from '../../workstation/queries/settings';
import type { Services } from '../../workstation/services';

/** What every screen behind the lock can count on. */
export interface WorkstationContext extends Services {
  ledger: Ledger;
  settings: Settings;
  pharmacy: Pharmacy;
  country: Country;
  operator: Operator;
  practice: boolean;
}

export const Context = createContext<WorkstationContext | null>(null);

export function useWorkstation(): WorkstationContext {
  const context = use(Context);
  if (!context) throw new Error('Used outside the workstation');
  return context;
}
