import { createContext, use } from 'react';

export const SCREENS = [
  'counter',
  'owed',
  'patients',
  'register',
  'dossier',
  'outbox',
  'recalls',
  'reports',
  'catalog',
  'settings',
] as const;

export type Screen = (typeof SCREENS)[number];

export const GoToContext = createContext<(screen: Screen) => void>(() => undefined);

export const useGoTo = (): ((screen: Screen) => void) => use(GoToContext);

/** With Alt, it opens the screen. The tenth has the zero. */
export const digitOf = (screen: Screen): number => (SCREENS.indexOf(screen) + 1) % 10;
