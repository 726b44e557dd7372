import { describe, expect, it } from 'vitest';
import { readItalianScan } from '../../core/countries/italy/read-scan';
import { GS } from '../../core/scanning/scan-text';
import { WedgeDecoder, type KeyPress } from './wedge-decoder';

type Key = Omit<KeyPress, 'at'> | 'alt-up' | { pause: number };

const ENTER = { key: 'Enter', code: 'Enter' };
const keysOf = (text: string): Key[] => Array.from(text, (key) => ({ key, code: '' }));

function play(keys: Key[], gap = 4) {
  const decoder = new WedgeDecoder();
  let at = 1000;
  const verdicts = keys.flatMap((key) => {
    if (key === 'alt-up') decoder.altUp();
    else if ('pause' in key) at += key.pause;
    else return decoder.keyDown({ ...key, at: (at += gap) });
    return [];
  });
  const scans = [...verdicts.map(({ scan }) => scan), decoder.end()].filter((scan) => scan !== null);
  return { scans, sources: verdicts.map(({ source }) => source) };
}

describe('a burst', () => {
  it.each<[string, Key]>([
    ['Alt+X', { key: 'x', code: 'KeyX', alt: true }],
    ['Alt+1', { key: '1', code: 'Digit1', alt: true }],
  ])('does not take in the shortcut %s pressed just before it', (_, shortcut) => {
    expect(play([shortcut, 'alt-up', { pause: 100 }, ...keysOf('0500A'), ENTER]).scans).toEqual(['0500A']);
  });

  it.each([
    ['Enter', [ENTER]],
    ['Tab', [{ key: 'Tab', code: 'Tab' }]],
    ['CR and LF', [ENTER, { key: 'j', code: 'KeyJ', ctrl: true }]],
    ['silence', []],
  ])('that ends in %s is one scan, suffix included', (_, suffix) => {
    const { scans, sources } = play([...keysOf('0500A'), ...suffix]);
    expect(scans).toEqual(['0500A']);
    expect(new Set(sources.slice(4))).toEqual(new Set(['scanner']));
  });

  it('survives a stall, and is kept apart from the scans and typing around it', () => {
    const stalled = [...keysOf('0500A40'), { pause: 200 }, ...keysOf('00000017'), ENTER];
    const keys = [
      ...keysOf('x'),
      { pause: 80 },
      ...keysOf('y'),
      { pause: 80 },
      ...keysOf('z'),
      { pause: 80 },
      ...stalled,
      ...keysOf('0U515B'),
      { pause: 300 },
      ...keysOf('0TMFQ8'),
    ];
    expect(play(keys).scans).toEqual(['0500A4000000017', '0U515B', '0TMFQ8']);
  });

  it.each([1, 2, 3, 4])('keeps its first %i keys when it stalls after them', (count) => {
    const keys = keysOf('TSTPRV80A41Z999I').toSpliced(count, 0, { pause: 200 });
    expect(play([...keys, ENTER]).scans).toEqual(['TSTPRV80A41Z999I']);
  });

  it('from a slow scanner counts once its Enter comes', () => {
    expect(play([...keysOf('0U515B'), ENTER], 45).scans).toEqual(['0U515B']);
  });

  it('leaves a later Enter to the person', () => {
    expect(play([...keysOf('0U515B'), ENTER, { pause: 100 }, ENTER]).sources.at(-1)).toBe('person');
  });

  it('that never ends is refused as too long', () => {
    const [scan] = play(keysOf('1'.repeat(9000))).scans;
    expect(readItalianScan(scan!, '2026-12-20')).toEqual({ kind: 'unknown', reason: 'too-long' });
  });

  const alt029: Key[] = [...Array.from('029', (key) => ({ key, code: `Numpad${key}`, alt: true })), 'alt-up'];
  it.each<[string, Key[]]>([
    ['0x1D', keysOf(GS)],
    ['F8', [{ key: 'F8', code: 'F8' }]],
    ['Ctrl+]', [{ key: ']', code: 'BracketRight', ctrl: true }]],
    ['Ctrl+] on an Italian system', [{ key: '+', code: 'BracketRight', ctrl: true }]],
    ['Alt+029', alt029],
    ['Alt+029 with its echo', [...alt029, ...keysOf(GS)]],
  ])('takes %s as a separator', (_, separator) => {
    expect(play([...keysOf('10LOT'), ...separator, ...keysOf('21S'), ENTER]).scans).toEqual([
      `10LOT${GS}21S`,
    ]);
  });
});

describe('a person', () => {
  it.each<[string, Key[], number]>([
    ['typing fast', [...keysOf('amlodipina'), ENTER], 60],
    ['rolling four keys', [...keysOf('ione'), ENTER], 15],
    ['holding a key', [...keysOf('0'), ...Array(30).fill({ key: '0', code: 'Digit0', repeat: true })], 20],
    ['pasting', [...Array(6).fill({ key: 'v', code: 'KeyV', ctrl: true }), ENTER], 5],
  ])('%s makes no scan', (_, keys, gap) => {
    const { scans, sources } = play(keys, gap);
    expect(scans).toEqual([]);
    expect(sources).not.toContain('scanner');
  });
});

describe('keyboard layouts', () => {
  // For each key, what it gives without and with Shift. Written apart from the decoder's own tables.
  const digits = (pairs: string) =>
    Object.fromEntries(pairs.split(' ').map((pair, n) => [`Digit${n}`, pair]));
  const shared = { KeyA: 'aA', KeyQ: 'qQ', KeyB: 'bB' };
  const layouts: Record<string, Record<string, string>> = {
    us: {
      ...shared,
      ...digits('0) 1! 2@ 3# 4$ 5% 6^ 7& 8* 9('),
      Minus: '-_',
      Equal: '=+',
      Period: '.>',
      Slash: '/?',
    },
    it: {
      ...shared,
      ...digits('0= 1! 2" 3£ 4$ 5% 6& 7/ 8( 9)'),
      Minus: "'?",
      Equal: 'ì^',
      Period: '.:',
      Slash: '-_',
    },
    be: {
      ...shared,
      ...digits('à0 &1 é2 "3 \'4 (5 §6 è7 !8 ç9'),
      ...{ KeyA: 'qQ', KeyQ: 'aA', Minus: ')°', Equal: '-_', Period: ':/', Slash: '=+' },
    },
  };

  function lotRead(lot: string, scanner: string, system: string, capsLock = false): string {
    const keys = Array.from(`010809999900001810${lot}`, (character) => {
      const [code, pair] = Object.entries(layouts[scanner]!).find(([, pair]) => pair.includes(character))!;
      const shift = pair[1] === character;
      // On Windows, Caps Lock shifts every key of the Belgian layout.
      const flipped = capsLock && (code.startsWith('Key') || system === 'be');
      return { key: layouts[system]![code]![Number(shift !== flipped)]!, code, shift, capsLock };
    });
    const scan = readItalianScan(play([...keys, ENTER]).scans[0]!, '2026-12-20');
    return scan.kind === 'pack' ? scan.lot! : scan.kind === 'unknown' ? scan.reason : scan.kind;
  }

  const names = Object.keys(layouts);
  const setups = names.flatMap((scanner) =>
    names.flatMap((system) => [false, true].map((capsLock) => ({ scanner, system, capsLock }))),
  );

  it.each(setups)('never get a lot wrong: $scanner scanner, $system system, Caps Lock $capsLock', (setup) => {
    const { scanner, system, capsLock } = setup;
    const disputed = scanner !== system && scanner !== 'be' && system !== 'be';
    expect(lotRead('aB-12/3', scanner, system, capsLock)).toBe(disputed ? 'keyboard-layout' : 'aB-12/3');
    const hidden = capsLock && system === 'be' && scanner !== 'be';
    expect(lotRead('aB123', scanner, system, capsLock)).toBe(hidden ? 'keyboard-layout' : 'aB123');
  });

  it('refuse a mend that two layouts would make differently', () => {
    expect(lotRead('AB/12', 'us', 'be')).toBe('keyboard-layout');
  });

  it('trust a scanner that presses Caps Lock itself', () => {
    const capitals = Array.from('0TMFQ8', (key) => ({ key, code: '', capsLock: true }));
    expect(play([{ key: 'CapsLock', code: 'CapsLock' }, ...capitals, ENTER]).scans).toEqual(['0TMFQ8']);
  });
});
