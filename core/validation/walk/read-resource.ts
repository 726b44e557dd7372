import type { OperationOutcomeIssue } from 'fhir/r4';
import { fail, ok, type Result } from '../../result';
import type { Field, Types } from '../definitions/types';
import { isObject, type JsonObject } from '../json';
import { LIMITS } from '../limits';
import { createIssue } from '../outcome';
import type { Report } from './report';
import { Element } from './element';
import type { Primitive } from '../definitions/primitives';

const MAX_STRING_LENGTH = 1024 * 1024;

class OverLimit extends Error {
  constructor(readonly issue: OperationOutcomeIssue) {
    super('Over a limit');
  }
}

/** Walks JSON and R4's types together, reporting what breaks https://hl7.org/fhir/R4/json.html. */
export function readResource(
  json: unknown,
  types: Types,
  report: Report,
): Result<Element, OperationOutcomeIssue> {
  if (!isObject(json) || typeof json.resourceType !== 'string') {
    return fail(createIssue('error', 'notAResource', {}, 'Resource'));
  }
  const type = json.resourceType;
  if (!types.isResourceType(type))
    return fail(createIssue('error', 'unknownResourceType', { type }, 'Resource'));
  const root = new Element(undefined, undefined, 0, type, types.shape(type), json);
  try {
    new Reader(types, report).readObject(root, json, 1);
    return ok(root);
  } catch (error) {
    if (error instanceof OverLimit) return fail(error.issue);
    throw error;
  }
}

function jsonTypeOf(value: unknown): string {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}

class Reader {
  private count = 0;

  constructor(
    private readonly types: Types,
    private readonly report: Report,
  ) {}

  readObject(element: Element, json: JsonObject, depth: number): void {
    if (depth > LIMITS.jsonDepth) {
      throw new OverLimit(createIssue('error', 'tooDeep', { limit: LIMITS.jsonDepth }, 'Resource'));
    }
    const groups: Element[][] = [];
    element.groups = groups;
    const keys = Object.keys(json);
    const hasPartners = keys.some(isPartnerKey);
    for (const key of keys) {
      const value = json[key];
      // JSON.stringify drops it, so it is never sent.
      if (value === undefined) continue;
      const field = element.shape.fields.get(key);
      if (!field) {
        if (key !== 'resourceType' || element.resource !== element) this.reportUnknown(element, key);
        continue;
      }
      let group: Element[];
      if (!hasPartners || !field.primitive) group = this.readField(element, field, value, undefined, depth);
      else if (key === field.key)
        group = this.readField(element, field, value, json[field.partnerKey], depth);
      else if (json[field.key] === undefined) group = this.readField(element, field, undefined, value, depth);
      else continue;
      const rival = field.rule.isChoice
        ? groups.find(([other]) => other?.field?.rule === field.rule)
        : undefined;
      if (rival) {
        rival.push(...group.slice(0, 1));
        this.report.error([element, field.name], 'tooMany', {
          name: field.name,
          max: 1,
          count: rival.length,
        });
      } else if (group.length > 0) {
        groups.push(group);
      }
    }
  }

  private reportUnknown(element: Element, name: string): void {
    const place = /^[A-Za-z_]\w{0,63}$/.test(name) ? ([element, name] as const) : element;
    this.report.error(place, 'unknownElement', { name, type: element.shape.path });
  }

  private readField(
    parent: Element,
    field: Field,
    value: unknown,
    partner: unknown,
    depth: number,
  ): Element[] {
    if (!field.repeats) return [this.readItem(parent, field, 0, value, partner, depth + 1)];
    const values = this.listOf(parent, field, field.key, value);
    const partners = this.listOf(parent, field, field.partnerKey, partner);
    const group: Element[] = [];
    for (let index = 0; index < values.length || index < partners.length; index++) {
      // In the two lists of a repeating primitive, null holds the place of what only the other list has.
      const itemPartner = partners[index] ?? undefined;
      const item = itemPartner === undefined ? (values[index] ?? null) : (values[index] ?? undefined);
      group.push(this.readItem(parent, field, index, item, itemPartner, depth + 2));
    }
    return group;
  }

  private listOf(parent: Element, field: Field, name: string, value: unknown): readonly unknown[] {
    if (value === undefined) return [];
    if (!Array.isArray(value)) {
      this.report.error([parent, field.name], 'wrongJsonType', {
        name,
        expected: 'array',
        found: jsonTypeOf(value),
      });
      return value === null ? [] : [value];
    }
    if (value.length === 0) this.report.error([parent, field.name], 'emptyElement', { name });
    return value;
  }

  private readItem(
    parent: Element,
    field: Field,
    index: number,
    value: unknown,
    partner: unknown,
    depth: number,
  ): Element {
    if (++this.count > LIMITS.values) {
      throw new OverLimit(createIssue('error', 'tooManyElements', { limit: LIMITS.values }, 'Resource'));
    }
    if (field.holdsResource) return this.readInnerResource(parent, field, index, value, depth);
    const element = new Element(parent, field, index, field.type.code, this.types.shapeOf(field), value);
    if (!field.primitive) {
      this.readContent(element, field.key, value, depth);
      return element;
    }
    if (value !== undefined) this.readPrimitive(element, field.key, field.primitive);
    if (partner !== undefined) this.readContent(element, field.partnerKey, partner, depth);
    return element;
  }

  private readContent(element: Element, name: string, json: unknown, depth: number): void {
    if (!isObject(json)) return this.rejectJsonType(element, name, 'object', json);
    this.readObject(element, json, depth);
    // ele-1: an element has a value or children, and an id alone is neither.
    const needed = json.id === undefined || (json !== element.value && element.value !== undefined) ? 1 : 2;
    if (element.groups.length >= needed) return;
    element.broken = true;
    this.report.error(element, 'emptyElement', { name });
  }

  private readInnerResource(
    parent: Element,
    field: Field,
    index: number,
    json: unknown,
    depth: number,
  ): Element {
    const type = isObject(json) ? json.resourceType : undefined;
    if (isObject(json) && typeof type === 'string' && this.types.isResourceType(type)) {
      const resource = new Element(parent, field, index, type, this.types.shape(type), json);
      this.readObject(resource, json, depth);
      return resource;
    }
    const element = new Element(parent, field, index, 'Resource', this.types.shapeOf(field), json);
    element.broken = true;
    if (typeof type === 'string') this.report.error(element, 'unknownResourceType', { type });
    else this.report.error(element, 'notAResource', {});
    return element;
  }

  private readPrimitive(element: Element, name: string, primitive: Primitive): void {
    const { value, type } = element;
    if (typeof value !== primitive.json) return this.rejectJsonType(element, name, primitive.json, value);
    if (primitive.json === 'boolean') return;
    if (value === '') {
      element.broken = true;
      return this.report.error(element, 'emptyElement', { name });
    }
    if (typeof value === 'string' && value.length > MAX_STRING_LENGTH && this.types.isA(type, 'string')) {
      this.report.error(element, 'tooLong', { length: value.length, max: MAX_STRING_LENGTH });
    }
    const fault = primitive.fault(value as never);
    if (fault === undefined) return;
    element.broken = fault !== 'suspectText';
    this.report.add(element.broken ? 'error' : 'warning', element, fault, { value: String(value), type });
  }

  private rejectJsonType(element: Element, name: string, expected: string, value: unknown): void {
    element.broken = true;
    this.report.error(element, 'wrongJsonType', { name, expected, found: jsonTypeOf(value) });
  }
}

const isPartnerKey = (key: string): boolean => key.startsWith('_');
