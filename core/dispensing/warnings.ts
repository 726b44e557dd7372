import { dayOf, daysBetween, type CalendarDate } from '../calendar';
import { givenBefore } from './balance';
import { exemptionInForce } from './exemption';
import { field, fieldKey, type Field } from './field';
import type { Supply } from './supply';
import { groupOf, isEquivalent } from './substitution';
import {
  linesOf,
  linesOfPrescription,
  packsIn,
  type Item,
  type Line,
  type Prescription,
  type Visit,
} from './visit';

/** `stop` forbids the dispense, `override` needs a recorded reason, `note` only informs. */
const LEVELS = {
  noReason: 'stop',
  noPatient: 'stop',
  otherPatient: 'stop',
  bornInFuture: 'stop',
  issuedInFuture: 'stop',
  notSubstitutable: 'stop',
  packExpired: 'stop',
  prescriptionExpired: 'override',
  prescriptionWithdrawn: 'override',
  exemptionNotValid: 'override',
  tooManyPacks: 'override',
  alreadyDispensed: 'override',
  outsideGroup: 'override',
  listForbids: 'override',
  serialDispensed: 'override',
  outsidePrescription: 'note',
  nothingForPrescription: 'note',
  partlyFilled: 'note',
  flawedPrescription: 'note',
  unlisted: 'note',
  recentIngredient: 'note',
} as const;

export type Rule = keyof typeof LEVELS;

export interface Warning {
  /** Changes with the facts, so that an override of three packs does not cover ten. */
  key: string;
  rule: Rule;
  level: (typeof LEVELS)[Rule];
  field: Field;
  facts: { count?: number; prescribed?: number; date?: CalendarDate; text?: string };
}

export interface WarningContext {
  today: CalendarDate;
  /** What shares the visit's patient, prescriptions or serials, newest first. */
  earlier: readonly Supply[];
  validUntil(prescription: Prescription): CalendarDate | null;
  forbidsSubstitution(note: string): boolean;
}

/** Most packs last four weeks, so a second supply within two deserves a look. */
const RECENT_DAYS = 14;

const WITHDRAWN = ['cancelled', 'stopped', 'on-hold', 'entered-in-error', 'draft'];

const warn = (rule: Rule, at: Field, facts: Warning['facts'] = {}): Warning => ({
  key: [rule, fieldKey(at), ...Object.values(facts)].join('|'),
  rule,
  level: LEVELS[rule],
  field: at,
  facts,
});

function* aboutPrescription(visit: Visit, rx: Prescription, context: WarningContext): Generator<Warning> {
  const { today } = context;
  if (visit.patient && rx.patientId !== null && rx.patientId !== visit.patient.id) {
    yield warn('otherPatient', field(rx.id, 'prescription'), { text: rx.patientId });
  }
  if (rx.issuedOn !== null && rx.issuedOn > today) yield warn('issuedInFuture', field(rx.id, 'issuedOn'));
  if (rx.items.some(({ original }) => original?.conforms === false))
    yield warn('flawedPrescription', field(rx.id, 'prescription'));
  if (linesOfPrescription(rx).length === 0) {
    if (linesOf(visit).length > 0) yield warn('nothingForPrescription', field(rx.id, 'prescription'));
    return;
  }
  const lastDay = context.validUntil(rx);
  if (lastDay !== null && lastDay < today) {
    yield warn('prescriptionExpired', field(rx.id, 'issuedOn'), { date: lastDay });
  }
  if (rx.exemption && !exemptionInForce(rx, today)) {
    yield warn('exemptionNotValid', field(rx.id, 'exemption'), { text: rx.exemption.code });
  }
  for (const item of rx.items) {
    yield* aboutQuantity(rx, item, context);
    for (const line of item.lines) yield* aboutSubstitution(item, line, context);
  }
}

function* aboutQuantity(rx: Prescription, item: Item, { earlier }: WarningContext): Generator<Warning> {
  const before = givenBefore(rx.id, item, earlier);
  const count = before + packsIn(item.lines);
  const at = field(item.id, 'prescribedPacks');
  if (item.packs !== null && count < item.packs)
    yield warn('partlyFilled', at, { count, prescribed: item.packs });
  if (item.lines.length === 0) return;
  if (item.packs !== null && count > item.packs)
    yield warn('tooManyPacks', at, { count, prescribed: item.packs });
  if (item.packs === null && before > 0) yield warn('alreadyDispensed', at, { count: before });
  if (WITHDRAWN.includes(item.original?.resource.status ?? '')) {
    yield warn('prescriptionWithdrawn', field(item.id, 'prescribed'));
  }
}

function* aboutSubstitution(item: Item, line: Line, context: WarningContext): Generator<Warning> {
  if (!line.substitution) return;
  const at = field(line.id, 'product');
  if (item.notSubstitutable !== null) {
    yield warn('notSubstitutable', at);
    return;
  }
  const comparable = line.listed && (groupOf(item.prescribed) !== null || line.product.group !== null);
  if (comparable && !isEquivalent(item.prescribed, line.product)) yield warn('outsideGroup', at);
  const notes = [item.prescribed.kind === 'pack' ? item.prescribed.product.note : null, line.product.note];
  const text = notes.find((note) => note !== null && context.forbidsSubstitution(note));
  if (text) yield warn('listForbids', at, { text });
}

function* aboutPack(visit: Visit, line: Line, { today, earlier }: WarningContext): Generator<Warning> {
  const at = field(line.id, 'product');
  const lastWith = (test: (supply: Supply) => boolean): CalendarDate | null => {
    const supply = earlier.find((each) => each.packs > 0 && test(each));
    return supply ? dayOf(supply.at) : null;
  };
  if (line.expiry !== null && line.expiry < today) {
    yield warn('packExpired', field(line.id, 'expiry'), { date: line.expiry });
  }
  const sold = lastWith(
    (other) =>
      other.product.code === line.product.code && other.serials.some((each) => line.serials.includes(each)),
  );
  if (sold) yield warn('serialDispensed', at, { date: sold });
  if (!line.listed) yield warn('unlisted', at);

  const ingredient = line.product.ingredient?.toLowerCase();
  if (!ingredient || !visit.patient) return;
  const date = lastWith(
    (other) =>
      other.patientId === visit.patient?.id && other.product.ingredient?.toLowerCase() === ingredient,
  );
  if (date && Math.abs(daysBetween(date, today)) <= RECENT_DAYS) yield warn('recentIngredient', at, { date });
}

function* about(visit: Visit, context: WarningContext): Generator<Warning> {
  const prescribed = visit.prescriptions.length > 0;
  if (visit.corrects?.reason.trim() === '') yield warn('noReason', field(visit.corrects.id, 'reason'));
  if (prescribed && !visit.patient) yield warn('noPatient', field(visit.id, 'patient'));
  if ((visit.patient?.birthDate ?? '') > context.today)
    yield warn('bornInFuture', field(visit.id, 'birthDate'));
  for (const rx of visit.prescriptions) yield* aboutPrescription(visit, rx, context);
  for (const line of linesOf(visit)) yield* aboutPack(visit, line, context);
  if (!prescribed) return;
  for (const line of visit.overTheCounter) yield warn('outsidePrescription', field(line.id, 'product'));
}

export const warningsFor = (visit: Visit, context: WarningContext): Warning[] => [...about(visit, context)];

export const isOverridden = (warning: Warning, visit: Visit): boolean =>
  warning.level === 'override' && visit.overrides.some((each) => each.warning === warning.key);

export const blocks = (warning: Warning, visit: Visit): boolean =>
  warning.level !== 'note' && !isOverridden(warning, visit);
