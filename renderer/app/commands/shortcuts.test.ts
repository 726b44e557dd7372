import { expect, test } from 'vitest';
import { SHORTCUTS } from './shortcuts';

const sources = import.meta.glob<string>('../../**/*.tsx', { query: '?raw', import: 'default', eager: true });

test('the overview lists the shortcuts that the screens bind, and no others', () => {
  const bound = Object.values(sources)
    .flatMap((source) => source.match(/useShortcuts\(\{.*?\}\);/gs) ?? [])
    .flatMap((call) => [...call.matchAll(/\b(F\d+|(?:Alt|Ctrl)\+\w+)'?:/g)].map(([, keys]) => keys));
  expect(new Set(bound)).toEqual(new Set(SHORTCUTS.map(({ keys }) => keys)));
});
