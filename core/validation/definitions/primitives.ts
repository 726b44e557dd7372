import { daysInMonth } from '../../calendar';
import { isAbsoluteUri } from '../canonical';

type Fault = 'invalidValue' | 'invalidDate' | 'missingTimeZone' | 'notAbsolute' | 'suspectText';

/** https://hl7.org/fhir/R4/datatypes.html#primitive */
export type Primitive =
  | { json: 'boolean' }
  | { json: 'number'; fault(value: number): Fault | undefined }
  | { json: 'string'; isTemporal: boolean; fault(value: string): Fault | undefined };

const DAY = String.raw`(?!0000)\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])`;
const DATE = String.raw`(?!0000)\d{4}(?:-(?:0[1-9]|1[0-2]))?|${DAY}`;
const TIME = String.raw`(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?`;
const ZONE = String.raw`(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))`;
const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);

const WITHOUT_ZONE = whole(`${DAY}T${TIME}`);
const UUID = /^urn:uuid:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
/** As for the reference validator, an OID of three one-digit arcs or fewer is a placeholder, except under 1.3. */
const OID = /^urn:oid:(?=1\.3|.{4,512}\.)[0-2](?:\.(?:0|[1-9]\d*)){1,128}$/;
// eslint-disable-next-line no-control-regex -- finding them is the point
const SUSPECT = /^\s*$|[\x00-\x08\x0b\x0c\x0e-\x1f]/;
const INT32 = 2 ** 31;

const text = (fault: (value: string) => Fault | undefined): Primitive => ({
  json: 'string',
  isTemporal: false,
  fault,
});

const textWhere = (isValid: (value: string) => boolean): Primitive =>
  text((value) => (isValid(value) ? undefined : 'invalidValue'));

const integerFrom = (least: number): Primitive => ({
  json: 'number',
  fault: (value) => (Number.isInteger(value) && value >= least && value < INT32 ? undefined : 'invalidValue'),
});

function temporal(pattern: string): Primitive {
  const grammar = whole(pattern);
  return {
    json: 'string',
    isTemporal: true,
    fault(value) {
      if (grammar.test(value)) return value[7] !== '-' || isRealDay(value) ? undefined : 'invalidDate';
      return WITHOUT_ZONE.test(value) && grammar.test(`${value}Z`) ? 'missingTimeZone' : 'invalidValue';
    },
  };
}

function isRealDay(date: string): boolean {
  const day = Number(date.slice(8, 10));
  return day <= 28 || day <= daysInMonth(Number(date.slice(0, 4)), Number(date.slice(5, 7)));
}

function isUri(value: string): boolean {
  if (value.startsWith('urn:uuid:'))
    return UUID.test(value.length > 45 ? value.replace(/[|#].*/, '') : value);
  if (value.startsWith('urn:oid:')) return OID.test(value) || OID.test(value.replace(/[|#].*/, ''));
  return !/^(?:oid|uuid):|\s/.test(value);
}

function canonicalFault(value: string): Fault | undefined {
  if (!isUri(value)) return 'invalidValue';
  return value.startsWith('#') || isAbsoluteUri(value) ? undefined : 'notAbsolute';
}

/** No repeated group, so that megabytes of data cannot exhaust the regex engine's stack. */
function isBase64(value: string): boolean {
  const compact = value.replace(/\s+/g, '');
  return (
    compact.length > 0 && compact.length % 4 === 0 && !/[^A-Za-z0-9+/]/.test(compact.replace(/={1,2}$/, ''))
  );
}

const freeText = text((value) => (SUSPECT.test(value) ? 'suspectText' : undefined));

const PRIMITIVES: ReadonlyMap<string, Primitive> = new Map<string, Primitive>([
  ['boolean', { json: 'boolean' }],
  ['integer', integerFrom(-INT32)],
  ['unsignedInt', integerFrom(0)],
  ['positiveInt', integerFrom(1)],
  ['decimal', { json: 'number', fault: (value) => (Number.isFinite(value) ? undefined : 'invalidValue') }],
  ['string', freeText],
  ['markdown', freeText],
  ['code', textWhere((value) => !/^ | $| {2}|[^\S ]/.test(value))],
  ['id', textWhere((value) => /^[A-Za-z0-9.-]{1,64}$/.test(value))],
  ['uri', textWhere(isUri)],
  ['url', textWhere(isUri)],
  ['canonical', text(canonicalFault)],
  ['oid', textWhere((value) => OID.test(value))],
  ['uuid', textWhere((value) => UUID.test(value))],
  ['base64Binary', textWhere(isBase64)],
  ['xhtml', text(() => undefined)],
  ['date', temporal(DATE)],
  ['dateTime', temporal(`${DAY}T${TIME}${ZONE}|${DATE}`)],
  ['instant', temporal(`${DAY}T${TIME}${ZONE}`)],
  ['time', temporal(TIME)],
]);

export function primitiveOf(type: string): Primitive | undefined {
  return PRIMITIVES.get(type);
}
