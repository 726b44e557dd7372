import type { BrowserContext, Page } from '@playwright/test';
import { join } from 'node:path';
import { build } from 'vite';
import type {} from './page/probe';

/** The code of `page/`, as one script. */
export async function buildProbe(): Promise<string> {
  const lib = {
    entry: join(import.meta.dirname, 'page', 'probe.ts'),
    formats: ['iife' as const],
    name: 'unused',
  };
  const built = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, target: 'chrome120', minify: false, lib },
  });
  const [bundle] = [built].flat();
  if (!bundle || !('output' in bundle)) throw new Error('The probe was not built');
  return bundle.output[0].code;
}

/** By the wall clock, so that it can be set against the moment of launch. */
export async function firstPaint(page: Page): Promise<number> {
  const painted = await page.waitForFunction(() => {
    const [paint] = performance.getEntriesByName('first-contentful-paint');
    return paint && performance.timeOrigin + paint.startTime;
  });
  return Number(await painted.jsonValue());
}

/** Megabytes in use by the page and its workers, after a collection. */
export async function heapInUse(context: BrowserContext): Promise<number> {
  const session = await context.browser()?.newBrowserCDPSession();
  if (!session) throw new Error('The browser cannot be inspected');
  const { targetInfos } = await session.send('Target.getTargets');
  let bytes = 0;
  for (const { targetId } of targetInfos.filter(({ type }) => type === 'page' || type === 'worker')) {
    const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
    const ask = (id: number, method: string): Promise<{ usedSize?: number; backingStorageSize?: number }> =>
      new Promise((resolve, reject) => {
        session.on('Target.receivedMessageFromTarget', (event) => {
          const reply = JSON.parse(event.message) as { id?: number; result: object };
          if (event.sessionId === sessionId && reply.id === id) resolve(reply.result);
        });
        session
          .send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) })
          .catch(reject);
      });
    await ask(1, 'HeapProfiler.collectGarbage');
    const { usedSize = NaN, backingStorageSize = 0 } = await ask(2, 'Runtime.getHeapUsage');
    bytes += usedSize + backingStorageSize;
  }
  await session.detach();
  return bytes / 1e6;
}
