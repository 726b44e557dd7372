import { fail, ok, type Result } from '../../result';
import { isObject } from '../../validation/json';
import type { Description } from '../described-product';
import type { Ingredient } from '../../medicines/described-pack';
import { readText, refuse } from '../reading/cell-values';
import type { FileProblem, RowProblem } from '../reading/problems';
import type { TableProducts } from '../reading/table-products';
import type { Entry } from '../reading/table-rows';
import { checked, medicationList } from './medication';

// Medication in R4 or R5, with the extensions of IHE's Medication Prescription and Delivery for what FHIR lacks.

const SYSTEMS = {
  cnk: /\/(NamingSystem|CodeSystem)\/cnk(-codes)?$/,
  gtin: /gs1\.org\/gtin\/?$|^urn:oid:(2\.51\.1\.1|1\.3\.160)$/,
  atc: /whocc\.no\/atc\/?$/,
  group: /^urn:be:samv2:vmpgroup$/,
};

/** What any of the dotted paths reaches, through arrays too. */
const at = (node: unknown, ...paths: string[]): unknown[] =>
  paths.flatMap((path) =>
    path
      .split('.')
      .reduce(
        (nodes, name) => nodes.flatMap((each) => (isObject(each) ? (each[name] ?? []) : [])),
        [node].flat(),
      ),
  );

function textAt(node: unknown, ...paths: string[]): string | null {
  const found = at(node, ...paths).find((each) => typeof each === 'string' || typeof each === 'number');
  return found === undefined ? null : readText(found);
}

const extensions = (node: unknown, name: string): unknown[] =>
  at(node, 'extension').filter((each) => textAt(each, 'url')?.split('/').at(-1) === name);

/** A concept's or a reference's words. */
const wordsOf = (node: unknown): string | null =>
  textAt(
    node,
    'text',
    'coding.display',
    'display',
    'concept.text',
    'concept.coding.display',
    'reference.display',
  );

const quantityOf = (node: unknown): string | null =>
  textAt(node, 'value') &&
  [textAt(node, 'value'), textAt(node, 'unit', 'code')?.replace(/^1$/, '')].filter(Boolean).join(' ');

/** `5 mg`, `250 mg/5 ml`. A strength per one tablet is only its amount. */
function strengthOf(ingredient: unknown): string | null {
  const ratio = at(ingredient, 'strength', 'strengthRatio');
  const amount = quantityOf([...at(ratio, 'numerator'), ...at(ingredient, 'strengthQuantity')]);
  const per = quantityOf(at(ratio, 'denominator'));
  if (amount === null) return wordsOf(at(ingredient, 'strengthCodeableConcept'));
  return per === null || /^1( (?!(m?l|k?g|h)$).*)?$/i.test(per)
    ? amount
    : `${amount}/${per.replace(/^1 /, '')}`;
}

/** A combination pack's items are contained Medications, each with its own ingredients. */
function ingredientsOf(medication: unknown, contained: unknown[]): Ingredient[] {
  return at(medication, 'ingredient')
    .filter((each) => !at(each, 'isActive').includes(false))
    .flatMap((each) => {
      const target = textAt(each, 'itemReference.reference', 'item.reference.reference');
      const item = contained.find((resource) => `#${textAt(resource, 'id')}` === target);
      const inner = item ? ingredientsOf(item, []) : [];
      const name = wordsOf([
        ...at(each, 'itemCodeableConcept', 'itemReference', 'item'),
        ...at(item, 'code'),
      ]);
      return inner.length > 0 || name === null ? inner : [{ name, strength: strengthOf(each) }];
    });
}

function namesOf(medication: unknown, name: string | null): Record<string, string> {
  const translations = extensions(at(medication, 'code._text', 'code.coding._display'), 'translation').map(
    (each) => [
      textAt(extensions(each, 'lang'), 'valueCode'),
      textAt(extensions(each, 'content'), 'valueString', 'valueMarkdown'),
    ],
  );
  return Object.fromEntries(
    [[textAt(medication, 'language'), name], ...translations].flatMap(([language, text]) =>
      language && text ? [[language.slice(0, 2).toLowerCase(), text]] : [],
    ),
  );
}

function readMedication(medication: unknown): Result<Description, RowProblem> {
  const type = textAt(medication, 'resourceType') ?? '';
  if (type !== 'Medication') return refuse('other-resource', type);
  if (textAt(medication, 'status') === 'entered-in-error') return fail({ code: 'entered-in-error' });
  const codes = [
    ...at(medication, 'code.coding', 'identifier'),
    ...at(extensions(medication, 'ihe-ext-medication-classification'), 'valueCodeableConcept.coding'),
  ];
  const under = (system: RegExp): unknown[] =>
    codes.filter((each) => system.test(textAt(each, 'system') ?? ''));
  const name =
    textAt(medication, 'code.text') ??
    textAt(extensions(medication, 'ihe-ext-medication-productname'), 'valueString') ??
    textAt(under(SYSTEMS.cnk), 'display');
  return checked({
    cnk: textAt(under(SYSTEMS.cnk), 'code', 'value') ?? '',
    name,
    names: namesOf(medication, name),
    gtins: under(SYSTEMS.gtin).flatMap((each) => textAt(each, 'code', 'value') ?? []),
    form: wordsOf(at(medication, 'form', 'doseForm')),
    packSize: quantityOf(at(medication, 'amount.numerator', 'totalVolume')),
    ingredients: ingredientsOf(medication, at(medication, 'contained')),
    devices: extensions(extensions(medication, 'ihe-ext-medication-device'), 'device').flatMap(
      (each) => wordsOf(at(each, 'valueCodeableConcept', 'valueReference', 'valueCodeableReference')) ?? [],
    ),
    atc: textAt(under(SYSTEMS.atc), 'code') ?? '',
    holder: wordsOf(at(medication, 'manufacturer', 'marketingAuthorizationHolder')),
    group: textAt(under(SYSTEMS.group), 'code', 'value'),
    groupName: textAt(under(SYSTEMS.group), 'display'),
  });
}

function parse(json: string): Result<unknown, RowProblem> {
  try {
    return ok(JSON.parse(json));
  } catch {
    return fail({ code: 'bad-json' });
  }
}

/** A resource, a Bundle, an array, or NDJSON. Outside NDJSON a resource's `line` is its place, from 1. */
export function readMedicationResources(text: string): Result<TableProducts, FileProblem> {
  const within = (json: unknown): unknown[] =>
    [json]
      .flat()
      .flatMap((each) => (textAt(each, 'resourceType') === 'Bundle' ? at(each, 'entry.resource') : [each]));
  const whole = parse(text);
  const lines = whole.ok ? [] : text.split(/\r*\n|\r/);
  if (!whole.ok && !lines.some((line) => /^\{.*"resourceType".*\}\s*$/.test(line) && parse(line).ok)) {
    return fail({ code: 'bad-json' });
  }
  const entries = whole.ok
    ? within(whole.value).map((resource, index) => ({ line: index + 1, read: readMedication(resource) }))
    : lines.flatMap((line, index): Entry<Description>[] => {
        if (line.trim() === '') return [];
        const read = parse(line);
        return (read.ok ? within(read.value).map(readMedication) : [read]).map((each) => ({
          line: index + 1,
          read: each,
        }));
      });
  const hasAny = entries.some(({ read }) => read.ok || read.error.code !== 'other-resource');
  return hasAny ? medicationList(entries) : fail({ code: 'no-medications' });
}
