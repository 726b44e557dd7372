import type { OffLabel } from '../visit/prescribing-terms';
import { said } from './present';

/** For a resource that has no element of its own for it. */
export const offLabelWords = ({ reason }: OffLabel): string =>
  ['Off-label', said(reason)].filter(Boolean).join(': ');
