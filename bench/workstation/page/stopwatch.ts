// Times the running app from inside its page, by what reaches the screen.

/** When the next frame has been drawn. */
const drawn = (): Promise<number> =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))));

function appearance(isThere: () => boolean): Promise<number> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!isThere()) return;
      observer.disconnect();
      resolve(performance.now());
    });
    observer.observe(document.body, { childList: true, subtree: true, characterData: true });
  });
}

const matching = (selector: string, text: string): number =>
  [...document.querySelectorAll(selector)].filter(({ textContent }) => textContent.includes(text)).length;

export interface Lap {
  /** Until the page holds it. */
  inPage: number;
  onScreen: number;
}

export class Stopwatch {
  private readonly laps: Promise<Lap>[] = [];
  private pressedAt = NaN;
  private asked: number[] = [];
  private answered: number[] = [];
  private longestTask = 0;

  /** Must be made before the app listens for keys, since the scanner's listener stops those that it takes. */
  constructor() {
    window.addEventListener('keydown', () => (this.pressedAt = performance.now()), true);
    new PerformanceObserver((tasks) => {
      for (const { duration } of tasks.getEntries()) this.longestTask = Math.max(this.longestTask, duration);
    }).observe({ type: 'longtask' });

    const heard = new WeakSet<MessagePort>();
    const watch = (port: MessagePort): void => {
      if (!heard.has(port)) port.addEventListener('message', () => this.answered.push(performance.now()));
      heard.add(port);
      this.asked.push(performance.now());
    };
    const post = Reflect.get(MessagePort.prototype, 'postMessage');
    MessagePort.prototype.postMessage = function (this: MessagePort, ...message: unknown[]) {
      // Comlink's calls, and not React's own messages.
      if ((message[0] as { type?: string } | null)?.type === 'APPLY') watch(this);
      Reflect.apply(post, this, message);
    };
  }

  /** Starts waiting for one more element that matches. Its time runs from the last key, or from a mark of the app's. */
  expect(selector: string, text = '', mark?: string): void {
    const before = matching(selector, text);
    const lap = appearance(() => matching(selector, text) > before).then(async (inPage) => {
      const start = mark ? (performance.getEntriesByName(mark).at(-1)?.startTime ?? NaN) : this.pressedAt;
      return { inPage: inPage - start, onScreen: (await drawn()) - start };
    });
    this.laps.push(lap);
  }

  /** In the order in which they were expected. */
  async result(): Promise<Lap> {
    const lap = this.laps.shift();
    if (!lap) throw new Error('Nothing is being timed');
    return lap;
  }

  /** From the first question to the catalogue's workers to their last answer, since the last call. */
  async workersTime(): Promise<number | null> {
    do await drawn();
    while (this.answered.length < this.asked.length);
    const [first, last] = [this.asked[0], this.answered.at(-1)];
    this.forgetWorkers();
    return first === undefined || last === undefined ? null : last - first;
  }

  forgetWorkers(): void {
    [this.asked, this.answered] = [[], []];
  }

  /** Since the last call. The browser reports no task under 50 ms. */
  longestFreeze(): number {
    const longest = this.longestTask;
    this.longestTask = 0;
    return longest;
  }
}
