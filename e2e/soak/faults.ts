import { createHash } from 'node:crypto';
import { seededRandom } from '../../core/practice/seeded-random';
import {
  CAPTIVE_PORTAL,
  isWrite,
  LOST_REPLY,
  NO_LINE,
  outcome,
  STILL_COMMITTING,
  type Fault,
  type Passing,
} from '../support/faulty-line';

const FAULTS: Record<string, Fault> = {
  'reply lost': LOST_REPLY,
  'connection cut': NO_LINE,
  'timeout, commits later': STILL_COMMITTING,
  '500, commits later': { arrives: 'later', reply: outcome(500) },
  '500 after committing': { arrives: 'now', reply: outcome(500) },
  '503': { arrives: 'never', reply: { status: 503 } },
  '429': { arrives: 'never', reply: { status: 429, headers: { 'retry-after': '120' } } },
  'captive portal': CAPTIVE_PORTAL,
};

/** How often a request meets a fault. A visit takes several reads for each write. */
const RISK = { write: 0.3, read: 0.02 };

/** A read without what the server chose: its ids, its times and its paging links. */
const questionOf = ({ path, body }: Passing): string =>
  path
    .replace(/([A-Z]\w+)\/[\w.-]+/g, '$1')
    .replace(/_lastUpdated=[^&]*/, '')
    .replace(/^\?_getpages.*|_cursor=[^&]*/, 'next') + body;

/**
 * Spoils a line, the same way for the same seed. Writes come one at a time, and draw their lot in turn. Reads overlap
 * and arrive in any order, so each draws by what it asks, and asking it again meets the same.
 */
export function randomFaults(
  seed: number,
  onFault: (name: string) => void,
): (request: Passing) => Fault | null {
  const faults = Object.entries(FAULTS);
  const forWrites = seededRandom(seed);
  const asked = new Set<string>();
  return (request) => {
    const question = isWrite(request) ? null : questionOf(request);
    const random =
      question === null
        ? forWrites
        : seededRandom(createHash('sha256').update(`${seed} ${question}`).digest().readInt32BE());
    if (random() >= RISK[question === null ? 'write' : 'read']) return null;
    const [name, fault] = faults[Math.floor(random() * faults.length)]!;
    if (question === null || !asked.has(question)) onFault(name);
    if (question !== null) asked.add(question);
    return fault;
  };
}
