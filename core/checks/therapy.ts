import { addDays, dayOf, type CalendarDate } from '../calendar';
import type { MedicationLine } from '../care/medication-line';
import { statusOf } from '../care/scheme';
import type { Catalog, InteractionAnswer } from '../catalog/catalog';
import { compositionOf, medicineOf, type Medicine } from '../medicines/medicine';
import { coverageOf, isInUse, type Coverage } from '../patient/coverage';
import type { PatientProfile } from '../patient/patient-profile';
import { medicinePrescribed } from '../visit/substitution';
import type { Supply } from '../visit/supply';
import { linesOf, type Prescribed, type Visit } from '../visit/visit';

/** A medicine that the patient is handed now, or is taken to be using. */
export type Taken = { medicine: Medicine; what: Prescribed } & (
  { from: 'visit'; lineId: string } | { from: 'scheme' } | { from: 'supply'; on: CalendarDate }
);

export interface InteractionCheck extends InteractionAnswer {
  /** Those of the visit come first. The answer goes by their places. */
  therapy: Taken[];
}

interface Remembered {
  earlier: readonly Supply[];
  scheme: readonly MedicationLine[];
  profile: Pick<PatientProfile, 'plans'> | null;
}

/** No supply lasts longer. */
const LOOK_BACK_DAYS = 400;

/** A course of antibiotics with no dose on record is over sooner than a chronic medicine's pack. */
const COURSE = { atc: 'J01', days: 30 };

function isStillTaken(coverage: Coverage, today: CalendarDate): boolean {
  const { refillOn, latest } = coverage;
  const isCourse = refillOn === null && medicineOf(latest.supply.product).atc?.startsWith(COURSE.atc);
  return isCourse ? today < addDays(latest.day, COURSE.days) : isInUse(coverage, today);
}

/** The visit's packs, the scheme's lines and what is still in supply. Each medicine is there once. */
export function therapyOf(
  visit: Visit,
  { earlier, scheme, profile }: Remembered,
  today: CalendarDate,
): Taken[] {
  const since = addDays(today, -LOOK_BACK_DAYS);
  const supplies = earlier.filter(
    ({ patientId, at }) => patientId === visit.patient?.id && since <= dayOf(at) && dayOf(at) <= today,
  );
  const all = [
    ...linesOf(visit).map(({ id, product }): Taken => ({
      from: 'visit',
      lineId: id,
      medicine: medicineOf(product),
      what: { kind: 'pack', product },
    })),
    ...scheme
      .filter((line) => ['current', 'planned'].includes(statusOf(line, today)))
      .map(({ medicine: what }): Taken => ({ from: 'scheme', medicine: medicinePrescribed(what), what })),
    ...coverageOf(supplies, profile?.plans ?? [], since, today)
      .filter((coverage) => isStillTaken(coverage, today))
      .map(
        ({
          latest: {
            day,
            supply: { product },
          },
        }): Taken => ({
          from: 'supply',
          on: day,
          medicine: medicineOf(product),
          what: { kind: 'pack', product },
        }),
      ),
  ];
  const keys = all.map(({ medicine, what }) =>
    compositionOf(medicine) ? `${compositionOf(medicine)} ${medicine.site}` : JSON.stringify(what),
  );
  return all.filter((_, at) => keys.indexOf(keys[at] ?? '') === at);
}

export async function checkInteractions(
  therapy: Taken[],
  catalog: Pick<Catalog, 'interactions'>,
): Promise<InteractionCheck | null> {
  const handedOver = therapy.filter(({ from }) => from === 'visit').length;
  const answer = await catalog.interactions(
    therapy.map(({ medicine }) => medicine),
    handedOver,
  );
  return answer && { ...answer, therapy };
}
