import { z } from 'zod';
import { readDosage, type Dosage } from '../../medicines/dosage';
import { TIMES } from '../../dossier/dosage-instructions';
import { concept, list, maybe, text } from '../../dossier/lenient';
import { quantity } from './medicine';

// Reading a BeDosage.

const repeat = z.object({
  boundsDuration: quantity,
  frequency: maybe(z.number().positive()),
  period: maybe(z.number().positive()),
  periodUnit: text,
  when: list(z.string()),
  dayOfWeek: list(z.string()),
});

export const instruction = z.object({
  sequence: maybe(z.number()),
  text,
  patientInstruction: text,
  additionalInstruction: list(concept),
  asNeededBoolean: maybe(z.boolean()),
  asNeededCodeableConcept: concept,
  timing: maybe(z.object({ repeat: maybe(repeat), code: concept })),
  doseAndRate: list(
    z.object({ doseQuantity: quantity, doseRange: maybe(z.object({ low: quantity, high: quantity })) }),
  ),
});

type Instruction = z.infer<typeof instruction>;

const DAYS: Readonly<Record<string, number>> = { h: 1 / 24, d: 1, wk: 7 };

const COUNTED = /^\{?(tabl|tbl|comprim|caps|g[ée]lule|sachet|zakje)/i;

const measure = (amount: z.infer<typeof quantity>): string =>
  amount?.value === undefined ? '' : `${amount.value} ${amount.unit ?? amount.code ?? ''}`.trim();

/** In symbols, which read the same in French and Dutch: `2.5 mg 3×/d (1 week)`. */
function worded({ text, patientInstruction, timing, doseAndRate: [dose], ...rest }: Instruction): string {
  const {
    frequency = 1,
    period,
    periodUnit = '',
    boundsDuration,
    when = [],
    dayOfWeek = [],
  } = timing?.repeat ?? {};
  const range = [dose?.doseRange?.low, dose?.doseRange?.high].map(measure).filter(Boolean).join('–');
  const symbols = [
    measure(dose?.doseQuantity) || range,
    period && `${frequency}×/${period === 1 ? '' : `${period} `}${periodUnit}`,
    ...when,
    ...dayOfWeek,
    timing?.code?.text ?? timing?.code?.coding[0]?.display ?? timing?.code?.coding[0]?.code,
    (rest.asNeededBoolean ?? rest.asNeededCodeableConcept) && 'p.r.n.',
    measure(boundsDuration) && `(${measure(boundsDuration)})`,
  ];
  // A doctor's text may be a remark and not the dose, so neither stands in for the other.
  return [symbols.filter(Boolean).join(' '), text, patientInstruction].filter(Boolean).join('; ');
}

/** Tablets or other units in one intake, taken regularly. A dose in milligrams cannot be set against a pack's size. */
function unitsIn({
  doseAndRate: [dose],
  asNeededBoolean,
  asNeededCodeableConcept,
  timing,
}: Instruction): number | null {
  if (asNeededBoolean || asNeededCodeableConcept || timing?.repeat?.dayOfWeek.length) return null;
  const { value = null, unit, code } = dose?.doseQuantity ?? {};
  return COUNTED.test(unit ?? code ?? 'tablet') ? value : null;
}

/** Null unless every instruction is so many units, daily, at some of the four times of day. */
function timesIn(instructions: readonly Instruction[]): Dosage['times'] {
  // Instructions that differ in sequence follow one another, and must not be added up.
  if (new Set(instructions.map(({ sequence }) => sequence)).size > 1) return null;
  const times: NonNullable<Dosage['times']> = [0, 0, 0, 0];
  for (const each of instructions) {
    const { when = [], period = 1, periodUnit = 'd', boundsDuration } = each.timing?.repeat ?? {};
    const units = unitsIn(each);
    const isDaily = period === 1 && periodUnit === 'd' && !(boundsDuration && instructions.length > 1);
    if (units === null || when.length === 0 || !isDaily) return null;
    for (const at of when.map((code) => TIMES.findIndex((time) => time === code))) {
      if (at < 0) return null;
      times[at] = (times[at] ?? 0) + units;
    }
  }
  return times;
}

export function dosageIn(all: readonly Instruction[]): Dosage | undefined {
  const instructions = all.filter(worded);
  const [first, second] = instructions;
  if (!first) return undefined;
  const times = timesIn(instructions);
  if (times) {
    const remarks = instructions.flatMap((each) => [each.text, each.patientInstruction]).filter(Boolean);
    const isTold = readDosage(remarks[0] ?? '').times?.join() === times.join();
    const text = [...(isTold ? [] : [times.join('-')]), ...remarks].join('; ');
    return { text, perDay: times.reduce((sum, units) => sum + units), times };
  }
  const text = instructions.map(worded).join(' → ');
  if (!second && text === first.text) return readDosage(text);
  const { frequency = 1, period, periodUnit = '' } = first.timing?.repeat ?? {};
  const [units, days] = [unitsIn(first), DAYS[periodUnit]];
  return {
    text,
    perDay: !second && units && period && days ? (units * frequency) / (period * days) : null,
    times: null,
  };
}
