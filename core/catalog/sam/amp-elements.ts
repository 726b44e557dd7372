import { SaxesParser } from 'saxes';
import type { CalendarDate } from '../../calendar';
import type { FileProblem } from '../reading/problems';

/** An element without its prefix, and with only the children that Banco reads. */
export interface Element {
  name: string;
  line: number;
  attributes: Record<string, string | undefined>;
  text: string;
  children: Element[];
}

/** Nearly all of the file is links, addresses and past data, which are passed over. */
const READ = new Set(
  [
    'Amp AmpComponent Ampp Dmpp Data Name Fr Nl De En Company Denomination Status',
    'PrescriptionName PrescriptionNameFamhp PharmaceuticalForm PackDisplayValue PackMultiplier PackAmount',
    'RealActualIngredient RealActualIngredientEquivalent Type Substance',
    'Strength StrengthDescription Operator Quantity SecondQuantity',
    'FMDProductCode GTIN Atc DeliveryModus DeliveryModusSpecification Description',
  ].flatMap((names) => names.split(' ')),
);

export const EXPORT_ROOT = 'ExportActualMedicines';

/** saxes holds a text or a comment until it ends, so one that never does would fill the memory. */
const MAX_CHARACTERS_WITHOUT_TAG = 20_000_000;

/** Ends the reading, since saxes goes on after a fault. */
export class SamFault extends Error {
  constructor(readonly problem: FileProblem) {
    super(problem.code);
  }
}

/** Turns the text of an AMP export, piece by piece, into one small tree for each medicine, as it stands on a day. */
export class AmpElements {
  samId = '';
  private readonly parser = new SaxesParser();
  private readonly open: Element[] = [];
  /** How deep the parser is inside an element that is passed over. */
  private skipping = 0;
  private sinceTag = 0;
  private isEnding = false;

  constructor(day: CalendarDate, onMedicine: (amp: Element) => void) {
    const { parser, open } = this;
    parser.on('opentag', ({ name: prefixed, attributes }) => {
      this.sinceTag = 0;
      if (this.skipping > 0) return void this.skipping++;
      const name = prefixed.slice(prefixed.indexOf(':') + 1);
      if (name === EXPORT_ROOT) return void (this.samId = attributes.SamId ?? '');
      if (!READ.has(name) || (name === 'Data' && !isInForce(attributes, day))) return void this.skipping++;
      const element = { name, line: parser.line, attributes, text: '', children: [] };
      open.at(-1)?.children.push(element);
      open.push(element);
    });
    parser.on('closetag', () => {
      if (this.skipping > 0) return void this.skipping--;
      const element = open.pop();
      if (element && open.length === 0) onMedicine(element);
    });
    const addText = (text: string): void => {
      const element = this.skipping === 0 && open.at(-1);
      if (element && element.children.length === 0) element.text += text;
    };
    parser.on('text', addText);
    parser.on('cdata', addText);
    parser.on('error', () => this.fail());
  }

  write(text: string): void {
    if (this.sinceTag > MAX_CHARACTERS_WITHOUT_TAG) this.fail();
    this.sinceTag += text.length;
    this.parser.write(text);
  }

  end(): void {
    this.isEnding = true;
    this.parser.close();
  }

  private fail(): never {
    throw new SamFault(
      this.isEnding ? { code: 'sam-cut-short' } : { code: 'sam-malformed', value: String(this.parser.line) },
    );
  }
}

/** Both days count. A schema's date may end in a time zone. */
const isInForce = ({ from = '', to = '9999' }: Element['attributes'], day: CalendarDate): boolean =>
  from.slice(0, day.length) <= day && day <= to;
