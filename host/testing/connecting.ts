import type { ServerOptions } from 'node:https';
import type { LookupFunction } from 'node:net';
import { onTestFinished } from 'vitest';
import type { DossierConnection } from '../../core/bridge/connection';
import type { Host } from '../../core/bridge/host';
import { tryConnection } from '../../core/dossier/try-connection';
import type { HostOptions } from '../create-host';
import { GuardedDossier, type Listening } from './guarded-dossier';
import { temporaryHost, valueOf } from './sandbox';

/** Knows `dossier.test` as this machine, and no other name. The system's resolver is never asked. */
const lookup: LookupFunction = (name, _options, done) =>
  name === 'dossier.test'
    ? done(null, [{ address: '127.0.0.1', family: 4 }])
    : done(Object.assign(new Error(name), { code: 'ENOTFOUND' }), []);

export async function unlockedHost(options: Partial<HostOptions> = {}): Promise<Host & { dataDir: string }> {
  const host = temporaryHost({ lookup, ...options });
  await valueOf(host.unlockSecrets({ workspace: 'real', key: Buffer.alloc(32, 1).toString('base64') }));
  return host;
}

export async function forThisTest<T extends Listening>(starting: Promise<T>): Promise<T> {
  const server = await starting;
  onTestFinished(() => server.close());
  return server;
}

export async function guardedDossier(
  tls?: ServerOptions,
  name = '127.0.0.1',
): Promise<Listening & { dossier: GuardedDossier; baseUrl: string; tokenUrl: string }> {
  const dossier = new GuardedDossier();
  const server = await forThisTest(dossier.listen(tls));
  const origin = `${tls ? 'https' : 'http'}://${name}:${server.port}`;
  return { ...server, dossier, baseUrl: `${origin}/fhir`, tokenUrl: `${origin}/token` };
}

/** What the connection test finds: `proven`, `unproven`, or the cause of its failure. */
export async function verdictOn(host: Host, connection: DossierConnection): Promise<string> {
  const verdict = await tryConnection((step) => host.dossierProbe({ connection, step }));
  if (!verdict.ok) return verdict.error.cause;
  return verdict.value.searchRefused ? 'unproven' : 'proven';
}
