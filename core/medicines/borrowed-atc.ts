import type { DescribedPack } from './described-pack';
import { readForm, siteOf } from './form';
import { combinationKey } from './substances/atc-table';
import { readSubstances } from './substances/read-substances';

/** Tells a pack's ATC code from the packs that have one. */
export class AtcLender {
  /** By composition. Reading a pack's route waits until its substances are asked for. */
  private readonly lenders = new Map<string, DescribedPack[]>();
  private readonly answers = new Map<string, string | null>();

  constructor(packs: Iterable<DescribedPack>) {
    for (const pack of packs) {
      const composition = pack.atc === null ? '' : compositionIn(pack);
      const others = this.lenders.get(composition);
      if (others) others.push(pack);
      else if (composition) this.lenders.set(composition, [pack]);
    }
  }

  /** The code of most packs with the same substances and route. Null when there is none. */
  atcFor(pack: DescribedPack): string | null {
    const composition = compositionIn(pack);
    const site = siteIn(pack);
    const key = `${composition} ${site}`;
    if (!this.answers.has(key)) {
      const counts = new Map<string | null, number>();
      for (const other of this.lenders.get(composition) ?? [])
        if (siteIn(other) === site) counts.set(other.atc, (counts.get(other.atc) ?? 0) + 1);
      const [commonest] = [...counts].sort(([, a], [, b]) => b - a);
      this.answers.set(key, commonest?.[0] ?? null);
    }
    return this.answers.get(key) ?? null;
  }
}

const compositionIn = ({ ingredient }: DescribedPack): string =>
  combinationKey(readSubstances(ingredient ?? '').map(({ key }) => key));

const siteIn = ({ form, pack, groupName }: DescribedPack): string =>
  siteOf(readForm(form ?? '', pack ?? '', groupName ?? '')?.route ?? null);
