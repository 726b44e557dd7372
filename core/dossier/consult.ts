import type { Coding, Identifier } from 'fhir/r4';
import { z } from 'zod';
import { addDays, type CalendarDate } from '../calendar';
import { ok, type Result } from '../result';
import type { Setback } from './exchange';
import { identifier } from './lenient';
import type { Naming } from './naming';
import { anyToken, escapeValue, token } from './search-query';
import { distinct, merged, referenceTo, type Found, type Held, type Server } from './server';

const PAGE = '_count=100';

/** A resource may name its patient by identifier, by reference or by both, and servers index them apart. */
const byPatient = (patient: Identifier, naming: Naming): string[] =>
  ['subject:identifier', 'patient.identifier'].map(
    (parameter) => `${parameter}=${anyToken(patient, naming)}`,
  );

const ordered = z.object({ resourceType: z.literal('MedicationRequest'), groupIdentifier: identifier });

/**
 * A prescription's requests. R4 has no search on `groupIdentifier`, so without the operation, or
 * a search of the server's own, we filter the patient's.
 * `by` is null when there was no way to ask.
 */
export async function requestsOfOrder(
  server: Server,
  naming: Naming,
  order: Identifier,
  patient: Identifier | null,
): Promise<Result<Found & { by: 'operation' | 'search' | null }, Setback>> {
  if (naming.namesOneRequest(order)) {
    const found = await server.search(`MedicationRequest?identifier=${anyToken(order, naming)}&${PAGE}`);
    if (!found.ok) return found;
    return ok(found.value ? { ...found.value, by: 'search' } : { resources: [], incomplete: true, by: null });
  }
  const direct = await server.operate('getDataByOrder', [{ name: 'orderId', valueIdentifier: order }]);
  if (!direct.ok) return direct;
  if (direct.value !== null) return ok({ resources: direct.value, incomplete: false, by: 'operation' });
  const capability = await server.capability();
  if (!capability.ok) return capability;
  const ways = [
    ...(capability.value.searchesByOrder ? [`group-identifier=${token(order)}`] : []),
    ...(patient ? byPatient(patient, naming) : []),
  ];
  const found = await server.searchAny(ways.map((each) => `MedicationRequest?${each}&${PAGE}`));
  if (!found.ok) return found;
  if (!found.value) return ok({ resources: [], incomplete: true, by: null });
  const { resources, incomplete } = found.value;
  const requests = resources.filter(
    (each) => ordered.safeParse(each).data?.groupIdentifier?.value === order.value,
  );
  return ok({ resources: requests, incomplete, by: 'search' });
}

const COMPANIONS =
  /"reference":"((?:Patient|Coverage|CarePlan|Practitioner|PractitionerRole|Medication)\/[A-Za-z\d.-]{1,64})["/]/g;

/** A prescription with its patient, exemption, therapeutic plan and the dispenses made on it. */
export async function consultByOrder(
  server: Server,
  naming: Naming,
  order: Identifier,
  patient: Identifier | null,
): Promise<Result<Found, Setback>> {
  const found = await requestsOfOrder(server, naming, order, patient);
  if (!found.ok) return found;
  const { resources, by } = found.value;
  const requests = resources.filter(({ resourceType }) => resourceType === 'MedicationRequest');
  const present = new Set(resources.map(referenceTo));
  const wanted = new Set(
    [...JSON.stringify(requests).matchAll(COMPANIONS)].map(([, reference = '']) => reference),
  );

  const companions: Held[] = [];
  for (const read of await Promise.all(
    [...wanted].filter((each) => !present.has(each)).map((each) => server.read(each)),
  )) {
    if (!read.ok) return read;
    if (read.value) companions.push(read.value);
  }
  const queries = (by === 'operation' ? [] : requests).map(
    (request) =>
      `MedicationDispense?prescription=${referenceTo(request)}&_include=MedicationDispense:medication&${PAGE}`,
  );
  // Where a number names one request, dispenses often refer to it by that alone.
  if (naming.namesOneRequest(order))
    queries.push(
      `MedicationDispense?prescription:identifier=${anyToken(order, naming)}&_include=MedicationDispense:medication&${PAGE}`,
    );
  const dispenses = await server.searchAny(queries);
  if (!dispenses.ok) return dispenses;
  return ok({
    resources: distinct([...resources, ...companions, ...(dispenses.value?.resources ?? [])]),
    incomplete: found.value.incomplete || Boolean(dispenses.value?.incomplete),
  });
}

export interface Question {
  patient: Identifier | null;
  /** One drug, in each system that may code it. */
  drug: Coding[] | null;
  lot: string | null;
  from: CalendarDate | null;
  to: CalendarDate | null;
  /** Leaves out prescriptions, as naming a lot does. */
  givenOnly?: true;
}

const DATES = {
  MedicationRequest: 'authoredon',
  MedicationDispense: 'whenhandedover',
  MedicationAdministration: 'effective-time',
};

function queriesFor(
  type: keyof typeof DATES,
  { patient, drug, lot, from, to }: Question,
  naming: Naming,
): string[] {
  const codes = drug?.map(({ system, code }) => token({ system, value: code })).join(',');
  // A lot needs a Medication; without one the drug may be coded in place or referred to.
  const referred = [codes && `medication.code=${codes}`, lot && `medication.lot-number=${escapeValue(lot)}`];
  const drugs = [...(codes && !lot ? [`code=${codes}`] : []), referred.filter(Boolean).join('&')];
  // A day wider on each side, since the server's days may be another zone's. The caller filters by the day as written.
  const period = [
    from && `${DATES[type]}=ge${addDays(from, -1)}`,
    to && `${DATES[type]}=le${addDays(to, 1)}`,
  ];
  const includes = ['medication', 'subject', type === 'MedicationDispense' && 'prescription'].map(
    (name) => name && `_include=${type}:${name}`,
  );
  return (patient ? byPatient(patient, naming) : ['']).flatMap((who) =>
    drugs.map((what) => `${type}?${[who, what, ...period, ...includes, PAGE].filter(Boolean).join('&')}`),
  );
}

/** Prescriptions, dispenses and administrations, each with the resources that it refers to. */
export async function consult(
  server: Server,
  naming: Naming,
  question: Question,
): Promise<Result<Found, Setback>> {
  const types = (Object.keys(DATES) as (keyof typeof DATES)[]).filter(
    (type) => !(question.lot || question.givenOnly) || type !== 'MedicationRequest',
  );
  const answers: Found[] = [];
  for (const type of types) {
    const found = await server.searchAny(queriesFor(type, question, naming));
    if (!found.ok) return found;
    answers.push(found.value ?? { resources: [], incomplete: true });
  }
  return ok(merged(answers));
}
