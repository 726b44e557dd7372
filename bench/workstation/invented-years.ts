import { addDays, type CalendarDate } from '../../core/calendar';
import type { Product } from '../../core/catalog/product';
import { readCodiceFiscale } from '../../core/countries/italy/codice-fiscale';
import { italy } from '../../core/countries/italy/italy';
import { newVisit, type Patient, type Performer, type VisitRecord } from '../../core/visit/visit';
import { SAMPLE_PHARMACY } from '../../core/practice/sample-pharmacy';
import { seededRandom } from '../../core/practice/seeded-random';
import {
  DOCTOR,
  forPatient,
  sampleNre,
  scanPack,
  scanSlip,
  copyFromSlip,
  type Step,
} from '../../core/testing/sample-visits';

// A busy pharmacy's years, invented. The same scale gives the same patients, packs and lots.

export const DISPENSES_A_YEAR = 50_000;

const PATIENTS_A_YEAR = 10_000;

/** They stay for all the years, and make this share of the visits: their histories are the long ones. */
const REGULARS = { count: 1000, share: 0.6 };

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const SYLLABLES = 'ba bo ca co de di fa fe ga la lo ma mi mo na pa pe ri ro sa ta to va za'.split(' ');
const GIVEN = 'Anna Bruno Carla Dario Elena Franco Giulia Luca Maria Nicola Paola Remo Sara Ugo'.split(' ');

const digitsOf = (number: number, base: number, count: number): number[] =>
  Array.from({ length: count }, (_, at) => Math.floor(number / base ** at) % base);

export function inventPatient(number: number): Patient {
  const letters = digitsOf(number, 26, 6).map((digit) => LETTERS[digit]);
  const body = `${letters.join('')}${40 + (number % 50)}A${String(1 + (number % 28)).padStart(2, '0')}Z999`;
  const [code] = [...LETTERS].flatMap((check) => {
    const read = readCodiceFiscale(body + check, '2025-01-01');
    return read.ok ? [read.value] : [];
  });
  if (!code) throw new Error(`No check letter fits ${body}`);
  const family = digitsOf(number, SYLLABLES.length, 3).map((digit) => SYLLABLES[digit]);
  return {
    scheme: 'cf',
    ...code,
    family: family.join('').toUpperCase(),
    given: GIVEN[number % GIVEN.length] ?? null,
  };
}

export class InventedYears {
  private readonly random: () => number;
  private readonly patients = new Map<number, Patient>();
  private slips = 0;

  constructor(
    private readonly scale: number,
    private readonly products: readonly Product[],
    seed: number,
  ) {
    this.random = seededRandom(seed);
  }

  /** As likely as at the counter. */
  patient(): Patient {
    return this.oneAmong(this.random() < REGULARS.share ? REGULARS.count : PATIENTS_A_YEAR * this.scale);
  }

  regular(): Patient {
    return this.oneAmong(REGULARS.count);
  }

  private oneAmong(among: number): Patient {
    const number = Math.floor(this.random() * among);
    const patient = this.patients.get(number) ?? inventPatient(number);
    this.patients.set(number, patient);
    return patient;
  }

  /** The best seller is about one pack in a hundred. */
  product(): Product {
    return this.products[Math.floor(this.random() ** 2 * Math.min(this.products.length, 10_000))] as Product;
  }

  /** A pack's lot changes every quarter. */
  static lotOn(day: CalendarDate): string {
    return `L${day.slice(2, 4)}Q${Math.ceil(Number(day.slice(5, 7)) / 3)}`;
  }

  /** Visits that end on `lastDay`, oldest first, until they hold the dispenses of `scale` years. */
  *visits(lastDay: CalendarDate, performer: Performer): Generator<VisitRecord> {
    const total = DISPENSES_A_YEAR * this.scale;
    const days = Math.ceil(365 * this.scale);
    for (let done = 0; done < total;) {
      const elapsed = (done / total) * days;
      const day = addDays(lastDay, 1 + Math.floor(elapsed) - days);
      const time = new Date((8 + (elapsed % 1) * 11) * 3_600_000).toISOString().slice(11, 19);
      const lines = Math.min(total - done, [1, 1, 1, 2, 2, 3][Math.floor(this.random() * 6)] ?? 1);
      done += lines;
      yield this.visit(`${day}T${time}+01:00`, lines, performer);
    }
  }

  private visit(confirmedAt: string, lines: number, performer: Performer): VisitRecord {
    const day = confirmedAt.slice(0, 10);
    const steps: Step[] = [forPatient(this.patient())];
    for (let line = 0; line < lines; line++) {
      const product = this.product();
      const exemption =
        this.random() < 0.4 ? { code: 'E01', status: 'active' as const, start: null, end: null } : null;
      // One pack in five has a label with no lot.
      const marks = { lot: InventedYears.lotOn(day), expiry: addDays(day, 700), serial: `S${this.slips}` };
      steps.push(
        scanSlip(sampleNre(this.slips++), { issuedOn: day, prescriber: DOCTOR, exemption }),
        scanPack(product.code, { product, listed: true, ...(this.random() < 0.8 && marks) }),
      );
      // One prescription in two hundred is left half filled.
      if (this.random() < 0.005) steps.push(copyFromSlip({ packs: 2 }));
    }
    const newId = (): string => crypto.randomUUID();
    const visit = steps.reduce((soFar, step) => step(soFar, newId), newVisit(newId(), confirmedAt));
    return {
      ...visit,
      confirmedAt,
      pharmacy: SAMPLE_PHARMACY,
      performer,
      charges: italy.charges(visit, { region: SAMPLE_PHARMACY.region, today: day, hasReferencePrices: true }),
      checkedWith: { edition: 'it-0.1.1', pack: null },
    };
  }
}
