import { createContext, use } from 'react';

export const SCREENS = ['counter', 'register', 'dossier', 'outbox', 'catalog', 'settings'] as const;

export type Screen = (typeof SCREENS)[number];

export const GoToContext = createContext<(screen: Screen) => void>(() => undefined);

export const useGoTo = (): ((screen: Screen) => void) => use(GoToContext);
