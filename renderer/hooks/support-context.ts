import { createContext } from 'react';
import type { SupportSources } from '../support/support-report';

export const SupportContext = createContext<SupportSources>({
  host: null,
  site: null,
  services: null,
  failure: null,
});
