export interface Verdict {
  name: string;
  /** Null when Banco agrees. */
  difference: string | null;
  /** Printed whether or not it agrees. */
  measured?: string;
}
