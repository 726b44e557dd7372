import { describe, expect, it } from 'vitest';
import type { EditionId } from '../../profiles/editions';
import { hapi } from './peer';
import { RIVAL, type RivalId } from './rival-editions';

type Edition = EditionId | RivalId;

/** Each edition's errors on one code, asked in the order given. */
async function errorsOn(coding: { system: string; code: string }, order: Edition[], profile?: string) {
  const resource = { resourceType: 'Basic', code: { coding: [coding] } };
  const found: Partial<Record<Edition, string>> = {};
  for (const edition of order) {
    const { errors } = await hapi.validate(resource, { edition, profile });
    found[edition] = errors.map(({ diagnostics }) => diagnostics).join('\n');
  }
  return found;
}

const TURNS = ['first', 'second'] as const;

const inTurn = (turn: (typeof TURNS)[number], one: Edition, other: Edition): Edition[] =>
  turn === 'first' ? [one, other] : [other, one];

describe.each([
  ['rival-a', 'rival-b'],
  ['rival-b', 'rival-a'],
] as const)('A code of %s passes there and is refused by %s', (owner, other) => {
  it.each(TURNS)("in a code system of the same URL, when the code's edition is asked %s", async (turn) => {
    const coding = { system: RIVAL.ownSystem, code: `${owner}-${turn}` };
    expect(await errorsOn(coding, inTurn(turn, owner, other))).toEqual({
      [owner]: '',
      [other]: expect.stringContaining(`Unknown code '${coding.system}#${coding.code}'`),
    });
  });

  it.each(TURNS)("in a value set of the same URL, when the code's edition is asked %s", async (turn) => {
    const coding = { system: RIVAL.commonSystem, code: `${owner}-${turn}` };
    expect(await errorsOn(coding, inTurn(turn, owner, other), RIVAL.profile)).toEqual({
      [owner]: '',
      [other]: expect.stringContaining('None of the codings provided are in the value set'),
    });
  });
});

const ITALY = 'http://hl7.it/fhir/dossier-pharma/CodeSystem';
const BELGIUM = 'https://www.ehealth.fgov.be/standards/fhir/terminology/CodeSystem';

// A system for each order, since HAPI also remembers whether it knows a system.
it.each([
  ['it-0.1.1', 'be-1.1.0', 'first', `${ITALY}/codice-sostituzione-sostanza`],
  ['it-0.1.0', 'be-1.1.0', 'second', `${ITALY}/motivo-sostituzone`],
  ['be-1.1.0', 'it-0.1.1', 'first', `${BELGIUM}/BeMedicationType`],
  ['be-1.1.0', 'it-0.1.0', 'second', `${BELGIUM}/BeMedicationLineOriginType`],
] as const)(
  'A wrong code in a system of %s is no error for %s, which lacks the system, when its edition is asked %s',
  async (owner, other, turn, system) => {
    expect(await errorsOn({ system, code: 'wrong' }, inTurn(turn, owner, other))).toEqual({
      [owner]: expect.stringContaining(`Unknown code '${system}#wrong'`),
      [other]: '',
    });
  },
);
