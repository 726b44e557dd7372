import { dayOf, instantOf, type CalendarDate } from '../core/calendar';

export const today = (): CalendarDate => dayOf(instantOf(new Date()));
