import type { Field, Shape } from '../definitions/types';

export const NONE: readonly never[] = [];

/** A value of the input with its R4 type. A primitive and its `_` partner are one element. */
export class Element {
  /** The children, one list for each element name. */
  groups: readonly (readonly Element[])[] = NONE;
  /** Its JSON is wrong and has been reported. It counts as present, and is not checked further. */
  broken = false;
  /** The resource that it is, or is part of. */
  readonly resource: Element;

  constructor(
    readonly parent: Element | undefined,
    /** Undefined for the root. */
    readonly field: Field | undefined,
    readonly index: number,
    readonly type: string,
    readonly shape: Shape,
    /** The input's own JSON; undefined for a primitive that has only extensions. */
    readonly value: unknown,
  ) {
    this.resource = parent && !field?.holdsResource ? parent.resource : this;
  }

  children(name: string): readonly Element[] {
    for (const group of this.groups) if (group[0]?.field?.name === name) return group;
    return NONE;
  }

  child(name: string): Element | undefined {
    return this.children(name)[0];
  }

  /** The value of a child, if it is a text. */
  text(name: string): string | undefined {
    const value = this.child(name)?.value;
    return typeof value === 'string' ? value : undefined;
  }
}

/** The resource that holds an element's contained resources: FHIRPath's `%rootResource`. */
export function containerOf({ resource }: Element): Element {
  return resource.parent && resource.field?.name === 'contained' ? containerOf(resource.parent) : resource;
}

/** Visits an element and what is under it. `visit` returns false to skip an element's children. */
export function descend(element: Element, visit: (element: Element) => boolean): void {
  if (!visit(element)) return;
  for (const group of element.groups) for (const child of group) descend(child, visit);
}

/** The FHIRPath of an element, written as the reference validator writes it. */
export function locate({ parent, field, index, type }: Element): string {
  if (!parent || !field) return type;
  const path = `${locate(parent)}.${field.name}`;
  if (field.rule.isChoice) return `${path}.ofType(${type})`;
  return field.repeats ? `${path}[${index}]` : path;
}

/** A resource that is published under a URL, such as a profile or a value set. */
export function isCanonicalResource(element: Element): boolean {
  return (
    element.resource === element && element.shape.fields.has('url') && element.shape.fields.has('publisher')
  );
}
