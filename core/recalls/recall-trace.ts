import type { DossierEntry } from '../dossier/entry';
import { currentOf, type History } from '../visit/amendment';
import { coversLot, isLot, type Recall } from './recall';
import { suppliesOf, type Supply } from '../visit/supply';
import { fullName } from '../visit/visit';

/** One time that somebody was given the pack. Null: the source does not say. */
export interface HandOver {
  id: string;
  source: 'here' | 'neighbour' | 'dossier';
  /** A date, or a date and time. */
  at: string | null;
  patientId: string | null;
  patientName: string | null;
  packs: number | null;
  lot: string | null;
  by: string | null;
}

/** A patient and all that they were given. Each anonymous sale stands alone. */
export interface Recipient extends Pick<HandOver, 'id' | 'patientId' | 'patientName'> {
  /** When this counter has it. */
  phone?: string;
  /** Newest first. */
  handOvers: HandOver[];
}

export interface Trace {
  recalled: Recipient[];
  unknownLot: Recipient[];
}

export interface Sources {
  /** `conceded`: a person let the dossier's version of the visit stand. */
  here: (History & { conceded: boolean })[];
  neighbours: Supply[];
  dossier: { entries: DossierEntry[]; fresh: boolean } | null;
}

/** Any other status, or none, may mean that the patient has the medicine. */
const NOT_GIVEN = ['entered-in-error', 'cancelled', 'declined', 'not-done', 'preparation'];

/** What one source says of a dispense. Null: that it does not count. */
type Word = [id: string, handOver: HandOver | null];

function wordOn(supply: Supply, code: string, patientName: string | null): Word {
  const { id, visitId, at, patientId, product, packs, lot = null, by } = supply;
  const source = visitId === null ? 'neighbour' : 'here';
  const counts = packs > 0 && product.code === code;
  return [id, counts ? { id, source, at, patientId, patientName, packs, lot, by: by || null } : null];
}

function ourWords(history: History, code: string): Word[] {
  const patient = currentOf(history)?.patient;
  return suppliesOf(history).map((supply) => wordOn(supply, code, (patient && fullName(patient)) || null));
}

function dossiersWord(entry: DossierEntry, code: string): Word {
  const { kind, status, medicine, at, patientId, patientName, packs, lot, by } = entry;
  const id = entry.ownId ?? entry.reference;
  const isPack = medicine.kind === 'pack' && medicine.product.code === code;
  const counts = isPack && kind !== 'prescription' && !NOT_GIVEN.includes(status ?? '');
  return [id, counts ? { id, source: 'dossier', at, patientId, patientName, packs, lot, by } : null];
}

const timeOf = ({ at }: HandOver): number => (at === null ? 0 : Date.parse(at));

function recipientsOf(handOvers: HandOver[]): Recipient[] {
  const recipients = new Map<string, Recipient>();
  for (const handOver of handOvers) {
    const { patientId, patientName } = handOver;
    const id = patientId ?? handOver.id;
    const recipient = recipients.get(id) ?? { id, patientId, patientName, handOvers: [] };
    recipient.patientName ??= patientName;
    recipient.handOvers.push(handOver);
    recipients.set(id, recipient);
  }
  return [...recipients.values()];
}

/** Who has the recalled lots, and who may. The latest to be served comes first, being the likeliest to have some left. */
export function traceRecall(recall: Recall, { here, neighbours, dossier }: Sources): Trace {
  const { code } = recall.product;
  const ours = (conceded: boolean): Word[] =>
    here.filter((each) => each.conceded === conceded).flatMap((each) => ourWords(each, code));
  const pulled = neighbours.map((supply) => wordOn(supply, code, null));
  const pulledIds = new Set(pulled.map(([id]) => id));
  const asked = (dossier?.entries ?? [])
    .map((entry) => dossiersWord(entry, code))
    .map(([id, word]): Word => [id, word && pulledIds.has(id) ? { ...word, source: 'neighbour' } : word]);

  // The last word on each dispense stands. Ours is last, since the dossier may not have heard of an amendment.
  const words = new Map([
    ...ours(true),
    ...(dossier?.fresh ? [...pulled, ...asked] : [...asked, ...pulled]),
    ...ours(false),
  ]);
  const given = [...words.values()].filter((each) => each !== null).sort((a, b) => timeOf(b) - timeOf(a));
  return {
    recalled: recipientsOf(given.filter(({ lot }) => isLot(lot) && coversLot(recall, lot))),
    unknownLot: recipientsOf(given.filter(({ lot }) => !isLot(lot))),
  };
}

export const countHandOvers = (recipients: Recipient[]): number =>
  recipients.reduce((sum, { handOvers }) => sum + handOvers.length, 0);
