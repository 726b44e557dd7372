import { instantOf } from '../calendar';
import type { Country } from './country';
import { isBlank, newVisit, type Visit } from '../visit/visit';
import { Observable } from '../observable';
import type { Draft, CounterState, Notice, Pending } from './counter-state';
import { reviewVisit, type Staff } from './review';
import type { CounterServices } from './services';

const NOTHING_OF_THE_VISIT = { review: null, pending: [], lookUps: {}, selected: null, unreadable: [] };

/** The visit in hand and the parked ones. Every change to a visit is saved as a draft, and reviewed. */
export class Desk<Failure> {
  readonly state: Observable<CounterState<Failure>>;
  staff: Staff | null = null;
  private steps: Promise<unknown> = Promise.resolve();
  private saves: Promise<void> = Promise.resolve();
  private readonly unsaved = new Map<string, Draft>();
  /** Scans of parked visits that still wait for a choice. */
  private readonly pendingByVisit = new Map<string, Pending[]>();

  constructor(
    private readonly services: CounterServices<Failure>,
    drafts: Draft[],
  ) {
    const visit = drafts.findLast(({ parked }) => !parked)?.visit ?? this.blank();
    const parked = drafts.map((draft) => draft.visit).filter((each) => each !== visit);
    const idle = { notice: null, confirming: false, draftError: null };
    this.state = new Observable<CounterState<Failure>>({ visit, parked, ...idle, ...NOTHING_OF_THE_VISIT });
  }

  get visit(): Visit {
    return this.state.get().visit;
  }

  get onDuty(): Staff {
    if (!this.staff) throw new Error('Nobody is at the counter');
    return this.staff;
  }

  get country(): Country {
    return this.services.countries[this.onDuty.pharmacy.country];
  }

  /** Steps take effect strictly in the order in which they were asked for. */
  step(work: () => Promise<void> | void): void {
    this.steps = this.steps
      .then(work)
      .catch((thrown) => this.tell({ kind: 'failed', error: this.services.failureOf(thrown) }));
  }

  /** Resolves when all that was asked so far has been done and saved. */
  async idle(): Promise<void> {
    await this.steps;
    await this.saves;
  }

  update(change: Partial<CounterState<Failure>>): void {
    this.state.set({ ...this.state.get(), ...change });
  }

  tell(notice: Notice<Failure> | null): void {
    this.update({ notice });
  }

  /** The visit in hand has changed. */
  show(changed: Visit): void {
    // A visit begins with its first scan, not when the one before it ended.
    const visit = isBlank(this.visit) ? { ...changed, startedAt: instantOf(this.services.now()) } : changed;
    const { notice } = this.state.get();
    // "Keep both" would undo whatever came after it.
    this.update({
      visit,
      notice: notice?.kind === 'replaced' || notice?.kind === 'no-packs' ? null : notice,
    });
    this.save({ visit, parked: false });
    this.review();
  }

  /** Drops the visit in hand, and its draft. */
  clear(notice: Notice<Failure> | null): void {
    this.save({ visit: newVisit(this.visit.id, this.visit.startedAt), parked: false });
    this.begin(this.blank(), notice);
  }

  /** Parks the visit in hand, and takes up another or a new one. */
  putAside(notice: Notice<Failure> | null, next = this.blank()): void {
    const { visit, parked, pending } = this.state.get();
    if (pending.length > 0) this.pendingByVisit.set(visit.id, pending);
    this.save({ visit, parked: true });
    this.update({ parked: [...parked, visit].filter((each) => each.id !== next.id && !isBlank(each)) });
    this.begin(next, notice);
    this.save({ visit: next, parked: false });
  }

  /** Its look-ups run while the change is drawn. A confirmation does not rely on it, and reviews the visit again. */
  review(): void {
    const { visit, onDuty } = this;
    if (!this.services.isWatched) return;
    // Of several changes in one step, only the last is reviewed.
    Promise.resolve()
      .then(async () => {
        if (this.visit !== visit) return;
        const review = await reviewVisit(visit, onDuty, this.services);
        if (this.visit === visit) this.update({ review });
      })
      .catch((thrown: unknown) => this.tell({ kind: 'failed', error: this.services.failureOf(thrown) }));
  }

  private begin(visit: Visit, notice: Notice<Failure> | null): void {
    const pending = this.pendingByVisit.get(visit.id) ?? [];
    this.pendingByVisit.delete(visit.id);
    this.update({ visit, notice, ...NOTHING_OF_THE_VISIT, pending });
    this.review();
  }

  /** Only the latest state of a draft is written when they come faster than the disk. */
  private save(draft: Draft): void {
    this.unsaved.set(draft.visit.id, draft);
    this.saves = this.saves.then(() => this.flush());
  }

  /** A draft that fails stays in line, and in view, until it is written. */
  private async flush(): Promise<void> {
    let draftError: Failure | null = null;
    for (const [id, draft] of [...this.unsaved]) {
      const saved = await this.services.saveDraft(draft);
      if (!saved.ok) draftError = saved.error;
      else if (this.unsaved.get(id) === draft) this.unsaved.delete(id);
    }
    if (draftError || this.state.get().draftError) this.update({ draftError });
  }

  private blank(): Visit {
    return newVisit(this.services.newId(), instantOf(this.services.now()));
  }
}
