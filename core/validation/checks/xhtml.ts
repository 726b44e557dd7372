import { SaxesParser } from 'saxes';

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

/** https://hl7.org/fhir/R4/narrative.html#xhtml */
const ELEMENTS = words(
  'a abbr acronym address area b bdo big blockquote br caption cite code col colgroup dd dfn div dl dt em ' +
    'h1 h2 h3 h4 h5 h6 hr i img kbd li map ol p pre q samp small span strong sub sup table tbody td tfoot ' +
    'th thead tr tt ul var',
);
const ATTRIBUTES = words(
  'abbr accesskey align axis char charoff class colspan dir headers id idref lang rowspan scope span style ' +
    'tabindex title valign width xml:lang xml:space ' +
    'a.charset a.coords a.href a.hreflang a.name a.rel a.rev a.shape a.type ' +
    'area.alt area.coords area.href area.nohref area.shape blockquote.cite map.name pre.space q.cite ' +
    'img.alt img.border img.height img.ismap img.longdesc img.src img.usemap td.nowrap ' +
    'table.border table.cellpadding table.cellspacing table.frame table.rules table.summary',
);
const BLOCKS = words('blockquote div ol p pre table ul');
/** Elements that hold running text, and so no block. */
const TEXTUAL = words('a b em h1 h2 h3 h4 h5 h6 i p span strong');
/** Elements that hold only these children, and no text. */
const CHILDREN: ReadonlyMap<string | undefined, ReadonlySet<string>> = new Map([
  ['ul', words('li')],
  ['ol', words('li')],
  ['dl', words('dt dd')],
  ['table', words('caption col colgroup thead tfoot tbody tr')],
  ['tr', words('td th')],
  ...['thead', 'tbody', 'tfoot'].map((name) => [name, words('tr td th')] as const),
  ...['br', 'hr', 'img'].map((name) => [name, words('')] as const),
]);
/** Elements that may stand only where they are listed above. */
const PARTS = words('li dt dd caption thead tfoot tbody tr td th');
const NAMESPACE = 'http://www.w3.org/1999/xhtml';

const NOT_SPACE = /[^ \t\r\n]/;
const BAD_ENTITY = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)\w*;?/;
const BAD_URL = /^$|^\s*(?:javascript|vbscript):|[\s"<>\\^`{}]/i;

export interface Xhtml {
  /** The first piece of markup that is malformed or not allowed. */
  fault: string | undefined;
  hasContent: boolean;
  /** Ids, and the names of anchors. */
  anchors: string[];
  /** Every `href` and `src`. */
  links: string[];
}

const isLink = (attribute: string): boolean => attribute === 'href' || attribute === 'src';

function isAllowed(element: string, name: string, value: string): boolean {
  if (name === 'xmlns') return value === NAMESPACE;
  if (isLink(name) && (value.startsWith('data:') ? !value.includes(';base64,') : BAD_URL.test(value)))
    return false;
  return name.startsWith('xmlns:') || ATTRIBUTES.has(name) || ATTRIBUTES.has(`${element}.${name}`);
}

/** Ends the reading, since saxes goes on after a fault. */
class Fault extends Error {}

function refuse(markup: string): never {
  throw new Fault(markup);
}

/** Reads a narrative. fhirpath's htmlChecks() refuses `xml:lang`, which published narratives carry. */
export function readXhtml(text: string): Xhtml {
  const result: Xhtml = { fault: undefined, hasContent: false, anchors: [], links: [] };
  const parser = new SaxesParser({ position: false });
  const open: string[] = [];
  let afterTag = 0;
  let textual = 0;
  let anchors = 0;

  function count(name: string, change: number): void {
    if (TEXTUAL.has(name)) textual += change;
    if (name === 'a') anchors += change;
  }

  function fitsHere(name: string): boolean {
    if (open.length === 0) return name === 'div';
    if ((textual > 0 && BLOCKS.has(name)) || (anchors > 0 && name === 'a')) return false;
    return CHILDREN.get(open.at(-1))?.has(name) ?? !PARTS.has(name);
  }

  parser.on('opentag', ({ name, attributes }) => {
    if (!ELEMENTS.has(name) || !fitsHere(name)) refuse(`<${name}>`);
    for (const [key, value] of Object.entries(attributes)) {
      if (!isAllowed(name, key, value)) refuse(`${key}="${value}"`);
      if (isLink(key)) result.links.push(value);
      if (key === 'id' || key === 'name') result.anchors.push(value);
    }
    if (open.length === 0 && !attributes.xmlns) refuse(`<${name}> without xmlns`);
    result.hasContent ||= name === 'img';
    count(name, 1);
    open.push(name);
    afterTag = parser.position;
  });
  parser.on('closetag', ({ name }) => {
    count(name, -1);
    open.pop();
  });
  parser.on('text', (content) => {
    result.hasContent ||= NOT_SPACE.test(content);
    if (CHILDREN.has(open.at(-1)) && content.trim() !== '') refuse(content);
  });
  parser.on('cdata', () => (result.hasContent = true));
  parser.on('doctype', () => refuse('<!DOCTYPE>'));
  parser.on('error', ({ message }) => {
    const read = text.slice(afterTag, parser.position);
    // saxes reads a lone & as the start of a name, and fails only at the next semicolon or at the end.
    refuse(BAD_ENTITY.exec(read)?.[0] ?? `${read.slice(-20)} (${message.replace(/\.$/, '')})`.trim());
  });

  try {
    parser.write(text).close();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    result.fault = error.message;
  }
  return result;
}
