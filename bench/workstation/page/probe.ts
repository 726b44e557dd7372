import { bareCommits } from './bare-database';
import { Queries } from './queries';
import { Stopwatch } from './stopwatch';

const parts = { stopwatch: new Stopwatch(), bareCommits, Queries, queries: null as Queries | null };

declare global {
  /** What a benchmark adds to the app's page. */
  var probe: typeof parts;
}

globalThis.probe = parts;
