import type { TestProject } from 'vitest/node';
import { startHapi } from './hapi';
import { RIVAL_EDITIONS } from './rival-editions';

declare module 'vitest' {
  interface ProvidedContext {
    hapiUrl: string;
  }
}

/** One server for the whole run, since it is slow to start. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const hapi = await startHapi({ extraEditions: RIVAL_EDITIONS });
  project.provide('hapiUrl', hapi.url);
  return hapi.stop;
}
