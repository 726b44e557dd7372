import type { ElementDefinition } from 'fhir/r4';
import { primitiveOf, type Primitive } from './primitives';
import { constrain, Rule, type Invariant, type TypeRule } from './rule';

/** One JSON property. A choice element has a field for each of its types, and they share one rule. */
export interface Field {
  name: string;
  key: string;
  /** `_key`, where a primitive keeps its id and extensions. */
  partnerKey: string;
  /** Where R4 defines it, such as `Patient.contact.name`. */
  path: string;
  type: TypeRule;
  rule: Rule;
  repeats: boolean;
  primitive: Primitive | undefined;
  holdsResource: boolean;
  /** The type, or the path of the backbone element, that defines its content. */
  content: string;
  shape: Shape | undefined;
}

/** The content of a type or of a backbone element, with all that it inherits. */
export interface Shape {
  path: string;
  fields: ReadonlyMap<string, Field>;
  required: readonly Rule[];
  /** Holds the invariants and the binding of the type itself. */
  rule: Rule;
}

/** XML attributes in FHIR's model, so they can have no extensions. */
const ATTRIBUTES = new Set(['Element.id', 'Extension.url']);
const ABSTRACT_RESOURCES = new Set(['Resource', 'DomainResource']);

export const choiceKey = (name: string, type: string): string =>
  name + type.charAt(0).toUpperCase() + type.slice(1);

/** R4's types, compiled at their first use. */
export class Types {
  private readonly shapes = new Map<string, Shape>();
  private readonly lineages = new Map<string, string[]>();

  constructor(
    parents: Readonly<Record<string, string>>,
    private readonly elementsOf: (type: string) => readonly ElementDefinition[],
  ) {
    for (const type of Object.keys(parents)) {
      const lineage: string[] = [];
      for (let next: string | undefined = type; next; next = parents[next]) lineage.push(next);
      this.lineages.set(type, lineage);
    }
  }

  /** The type and its ancestors; empty when R4 has no such type. */
  lineage(type: string): readonly string[] {
    return this.lineages.get(type) ?? [];
  }

  isA(type: string, ancestor: string): boolean {
    return type === ancestor || this.lineage(type).includes(ancestor);
  }

  isResourceType(type: string): boolean {
    return this.lineage(type).includes('Resource') && !ABSTRACT_RESOURCES.has(type);
  }

  shapeOf(field: Field): Shape {
    return (field.shape ??= this.shape(field.content));
  }

  shape(path: string): Shape {
    let shape = this.shapes.get(path);
    if (!shape) this.shapes.set(path, (shape = this.compile(path)));
    return shape;
  }

  private compile(path: string): Shape {
    if (primitiveOf(path)) return this.shape('Element');
    const elements = this.elementsOf(path.split('.')[0] ?? path);
    const own = elements.find((element) => element.path === path);
    const parent = path.includes('.') ? own?.type?.[0]?.code : this.lineage(path)[1];
    const inherited = parent ? this.shape(parent) : undefined;
    const rule = new Rule(path);
    rule.invariants = inherited?.rule.invariants ?? ([] as Invariant[]);
    if (own) constrain(rule, { path, constraint: own.constraint }, true);
    const fields = new Map(inherited?.fields);
    const required = [...(inherited?.required ?? [])];
    for (const element of elements) {
      if (element.path.slice(0, element.path.lastIndexOf('.')) !== path || element === own) continue;
      const added = this.fieldsOf(element, elements);
      for (const field of added) {
        fields.set(field.key, field);
        if (field.primitive && !ATTRIBUTES.has(field.path)) fields.set(field.partnerKey, field);
      }
      if (added[0]?.rule.min) required.push(added[0].rule);
    }
    return { path, fields, required, rule };
  }

  private fieldsOf(element: ElementDefinition, elements: readonly ElementDefinition[]): Field[] {
    const path = element.path.replace('[x]', '');
    const name = path.slice(path.lastIndexOf('.') + 1);
    const rule = new Rule(name, path !== element.path);
    const origin = elements.find((other) => `#${other.path}` === element.contentReference) ?? element;
    const isBackbone = elements.some((other) => other.path.startsWith(`${origin.path}.`));
    // A backbone element's invariants belong to its shape, which a content reference shares.
    const constraint = isBackbone && origin === element ? undefined : element.constraint;
    constrain(rule, { ...element, type: origin.type, constraint }, true);
    return (rule.types ?? []).map((type) => {
      const key = rule.isChoice ? choiceKey(name, type.code) : name;
      return {
        name,
        key,
        partnerKey: `_${key}`,
        path,
        type,
        rule,
        repeats: rule.max > 1,
        primitive: primitiveOf(type.code),
        holdsResource: type.code === 'Resource',
        content: isBackbone ? origin.path : type.code,
        shape: undefined,
      };
    });
  }
}
