import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { project } from '../core/countries/italy/bundle';
import { FHIR_JSON } from '../core/dossier/exchange';
import { SAMPLE_PHARMACY } from '../core/practice/sample-pharmacy';
import {
  BRAND,
  forPatient,
  sampleNre,
  samplePatient,
  sampleRecord,
  scanPack,
  scanSlip,
  type Step,
} from '../core/testing/sample-visits';
import { startHapi } from '../e2e/interop/hapi';
import { differences } from '../e2e/support/compare-dossier';
import { HeadlessCounter } from '../e2e/support/headless-counter';
import { DEFAULT_EDITION } from '../profiles/editions';
import { CLI } from '../scripts/build';
import { measurement, type Measurement } from './measurement';

const VISITS = 1000;
const WARM_UP = 50;
const SHARE_OF_BARE_RATE = 0.8;

interface Peer {
  url: string;
  stop(): Promise<void>;
}

/** In a process of its own and on disk, as a server would be. */
async function startPractice(): Promise<Peer> {
  const folder = await mkdtemp(join(tmpdir(), 'banco-bench-'));
  const child = spawn(process.execPath, [CLI, 'dossier', '--json', '--data-dir', folder], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  const [line] = (await once(createInterface(child.stdout), 'line')) as [string];
  return {
    url: (JSON.parse(line) as { baseUrl: string }).baseUrl,
    async stop() {
      child.kill();
      await ended;
      await rm(folder, { recursive: true });
    },
  };
}

/** A new patient, a slip that the dossier lacks, and one pack. */
function visit(number: number): Step[] {
  const patient = samplePatient(number % 1000);
  const id = patient.id.replace('80', String(10 + Math.floor(number / 1000)));
  return [forPatient({ ...patient, id }), scanSlip(sampleNre(number)), scanPack(BRAND)];
}

const range = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, at) => first + at);

/** Milliseconds a visit. The Bundles are made beforehand. */
async function bareLoop(url: string, numbers: number[]): Promise<number> {
  const bodies = numbers.map((number) =>
    JSON.stringify(project(sampleRecord(`bare ${number}`, ...visit(number)), DEFAULT_EDITION).bundle),
  );
  const start = performance.now();
  for (const body of bodies) {
    const response = await fetch(url, { method: 'POST', headers: FHIR_JSON, body });
    const answer = await response.text();
    if (!response.ok) throw new Error(answer);
  }
  return (performance.now() - start) / numbers.length;
}

/** Milliseconds a visit, until the last is stored as sent. */
async function banco(url: string, numbers: number[]): Promise<number> {
  const counter = await HeadlessCounter.open(url, {
    realTime: true,
    pharmacy: { ...SAMPLE_PHARMACY, code: `b${numbers[0]}` },
  });
  try {
    for (const number of numbers) await counter.dispense(`queued ${number}`, ...visit(number));
    const start = performance.now();
    void counter.sync();
    const last = [...counter.histories.keys()].at(-1) ?? '';
    while ((await counter.ledger.db.outbox.get(last))?.state === 'queued') {
      if (counter.runner.line.get().kind === 'offline') throw new Error('The backlog was not sent.');
      await sleep(20);
    }
    const each = (performance.now() - start) / numbers.length;
    await counter.runner.stop();
    const [problem] = await differences(url, [...counter.histories.values()], 'delete');
    if (problem) throw new Error(problem);
    return each;
  } finally {
    await counter.close();
  }
}

/** Against the practice dossier, or against HAPI when `BENCH_SERVER` is `hapi`. */
export async function sendBacklog(): Promise<Measurement[]> {
  const isHapi = process.env.BENCH_SERVER === 'hapi';
  const { url, stop } = await (isHapi ? startHapi() : startPractice());
  try {
    await bareLoop(url, range(0, 4 * WARM_UP));
    await banco(url, range(500, WARM_UP));
    // Half before and half after, so that a growing server and a busy machine weigh on both.
    const before = await bareLoop(url, range(1000, VISITS / 2));
    const ours = await banco(url, range(2000, VISITS));
    const baseline = (before + (await bareLoop(url, range(3000, VISITS / 2)))) / 2;
    const name = `A visit in a backlog of 1,000 to ${isHapi ? 'HAPI' : 'the practice dossier'}, beside a bare loop`;
    return [measurement(name, ours, 'ms', { budget: baseline / SHARE_OF_BARE_RATE, baseline })];
  } finally {
    await stop();
  }
}
