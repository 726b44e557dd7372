import { isAbsoluteUri } from '../canonical';
import { containerOf, descend, NONE, type Element } from './element';

const RESTFUL =
  /^(https?:\/\/.+\/)?([A-Z][A-Za-z]+)\/([A-Za-z0-9.-]{1,64})(?:\/_history\/([A-Za-z0-9.-]{1,64}))?$/;

/** Reads `[base/]Type/id[/_history/version]`. The caller knows whether `Type` is a resource type. */
export function parseRestful(
  url: string,
): { base?: string; type: string; id: string; version?: string } | undefined {
  const [, base, type, id, version] = RESTFUL.exec(url) ?? [];
  return type && id ? { base, type, id, version } : undefined;
}

function referenceOf(element: Element): string | undefined {
  return typeof element.value === 'string' ? element.value : element.text('reference');
}

/** The Bundle entry that an element is sent in. */
export function entryOf(element: Element): Element | undefined {
  const { parent } = containerOf(element);
  return parent?.shape.path === 'Bundle.entry' ? parent : undefined;
}

/** Finds what a reference points at within the input: https://hl7.org/fhir/R4/bundle.html#references */
export class Resolver {
  private indexes: Map<Element, Map<string, Element[]>> | undefined;

  /** Takes a Reference, or a primitive that holds a URL. More than one result is an ambiguity. */
  resolve(element: Element): readonly Element[] {
    const reference = referenceOf(element);
    if (reference === undefined) return NONE;
    let container = containerOf(element);
    if (reference === '#') return container === element.resource ? NONE : [container];
    if (reference.startsWith('#')) return this.indexOf(container).get(reference) ?? NONE;
    if (container.type === 'Parameters') return this.indexOf(container).get(reference) ?? NONE;
    for (let holder = container.parent; holder; holder = container.parent) {
      container = containerOf(holder);
      const found = this.findIn(container, reference, holder.text('fullUrl'));
      if (found.length > 0) return found;
    }
    return container.type === 'Bundle' ? this.findIn(container, reference, undefined) : NONE;
  }

  private findIn(container: Element, reference: string, fullUrl: string | undefined): readonly Element[] {
    const index = this.indexOf(container);
    if (container.type !== 'Bundle' || isAbsoluteUri(reference)) return index.get(reference) ?? NONE;
    // A relative reference is read against the RESTful address of its own entry, and has no other meaning.
    const base = fullUrl === undefined ? undefined : parseRestful(fullUrl)?.base;
    return base === undefined ? NONE : (index.get(base + reference) ?? NONE);
  }

  private indexOf(container: Element): Map<string, Element[]> {
    this.indexes ??= new Map();
    let index = this.indexes.get(container);
    if (!index) this.indexes.set(container, (index = buildIndex(container)));
    return index;
  }
}

function buildIndex(container: Element): Map<string, Element[]> {
  const index = new Map<string, Element[]>();
  function add(key: string, resource: Element): void {
    const known = index.get(key);
    if (known) known.push(resource);
    else index.set(key, [resource]);
  }
  for (const resource of container.children('contained')) add(`#${resource.text('id')}`, resource);
  for (const entry of container.type === 'Bundle' ? container.children('entry') : NONE) {
    const [fullUrl, resource] = [entry.text('fullUrl'), entry.child('resource')];
    if (fullUrl === undefined || !resource) continue;
    add(fullUrl, resource);
    const version = resource.child('meta')?.text('versionId');
    if (version !== undefined) add(`${fullUrl}/_history/${version}`, resource);
  }
  if (container.type === 'Parameters') {
    descend(container, (element) => {
      if (element.resource === container) return true;
      add(`${element.type}/${element.text('id')}`, element);
      return false;
    });
  }
  return index;
}
