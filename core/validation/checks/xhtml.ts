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

const TAG_START = /<(\/?)([\w:.-]+)/y;
const ATTRIBUTE = /\s+([\w:.-]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const TAG_END = /\s*(\/?)>/y;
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

/** Reads a narrative. fhirpath's htmlChecks() refuses `xml:lang`, which published narratives carry. */
export function readXhtml(text: string): Xhtml {
  const result: Xhtml = { fault: undefined, hasContent: false, anchors: [], links: [] };
  const open: string[] = [];
  let at = 0;
  let roots = 0;
  let textual = 0;
  let anchors = 0;

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const match = token.exec(text);
    if (match) at = token.lastIndex;
    return match;
  }

  function readAttributes(element: string): string | undefined {
    const seen = new Set<string>();
    for (let match = take(ATTRIBUTE); match; match = take(ATTRIBUTE)) {
      const [whole, name = '', double, single] = match;
      const value = double ?? single ?? '';
      const isLink = name === 'href' || name === 'src';
      const isAllowed =
        name === 'xmlns'
          ? value === NAMESPACE
          : name.startsWith('xmlns:') || ATTRIBUTES.has(name) || ATTRIBUTES.has(`${element}.${name}`);
      const isBadLink =
        isLink && (value.startsWith('data:') ? !value.includes(';base64,') : BAD_URL.test(value));
      if (!isAllowed || isBadLink || seen.has(name) || BAD_ENTITY.test(value)) return whole.trim();
      seen.add(name);
      if (isLink) result.links.push(value);
      if (name === 'id' || name === 'name') result.anchors.push(value);
    }
    return open.length === 0 && !seen.has('xmlns') ? `<${element}> without xmlns` : undefined;
  }

  function count(name: string, change: number): void {
    if (TEXTUAL.has(name)) textual += change;
    if (name === 'a') anchors += change;
  }

  function fitsHere(name: string): boolean {
    if (open.length === 0) return name === 'div' && roots++ === 0;
    if ((textual > 0 && BLOCKS.has(name)) || (anchors > 0 && name === 'a')) return false;
    return CHILDREN.get(open.at(-1))?.has(name) ?? !PARTS.has(name);
  }

  function readTag(): string | undefined {
    const start = at;
    const [, slash, name = ''] = take(TAG_START) ?? [];
    if (slash) {
      count(name, -1);
      return take(TAG_END) && open.pop() === name ? undefined : `</${name}>`;
    }

    if (!ELEMENTS.has(name) || !fitsHere(name)) return name ? `<${name}>` : text.slice(start, start + 20);
    const fault = readAttributes(name);
    const end = take(TAG_END);
    if (fault !== undefined || !end) return fault ?? text.slice(start, at + 20);
    result.hasContent ||= name === 'img';
    if (end[1]) return undefined;
    count(name, 1);
    open.push(name);
    return undefined;
  }

  function skipPast(closing: string): string | undefined {
    const end = text.indexOf(closing, at);
    if (end < 0) return text.slice(at, at + 20);
    at = end + closing.length;
    return undefined;
  }

  function readNext(): string | undefined {
    if (text.startsWith('<!--', at)) return skipPast('-->');
    if (text.startsWith('<?', at)) return skipPast('?>');
    if (text.startsWith('<![CDATA[', at)) {
      result.hasContent = true;
      return skipPast(']]>');
    }
    if (text[at] === '<') return readTag();
    const next = text.indexOf('<', at);
    const content = text.slice(at, next < 0 ? undefined : next);
    at += content.length;
    if (content.trim() === '') return undefined;
    result.hasContent = true;
    return open.length === 0 || CHILDREN.has(open.at(-1)) ? content : BAD_ENTITY.exec(content)?.[0];
  }

  while (at < text.length && result.fault === undefined) result.fault = readNext();
  if (open.length > 0) result.fault ??= `<${open.at(-1)}> without its end`;
  return result;
}
