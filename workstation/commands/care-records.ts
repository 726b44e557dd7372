import { instantOf } from '../../core/calendar';
import type { CareMapping } from '../../core/care/care-mapping';
import type { CareRecord } from '../../core/care/care-record';
import type { MedicationLine } from '../../core/care/medication-line';
import { cleanText, type Message } from '../../core/care/message';
import { lineVersion, settingOf, type Author } from '../../core/care/new-records';
import type { LineTerms } from '../../core/care/scheme';
import { COUNTRIES } from '../../core/countries/countries';
import type { CareTeam } from '../../core/patient/care-team';
import type { Ledger } from '../ledger/ledger';

// Lines, teams and messages as they would be stored now. A screen checks one against the profiles before it is.

const mappingOf = ({ pharmacy }: Author): CareMapping => COUNTRIES[pharmacy.country].care;

export const lineRecord = (
  ledger: Ledger,
  author: Author,
  line: Pick<MedicationLine, 'id' | 'version'>,
  terms: LineTerms,
): CareRecord<'line'> => lineVersion(author, line, terms, instantOf(ledger.now()), mappingOf(author));

export const teamRecord = (author: Author, content: CareTeam): CareRecord<'team'> => ({
  kind: 'team',
  content,
  ...settingOf('team', author, mappingOf(author)),
});

export type Letter = Omit<Message, 'at' | 'from' | 'received'>;

export function messageRecord(ledger: Ledger, author: Author, letter: Letter): CareRecord<'message'> {
  const { name, personId } = author.performer;
  const at = instantOf(ledger.now());
  const content = { ...letter, text: cleanText(letter.text), at, from: { name, personId }, received: null };
  return { kind: 'message', content, ...settingOf('message', author, mappingOf(author)) };
}
