import { isDeepStrictEqual } from 'node:util';
import { currentOf } from '../../core/visit/amendment';
import { linesOf, type Patient } from '../../core/visit/visit';
import { CANCEL_METHODS, type CancelMethod } from '../../core/dossier/withdrawal';
import { SAMPLE_PHARMACY } from '../../core/practice/sample-pharmacy';
import { seededRandom } from '../../core/practice/seeded-random';
import { anonymous, changeLine, changeSlip, dropLine, exempt } from '../../core/testing/sample-corrections';
import {
  BRAND,
  forPatient,
  GENERIC,
  sampleNre,
  samplePatient,
  scanPack,
  scanSlip,
  STATIN,
  substitute,
  type Step,
} from '../../core/testing/sample-visits';
import { SETTLING_MS } from '../../workstation/delivery/recheck';
import { prescribe } from '../support/doctor';
import { differences } from '../support/compare-dossier';
import { FaultyLine, isWrite, STILL_COMMITTING } from '../support/faulty-line';
import { HeadlessCounter } from '../support/headless-counter';
import { randomFaults } from './faults';

const WEIGHTS = {
  prescribe: 2,
  dispense: 27,
  overtake: 5,
  correct: 22,
  reverse: 8,
  sync: 24,
  crash: 5,
  release: 5,
  wait: 2,
};

/** Few, so that visits and counters share them. */
const PATIENTS = 3;
const SLIPS = 6;

export type Tally = Record<string, number>;

interface Ending {
  /** Where the server differs from the records. */
  problems: string[];
  /** Each write, in order. */
  course: string[];
}

/** What a transaction does to which of our resources, less the ids that the server chose. */
const gistOf = (body: string): string =>
  (JSON.parse(body).entry ?? [])
    .map(({ request, resource }: any) => {
      const name = resource?.identifier?.[0]?.value.replace(/^withdrawn-.*/, 'withdrawn');
      return `${request.method} ${request.url.split('/')[0]} ${name}`;
    })
    .sort()
    .join();

/** One pharmacy, of one or two counters, from its first visit until the line has been sound for a while. */
export class Episode {
  private readonly random: () => number;
  private readonly counters: HeadlessCounter[] = [];
  private readonly method: CancelMethod;
  private visits = 0;

  private constructor(
    private readonly line: FaultyLine,
    private readonly seed: number,
    private readonly tally: Tally,
  ) {
    this.random = seededRandom(seed);
    this.method = CANCEL_METHODS[seed % 2]!;
  }

  /** Episodes on one server need different seeds. */
  static async run(baseUrl: string, seed: number, operations: number, tally: Tally): Promise<Ending> {
    const episode = new Episode(await FaultyLine.before(baseUrl), seed, tally);
    const { line, counters, method } = episode;
    try {
      const pharmacy = { ...SAMPLE_PHARMACY, code: `soak${seed}` };
      for (let count = seed % 3 === 0 ? 1 : 2; count > 0; count--) {
        counters.push(await HeadlessCounter.open(line.baseUrl, { pharmacy, cancelBy: method, seed }));
      }
      const choices = Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name));
      for (let done = 0; done < operations; done++) await episode.operate(episode.pick(choices));
      await episode.settle();
      return { problems: await episode.check(), course: line.writes.map(({ body }) => gistOf(body)) };
    } finally {
      await Promise.all([...counters.map((each) => each.close()), line.close()]);
    }
  }

  private pick<T>(choices: readonly T[]): T {
    return choices[Math.floor(this.random() * choices.length)]!;
  }

  private count(name: string): void {
    this.tally[name] = (this.tally[name] ?? 0) + 1;
  }

  private async operate(operation: keyof typeof WEIGHTS): Promise<unknown> {
    const counter = this.pick(this.counters);
    // A pharmacist puts right what has just happened, which is also what is still on its way.
    const recent = [...counter.histories.values()].filter(currentOf).slice(-4);
    const needsVisit = operation === 'correct' || operation === 'reverse';
    if (needsVisit && recent.length === 0) return this.operate('dispense');
    this.count(operation);
    switch (operation) {
      case 'prescribe':
        return this.prescribe();
      case 'dispense':
        return counter.dispense(`soak ${this.seed} ${this.visits++}`, ...this.visit());
      case 'correct':
        return counter.correct(this.pick(recent).record.id, this.correction());
      case 'reverse':
        return counter.reverse(this.pick(recent).record.id);
      case 'overtake':
        return this.overtake(counter);
      case 'sync':
        return this.syncBadly(counter);
      case 'crash':
        return this.crash(counter);
      case 'release':
        return this.line.release();
      case 'wait':
        return this.wait();
    }
  }

  private patient(index = Math.floor(this.random() * PATIENTS)): Patient {
    const number = this.seed * PATIENTS + index;
    const patient = samplePatient(number % 1000);
    const year = String(Math.floor(number / 1000) % 80).padStart(2, '0');
    return { ...patient, id: patient.id.replace('80', year) };
  }

  private slip(index = Math.floor(this.random() * SLIPS)): string {
    return sampleNre(1e6 + this.seed * SLIPS + index);
  }

  private pack(): Step {
    return scanPack(this.pick([BRAND, GENERIC, STATIN]), { lot: this.pick([null, 'L1', 'aB-1,2']) });
  }

  private visit(): Step[] {
    const index = Math.floor(this.random() * SLIPS);
    const slip = scanSlip(this.slip(index), { exemption: this.pick([null, null, exempt('E01')]) });
    const patient = forPatient(this.patient(index % PATIENTS));
    const packs = this.random() < 0.3 ? [this.pack(), this.pack()] : [this.pack()];
    return [...this.pick([[], [patient], ...Array<Step[]>(6).fill([patient, slip])]), ...packs];
  }

  /** The doctor's record reaches the dossier, before or after the slip has been copied. */
  private async prescribe(): Promise<void> {
    const index = Math.floor(this.random() * SLIPS);
    await prescribe(
      this.line.upstream,
      this.patient(index % PATIENTS),
      this.slip(index),
      this.pick([BRAND, STATIN]),
    );
  }

  private correction(): Step {
    const withoutPrescription: Step = (visit, newId) =>
      visit.prescriptions.length > 0 ? visit : anonymous(visit, newId);
    return this.pick([
      changeLine({ packs: this.pick([1, 2, 3]) }),
      changeLine({ lot: this.pick([null, 'L1', 'L2']) }),
      substitute(this.pick([BRAND, GENERIC]), { type: 'equivalent', reason: 'unavailable' }),
      changeSlip({ exemption: this.pick([null, exempt('E01'), exempt('E02')]) }),
      changeSlip({ id: this.slip() }),
      forPatient(this.patient()),
      withoutPrescription,
      this.pack(),
      dropLine,
    ]);
  }

  private async syncBadly(counter: HeadlessCounter): Promise<void> {
    // Its own generator, so that the operations do not depend on how many requests were made.
    this.line.script = randomFaults(Math.floor(this.random() * 2 ** 31), (name) =>
      this.count(`fault: ${name}`),
    );
    await counter.sync();
    this.line.mend();
  }

  /** A visit's write times out, and is still on its way when its amendment arrives. Chance alone seldom does this. */
  private async overtake(counter: HeadlessCounter): Promise<void> {
    const id = await counter.dispense(`soak ${this.seed} ${this.visits++}`, ...this.visit());
    this.line.script = (request) => isWrite(request) && request.body.includes(id) && STILL_COMMITTING;
    await counter.sync();
    this.line.mend();
    await (this.random() < 0.3 ? counter.reverse(id) : counter.correct(id, this.correction()));
    await this.syncBadly(counter);
  }

  /** In the middle of a write, if there is one to make. */
  private async crash(counter: HeadlessCounter): Promise<void> {
    const wiped = this.random() < 0.4;
    if (wiped) this.count('crash: database wiped');
    const reply = async (): Promise<null> => {
      this.count('crash: during a write');
      await counter.halt();
      return null;
    };
    this.line.onNextWrite({ arrives: this.pick(['never', 'now', 'later'] as const), reply });
    await counter.sync();
    this.line.mend();
    await counter.restart({ wiped });
  }

  /** No request outlives this, and each runner's own timer falls due. */
  private async wait(): Promise<void> {
    await this.line.release();
    for (const counter of this.counters) {
      counter.wait(SETTLING_MS);
      await counter.timing.fire();
    }
  }

  /** Sends and reads back until a whole round writes nothing. */
  private async settle(): Promise<void> {
    for (let round = 0, written = -1; written !== this.line.writes.length && round < 10; round++) {
      written = this.line.writes.length;
      await this.wait();
      for (const counter of [...this.counters, ...this.counters]) await counter.sync();
    }
    this.tally.writes = (this.tally.writes ?? 0) + this.line.writes.length;
  }

  private async check(): Promise<string[]> {
    const { counters, line, method } = this;
    const histories = counters.flatMap((each) => [...each.histories.values()]);
    const problems = await differences(line.upstream, histories, method, {
      written: line.writtenLate,
      onExcused: () => this.count('spare copy of a slip, from a late write'),
    });
    for (const counter of counters) {
      for (const [id, history] of counter.histories) {
        const { state, current, trouble } = await counter.visit(id);
        if (state !== 'sent' && state !== 'local')
          problems.push(`Visit ${id} is ${state}: ${JSON.stringify(trouble)}`);
        if (!isDeepStrictEqual(current, currentOf(history))) problems.push(`Visit ${id} is not as recorded`);
      }
      const theirs = histories
        .flatMap((each) => (counter.histories.has(each.record.id) ? [] : (currentOf(each) ?? [])))
        .flatMap((record) =>
          record.patient ? linesOf(record).map(({ id, packs }) => `${id} x${packs}`) : [],
        );
      const { db, vault } = counter.ledger;
      const rows = await db.neighbours.toArray();
      const supplies = await Promise.all(rows.map(({ id, supply }) => vault.unseal(supply, `supply ${id}`)));
      const known = supplies.map(({ id, packs }) => `${id} x${packs}`);
      for (const each of theirs) if (!known.includes(each)) problems.push(`The neighbour lacks ${each}`);
      for (const each of known)
        if (!theirs.includes(each)) problems.push(`The neighbour still counts ${each}`);
    }
    return problems;
  }
}
