/** Resolves once the page has drawn what is due, or after `limitMs`. Outside a page, at once. */
export const whenIdle = (limitMs: number): Promise<void> =>
  new Promise((resolve) => {
    if (typeof requestIdleCallback === 'undefined') resolve();
    else requestIdleCallback(() => resolve(), { timeout: limitMs });
  });
