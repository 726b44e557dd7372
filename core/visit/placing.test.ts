import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  BRAND,
  copyFromSlip,
  dossierAnswers,
  forPatient,
  GENERIC,
  onLastItem,
  productOf,
  sampleNre,
  samplePatient,
  sampleRecord,
  scanPack,
  scanSlip,
  STATIN,
  substitute,
  type Step,
} from '../testing/sample-visits';
import { editLine, itemsOf, withPacks } from './edits';
import { addPack, moveLine, type Destination, type Pack } from './placing';
import { linesOf, MAX_LINES, packsIn, type Line, type Visit } from './visit';

const newId = (): string => crypto.randomUUID();
const [FIRST, SECOND] = [sampleNre(1), sampleNre(2)];
const EMPTY: Visit = sampleRecord('placing', forPatient(samplePatient(1)));

const after = (...steps: Step[]): Visit => steps.reduce((visit, step) => step(visit, newId), EMPTY);

const packOf = (code: string, details: Partial<Pack> = {}): Pack => ({
  product: productOf(code),
  listed: true,
  scanned: true,
  gtin: null,
  lot: null,
  expiry: null,
  serial: null,
  ...details,
});

const described = (lines: Line[]): string[] =>
  lines.map(({ packs, product, lot }) => [packs, product.code, lot].join(' ').trim());

/** Packs by where they are. */
const layout = (visit: Visit): Record<string, string[]> => ({
  ...Object.fromEntries(
    visit.prescriptions.map(({ id, items }) => [id, described(items.flatMap((item) => item.lines))]),
  ),
  ...(visit.overTheCounter.length > 0 && { sale: described(visit.overTheCounter) }),
});

const typePacks =
  (packs: number): Step =>
  (visit) =>
    editLine(visit, linesOf(visit).at(-1)!.id, (line) => withPacks(line, packs));
const moveLast =
  (to: Destination): Step =>
  (visit) =>
    moveLine(visit, linesOf(visit).at(-1)!.id, to, newId);
const pick = (code: string): Step => scanPack(code, { scanned: false });

describe('scanning packs', () => {
  test('slip, packs and the dossier’s answer give the same visit in any order', () => {
    const [slip, pack, answer] = [scanSlip(FIRST), scanPack(GENERIC), dossierAnswers(BRAND)];
    for (const steps of [
      [slip, answer, pack, pack],
      [slip, pack, answer, pack],
      [slip, pack, pack, answer],
      [pack, slip, answer, pack],
      [pack, pack, slip, answer],
    ]) {
      const [item, ...others] = itemsOf(after(...steps));
      expect(others).toEqual([]);
      expect(item).toMatchObject({ prescribed: { product: { code: BRAND } }, packs: 2 });
      expect(item!.lines.map(({ product }) => product.code)).toEqual(item!.lines.map(() => GENERIC));
      expect(packsIn(item!.lines)).toBe(2);
      expect(item!.lines[0]!.substitution).toEqual({ type: 'equivalent', reason: 'brand-to-generic' });
    }
  });

  test('each lot has its own line, and a pack without one shares none', () => {
    const visit = after(...['A', 'B', 'A', null].map((lot) => scanPack(BRAND, { lot })));
    expect(layout(visit)).toEqual({ sale: [`2 ${BRAND} A`, `1 ${BRAND} B`, `1 ${BRAND}`] });
  });

  test('a serial counts once, even across prescriptions, but another product may share it', () => {
    const visit = after(scanSlip(FIRST), scanPack(BRAND, { serial: 'S1' }), scanSlip(SECOND));
    expect(addPack(visit, packOf(BRAND, { serial: 'S1' }), newId)).toEqual({
      ok: false,
      error: 'scanned-twice',
    });
    expect(addPack(visit, packOf(STATIN, { serial: 'S1' }), newId).ok).toBe(true);
  });

  test('an equivalent takes the place of a filled medicine, and offers to keep both', () => {
    const placed = addPack(after(scanSlip(FIRST), scanPack(BRAND)), packOf(GENERIC), newId);
    if (!placed.ok) expect.unreachable();
    expect(layout(placed.value.visit)).toEqual({ [FIRST]: [`1 ${GENERIC}`] });
    expect(layout(placed.value.keepingBoth!)).toEqual({ [FIRST]: [`1 ${BRAND}`, `1 ${GENERIC}`] });
  });

  test('an equivalent joins a medicine that is still owed', () => {
    const visit = after(scanSlip(FIRST), scanPack(BRAND), copyFromSlip({ packs: 2 }), scanPack(GENERIC));
    expect(layout(visit)).toEqual({ [FIRST]: [`1 ${BRAND}`, `1 ${GENERIC}`] });
  });

  test('a second lot of a substitute keeps the reason given for the first', () => {
    const unavailable = { type: 'equivalent', reason: 'unavailable' } as const;
    const visit = after(
      scanSlip(FIRST),
      scanPack(BRAND),
      substitute(GENERIC, unavailable),
      scanPack(GENERIC, { lot: 'A' }),
      scanPack(GENERIC, { lot: 'B' }),
    );
    expect(linesOf(visit).map((line) => line.substitution)).toEqual([unavailable, unavailable]);
  });

  test('a pack goes to the prescription that owes it, or else to the slip in hand', () => {
    const visit = after(
      scanSlip(FIRST),
      dossierAnswers(BRAND),
      scanSlip(SECOND),
      scanPack(STATIN),
      scanPack(BRAND),
    );
    expect(layout(visit)).toEqual({ [FIRST]: [`1 ${BRAND}`], [SECOND]: [`1 ${STATIN}`] });
  });

  test('the line after the hundredth is refused, and one more pack on a line is not', () => {
    const full = after(...Array.from({ length: MAX_LINES }, (_, at) => scanPack(BRAND, { lot: `L${at}` })));
    expect(addPack(full, packOf(STATIN), newId)).toEqual({ ok: false, error: 'too-many-lines' });
    expect(addPack(full, packOf(BRAND, { lot: 'L7' }), newId).ok).toBe(true);
  });
});

describe('scanning a pack that is already counted', () => {
  test('gives it its lot, and the next scan adds one', () => {
    const steps = [pick(BRAND), scanPack(BRAND, { lot: 'A' })];
    expect(layout(after(...steps))).toEqual({ sale: [`1 ${BRAND} A`] });
    expect(layout(after(...steps, scanPack(BRAND, { lot: 'A' })))).toEqual({ sale: [`2 ${BRAND} A`] });
  });

  test('moves it to a line of its own when its lot differs', () => {
    const visit = after(scanPack(BRAND, { lot: 'A' }), typePacks(3), scanPack(BRAND, { lot: 'B' }));
    expect(layout(visit)).toEqual({ sale: [`2 ${BRAND} A`, `1 ${BRAND} B`] });
  });

  test('takes nothing from another lot that also waits for a scan', () => {
    const start = after(scanPack(BRAND, { lot: 'A' }), scanPack(BRAND, { lot: 'B' }));
    const typed = linesOf(start).reduce(
      (visit, { id }) => editLine(visit, id, (line) => withPacks(line, 2)),
      start,
    );
    expect(layout(scanPack(BRAND, { lot: 'B' })(typed, newId))).toEqual({
      sale: [`2 ${BRAND} A`, `2 ${BRAND} B`],
    });
  });

  test('does not double one that was moved off the prescription', () => {
    const visit = after(
      scanSlip(FIRST),
      pick(BRAND),
      moveLast({ kind: 'over-the-counter' }),
      scanPack(BRAND),
    );
    expect(layout(visit)).toEqual({ [FIRST]: [], sale: [`1 ${BRAND}`] });
  });
});

describe('moving a line', () => {
  test('to its own medicine, or to one that is gone, does not lose it', () => {
    const toOwnItem = onLastItem((visit, { id }) => moveLast({ kind: 'item', id })(visit, newId));
    const visit = after(scanSlip(FIRST), scanPack(BRAND), toOwnItem, moveLast({ kind: 'item', id: 'gone' }));
    expect(layout(visit)).toEqual({ [FIRST]: [`1 ${BRAND}`] });
  });
});

describe('a late answer from the dossier', () => {
  test('leaves a pack that the doctor did not prescribe in view, outside the prescription', () => {
    expect(layout(after(scanSlip(FIRST), scanPack(STATIN), dossierAnswers(BRAND)))).toEqual({
      [FIRST]: [],
      sale: [`1 ${STATIN}`],
    });
  });

  test('passes such a pack to another prescription that owes it', () => {
    const visit = after(
      scanSlip(FIRST),
      scanSlip(SECOND),
      scanPack(STATIN),
      scanSlip(FIRST),
      dossierAnswers(STATIN),
      scanSlip(SECOND),
      dossierAnswers(BRAND),
    );
    expect(layout(visit)).toEqual({ [FIRST]: [`1 ${STATIN}`], [SECOND]: [] });
  });

  test('keeps on the prescription a substitute that no list calls equivalent', () => {
    const unlisted = substitute('099999011', { type: 'newer-code', reason: 'other' });
    const visit = after(scanSlip(FIRST), scanPack(BRAND), unlisted, dossierAnswers(BRAND));
    expect(layout(visit)).toEqual({ [FIRST]: ['1 099999011'] });
    expect(linesOf(visit)[0]!.substitution?.type).toBe('newer-code');
  });

  test('keeps what was read off the slip, and a second answer changes nothing', () => {
    const exemption = { code: 'E02', status: 'active', start: null, end: null } as const;
    const visit = after(
      scanSlip(FIRST, { exemption }),
      scanPack(BRAND),
      copyFromSlip({ notSubstitutable: 'excipient' }),
      dossierAnswers(BRAND),
    );
    expect(visit.prescriptions).toMatchObject([{ exemption, items: [{ notSubstitutable: 'excipient' }] }]);
    expect(dossierAnswers(STATIN)(visit, newId)).toBe(visit);
  });
});

test('no pack is ever gained or lost, except by a replacement that is announced', () => {
  const codes = [BRAND, GENERIC, STATIN];
  const code = fc.constantFrom(...codes);
  const counts = (visit: Visit): number[] =>
    codes.map((each) => packsIn(linesOf(visit).filter(({ product }) => product.code === each)));
  const onLine =
    (at: number, step: (visit: Visit, line: Line) => Visit): Step =>
    (visit) => {
      const line = linesOf(visit)[at % linesOf(visit).length];
      return line ? step(visit, line) : visit;
    };

  const scanning = fc
    .tuple(code, fc.constantFrom(null, 'A', 'B'), fc.boolean())
    .map(([which, lot, scanned]): Step => (visit) => {
      const placed = addPack(visit, packOf(which, { scanned, lot: scanned ? lot : null }), newId);
      if (!placed.ok) expect.unreachable();
      const wasCounted =
        scanned && linesOf(visit).some((line) => line.product.code === which && line.scanned < line.packs);
      const expected = counts(visit).map((count, at) => count + Number(codes[at] === which && !wasCounted));
      expect(counts(placed.value.keepingBoth ?? placed.value.visit)).toEqual(expected);
      return placed.value.visit;
    });
  const moving = fc.tuple(fc.nat(), fc.nat()).map(([at, where]) =>
    onLine(at, (visit, { id }) => {
      const places: Destination[] = [
        { kind: 'over-the-counter' },
        ...itemsOf(visit).map(({ id }) => ({ kind: 'item' as const, id })),
        ...visit.prescriptions.map(({ id }) => ({ kind: 'prescription' as const, id })),
      ];
      return moveLine(visit, id, places[where % places.length]!, newId);
    }),
  );
  const rearranging = fc
    .oneof(
      fc.constantFrom(FIRST, SECOND).map((id) => scanSlip(id)),
      code.map((each) => dossierAnswers(each)),
      moving,
    )
    .map((step): Step => (visit) => {
      const next = step(visit, newId);
      expect(counts(next)).toEqual(counts(visit));
      return next;
    });
  const typing = fc
    .tuple(fc.nat(), fc.integer({ min: 1, max: 3 }))
    .map(([at, packs]) =>
      onLine(at, (visit, { id }) => editLine(visit, id, (line) => withPacks(line, packs))),
    );

  fc.assert(
    fc.property(
      fc.array(fc.oneof(scanning, scanning, rearranging, typing), { maxLength: 25, size: 'max' }),
      (steps) => {
        const lines = linesOf(after(...steps));
        expect(new Set(lines.map(({ id }) => id)).size).toBe(lines.length);
        expect(lines.filter(({ packs, scanned }) => packs < 1 || scanned > packs)).toEqual([]);
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});
