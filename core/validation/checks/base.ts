import type { Report } from '../walk/report';
import { isCanonicalResource, type Element } from '../walk/element';
import { checkBinding } from './bindings';
import { checkBundle } from './bundle';
import { checkContained } from './contained';
import type { Context } from './context';
import {
  checkAbsolute,
  checkAttachment,
  checkCoding,
  checkIdentifier,
  checkMeta,
  checkQuantity,
} from './datatypes';
import { checkExtension } from './extensions';
import { checkInvariants } from './invariants';
import { checkNarrative } from './narrative';
import { applyNamedProfile, applyOneOf } from './profiles';
import { checkReference } from './references';
import { impliedProfile } from './vital-signs';

type Check = (element: Element, context: Context, report: Report) => void;

/** What the specification says of a type in prose, and so is in no StructureDefinition. */
const PROSE_RULES: ReadonlyMap<string, Check> = new Map<string, Check>([
  ['Attachment', checkAttachment],
  ['Bundle', checkBundle],
  ['Coding', checkCoding],
  ['Extension', checkExtension],
  ['Identifier', checkIdentifier],
  ['Meta', checkMeta],
  ['Narrative', checkNarrative],
  ['Reference', checkReference],
  ...['Quantity', 'Age', 'Count', 'Distance', 'Duration'].map((type) => [type, checkQuantity] as const),
]);

/** Checks an element and all under it against base R4, and each resource against the profiles that it claims. */
export function checkElement(element: Element, context: Context, report: Report): void {
  if (element.broken || report.isFull) return;
  const { field, shape } = element;
  if (field) {
    if (field.rule.binding) checkBinding(element, field.rule.binding, context, report);
    if (field.rule.invariants.length > 0)
      checkInvariants(element, element.resource, field.rule, context, report);
    if (field.type.profiles.length > 0) applyOneOf(element, field.type.profiles, context, report);
    if (field.path === 'Element.id') checkElementId(element, context, report);
    if (field.primitive && element.groups.length === 0) return;
  }
  for (const { name } of shape.required) {
    if (element.children(name).length === 0) report.error([element, name], 'required', { name });
  }
  if (shape.rule.invariants.length > 0)
    checkInvariants(element, element.resource, shape.rule, context, report);
  PROSE_RULES.get(element.type)?.(element, context, report);
  for (const group of element.groups) for (const child of group) checkElement(child, context, report);
  if (element.resource === element) checkResource(element, context, report);
}

function checkResource(resource: Element, context: Context, report: Report): void {
  checkContained(resource, report);
  if (isCanonicalResource(resource)) checkAbsolute(resource.child('url'), report);
  for (const claim of resource.child('meta')?.children('profile') ?? []) {
    if (typeof claim.value === 'string') applyNamedProfile(resource, claim.value, 'warning', context, report);
  }
  const implied = impliedProfile(resource);
  if (implied) applyNamedProfile(resource, implied, 'warning', context, report);
}

function checkElementId({ parent, resource, value }: Element, context: Context, report: Report): void {
  // A snapshot and a differential use the same ids, and have their own invariants for it.
  if (!parent || parent.type === 'ElementDefinition') return;
  const ids = context.ids.get(resource) ?? new Set();
  const id = String(value);
  if (ids.has(id)) report.error(parent, 'duplicateId', { id });
  context.ids.set(resource, ids.add(id));
}
