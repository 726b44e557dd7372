import fhirpath, { type ResourceNode, type UserInvocationTable } from 'fhirpath';
import r4 from 'fhirpath/fhir-context/r4';
import { containerOf, type Element } from '../walk/element';
import { compileRegex } from './regex';
import type { Scope } from './shortcut';
import { syntaxOf, type ParseTree, type Syntax } from '../definitions/syntax';

/** The functions that fhirpath would ask a server for. */
export interface Surroundings {
  resolve(reference: Element): Element | undefined;
  /** Throws when the value set is not at hand. */
  memberOf(coded: Element | string, valueSet: string): boolean;
  conformsTo(element: Element, profile: string): boolean;
}

type Compiled = (node: unknown, variables: Record<string, unknown>) => unknown[];

/** One validation's elements and fhirpath's nodes for them. Weak maps this large stall the collector. */
interface Twins {
  nodes: Map<Element, unknown>;
  elements: Map<unknown, Element>;
}

const CONSTANTS = { sct: 'http://snomed.info/sct', loinc: 'http://loinc.org' };

const isNode = (value: unknown): value is ResourceNode =>
  typeof value === 'object' && value !== null && 'parentResNode' in value;

/** The step that a path takes, called directly: as an expression it overflows the stack on a very long list. */
function childNodes(parent: unknown, name: string): unknown[] {
  return isNode(parent) && 'ctx' in parent
    ? fhirpath.util.makeChildResNodes(parent.ctx, parent, name, r4)
    : [];
}

/**
 * Evaluates on fhirpath's own nodes, reached from the root. That gives a primitive its extensions,
 * and with `resolveInternalTypes` off, fhirpath leaves no `__path__` on the input.
 */
export class FhirPathEngine {
  private readonly compiled = new Map<string, Compiled>();
  private readonly twins = new WeakMap<Surroundings, Twins>();
  private surroundings: Surroundings | undefined;

  parse(expression: string): Syntax {
    return syntaxOf(fhirpath.parse(expression) as ParseTree);
  }

  /** Items of the input come back as elements, and computed ones as plain values. */
  evaluate(
    expression: string,
    { element, resource, extension }: Scope,
    surroundings: Surroundings,
  ): unknown[] {
    const outer = this.surroundings;
    this.surroundings = surroundings;
    try {
      const variables = {
        ...CONSTANTS,
        extension: extension && this.nodeOf(extension),
        resource: this.nodeOf(resource),
        rootResource: this.nodeOf(containerOf(resource)),
      };
      const items = this.compile(expression)(this.nodeOf(element), variables);
      return items.map((item) => this.elementOf(item) ?? fhirpath.util.valData(item));
    } finally {
      this.surroundings = outer;
    }
  }

  isUnit(code: string): boolean {
    return fhirpath.ucumUtils.validateUnitString(code).status === 'valid';
  }

  /** Undefined when the two UCUM units do not measure the same thing. */
  convert(value: number, from: string, to: string): number | undefined {
    const result = fhirpath.ucumUtils.convertUnitTo(from, value, to);
    return result.status === 'succeeded' ? result.toVal : undefined;
  }

  private compile(expression: string): Compiled {
    let compiled = this.compiled.get(expression);
    if (!compiled) {
      // R4 profiles use as() on collections, which the reference validator reads as ofType().
      compiled = fhirpath.compile(expression.replaceAll('.as(', '.ofType('), r4, {
        resolveInternalTypes: false,
        traceFn: () => undefined,
        userInvocationTable: this.functions,
      }) as Compiled;
      this.compiled.set(expression, compiled);
    }
    return compiled;
  }

  private get current(): Twins {
    const twins = (this.surroundings && this.twins.get(this.surroundings)) ?? {
      nodes: new Map(),
      elements: new Map(),
    };
    if (this.surroundings) this.twins.set(this.surroundings, twins);
    return twins;
  }

  private nodeOf(element: Element): unknown {
    const twins = this.current;
    if (twins.nodes.has(element)) return twins.nodes.get(element);
    const { parent, field } = element;
    const siblings = parent && field ? parent.children(field.name) : [element];
    const nodes =
      parent && field
        ? childNodes(this.nodeOf(parent), field.name)
        : this.compile('$this')(element.value, {});
    siblings.forEach((sibling, index) => {
      const node = nodes[index];
      twins.nodes.set(sibling, node ?? []);
      if (isNode(node)) twins.elements.set(node, sibling);
    });
    return twins.nodes.get(element);
  }

  private elementOf(node: unknown): Element | undefined {
    if (!isNode(node)) return undefined;
    const known = this.current.elements.get(node);
    const parent = known ? undefined : this.elementOf(node.parentResNode);
    const name = parent?.shape.fields.get(node.propName ?? '')?.name ?? node.propName ?? '';
    return known ?? parent?.children(name)[node.index ?? 0];
  }

  private readonly functions: UserInvocationTable = {
    resolve: {
      internalStructures: true,
      arity: { 0: [] },
      fn: (input: unknown[]) =>
        input.flatMap((node) => {
          const reference = this.elementOf(node);
          const target = reference && this.surroundings?.resolve(reference);
          return target ? [this.nodeOf(target)] : [];
        }),
    },
    memberOf: {
      internalStructures: true,
      arity: { 1: ['String'] },
      fn: (input: unknown[], valueSet: string) =>
        input.map((node) =>
          this.surroundings?.memberOf(this.elementOf(node) ?? String(fhirpath.util.valData(node)), valueSet),
        ),
    },
    conformsTo: {
      internalStructures: true,
      arity: { 1: ['String'] },
      fn: (input: unknown[], profile: string) =>
        input.map((node) => {
          const element = this.elementOf(node);
          return element !== undefined && this.surroundings?.conformsTo(element, profile);
        }),
    },
    matches: {
      arity: { 1: ['String'] },
      fn: (input: unknown[], regex: string) => {
        if (input.length > 1) throw new Error('matches() needs a single value');
        return input.flatMap((value) =>
          value === null || value === undefined ? [] : [compileRegex(regex).test(String(value))],
        );
      },
    },
  };
}
