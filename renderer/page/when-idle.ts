/** Resolves once the page has drawn what is due, or after `limitMs`. */
export const whenIdle = (limitMs: number): Promise<void> =>
  new Promise((resolve) => requestIdleCallback(() => resolve(), { timeout: limitMs }));
