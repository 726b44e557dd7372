export interface Verdict {
  name: string;
  /** Null when Banco agrees. */
  difference: string | null;
}
