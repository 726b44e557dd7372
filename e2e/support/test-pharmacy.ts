import { onTestFinished } from 'vitest';
import { SAMPLE_PHARMACY } from '../../core/practice/sample-pharmacy';
import { BELGIAN_PHARMACY } from '../../core/testing/belgian-visits';
import {
  BRAND,
  forPatient,
  sampleNre,
  samplePatient,
  scanPack,
  scanSlip,
  type Step,
} from '../../core/testing/sample-visits';
import { startPracticeDossier } from '../../host/practice-dossier/server';
import { countryOfEdition, DEFAULT_EDITION, type EditionId } from '../../profiles/editions';
import { differences, searchAll } from './compare-dossier';
import { FaultyLine } from './faulty-line';
import { HeadlessCounter, type CounterOptions } from './headless-counter';

export interface TestPharmacy {
  /** The server itself, past the line. */
  url: string;
  line: FaultyLine;
  counter: HeadlessCounter;
  addCounter(): Promise<HeadlessCounter>;
  /** Between the server and what was done at all the counters. */
  differences(): Promise<string[]>;
  search(query: string): Promise<any[]>;
}

const PHARMACIES = { it: SAMPLE_PHARMACY, be: BELGIAN_PHARMACY };

async function emptyDossier(edition: EditionId): Promise<string> {
  const { baseUrl, close } = await startPracticeDossier({ port: 0, dataDir: null, seed: false, edition });
  onTestFinished(close);
  return baseUrl;
}

/** A counter, a line that can be made to fail, and a server: by default a new practice dossier. All end with the test. */
export async function testPharmacy(
  options: { url?: string } & Omit<CounterOptions, 'pharmacy'> = {},
): Promise<TestPharmacy> {
  const { edition = DEFAULT_EDITION, url = await emptyDossier(edition), cancelBy = 'delete' } = options;
  const line = await FaultyLine.before(url);
  onTestFinished(() => line.close());
  const pharmacy = { ...PHARMACIES[countryOfEdition(edition)], code: crypto.randomUUID() };
  const counters: HeadlessCounter[] = [];
  async function addCounter(): Promise<HeadlessCounter> {
    const counter = await HeadlessCounter.open(line.baseUrl, { pharmacy, cancelBy, edition });
    onTestFinished(() => counter.close());
    counters.push(counter);
    return counter;
  }
  return {
    url,
    line,
    counter: await addCounter(),
    addCounter,
    differences: () =>
      differences(
        url,
        counters.flatMap((each) => [...each.histories.values()]),
        cancelBy,
      ),
    search: (query) => searchAll(url, query),
  };
}

/** The patient and the slip with this number, and one pack. */
export const routine = (number: number, lot: string | null = null): Step[] => [
  forPatient(samplePatient(number)),
  scanSlip(sampleNre(number)),
  scanPack(BRAND, { lot }),
];
