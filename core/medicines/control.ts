/** What the law on controlled drugs asks of a medicine. */
export interface Control {
  /** As the law names it. */
  section: string;
  /** False when it is told from the substance and form, since no open list gives it. */
  confirmed: boolean;
  /** Whether its exits go in the pharmacy's register. */
  register: boolean;
  /** How many times a prescription may be filled. */
  fills: number;
  /** When the pharmacist notes who collected it. `private`: only when the health service does not pay. */
  collector: 'always' | 'private' | 'never';
  /** The most that one prescription may hold. Null where the law sets none. */
  limits: { days: number; medicines: number } | null;
  /** When it needs the Ministry's own paper form, which Banco cannot tell from another. */
  ministryForm: 'always' | 'private' | 'never';
}
