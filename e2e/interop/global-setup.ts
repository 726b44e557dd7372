import type { TestProject } from 'vitest/node';
import { startHapi } from './hapi';

declare module 'vitest' {
  interface ProvidedContext {
    hapiUrl: string;
  }
}

/** One server for the whole run, since it is slow to start. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const hapi = await startHapi();
  project.provide('hapiUrl', hapi.url);
  return hapi.stop;
}
