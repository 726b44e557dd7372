import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { isResource } from '@medplum/core';
import { FhirRouter } from '@medplum/fhir-router';
import { dayOf, instantOf } from '../../core/calendar';
import { countryOfEdition, DEFAULT_EDITION, type EditionId } from '../../profiles/editions';
import { loadBelgianSamples } from './belgian-samples';
import { capabilities } from './capabilities';
import { dataByOrder } from './data-by-order';
import { openDatabase, type Database } from './database';
import { interact, splitUrl, type Answer } from './interaction';
import { createProfileCheck, type ProfileCheck } from './profile-check';
import { BASE_PATH, readRequest } from './read-request';
import { Refusal, refusal } from './refusal';
import { etagOf } from './repository';
import { loadSamples } from './sample-resources';
import { locationOf, runTransaction } from './transaction';

export interface PracticeDossierOptions {
  /** 0 takes any free port. */
  port: number;
  /** Null keeps everything in memory. */
  dataDir: string | null;
  /** Load the sample patients and prescriptions of the edition's country, dated from today. */
  seed: boolean;
  /** The profiles that its country's writes must meet. Other countries have their default edition. */
  edition?: EditionId;
}

export interface PracticeDossier {
  baseUrl: string;
  close(): Promise<void>;
}

const SAMPLES = { it: loadSamples, be: loadBelgianSamples };

interface Services {
  database: Database;
  router: FhirRouter;
  checkProfiles: ProfileCheck;
  baseUrl: string;
}

async function answer(request: IncomingMessage, services: Services): Promise<Answer> {
  const { database, router, checkProfiles, baseUrl } = services;
  const interaction = await readRequest(request);
  const { method, url, body } = interaction;
  const route = `${method} /${splitUrl(url).path}`;
  if (route === 'GET /metadata') return { status: 200, resource: capabilities(baseUrl) };
  if (route === 'POST /$getDataByOrder') {
    return database.run(async ({ store }) => ({ status: 200, resource: dataByOrder(store, body, baseUrl) }));
  }
  if (isResource(body)) await checkProfiles(body);
  return database.run(async (repository) => {
    const context = { router, repository, baseUrl };
    if (route !== 'POST /') return interact(interaction, context);
    const echo = String(request.headers.prefer).includes('return=representation');
    return { status: 200, resource: await runTransaction(body, echo, context) };
  });
}

function answerTo(error: unknown): Answer {
  const cause = error instanceof Error ? error.message : String(error);
  const { status, outcome } = error instanceof Refusal ? error : refusal(500, 'exception', cause);
  return { status, resource: outcome };
}

function send(response: ServerResponse, { status, resource }: Answer, baseUrl: string): void {
  response.statusCode = status;
  response.setHeader('Cache-Control', 'no-store');
  response.setHeader('X-Content-Type-Options', 'nosniff');
  if (resource) response.setHeader('Content-Type', 'application/fhir+json; charset=utf-8');
  if (resource?.meta?.lastUpdated) {
    response.setHeader('ETag', etagOf(resource.meta.versionId));
    response.setHeader('Last-Modified', new Date(resource.meta.lastUpdated).toUTCString());
    if (response.req.method !== 'GET') response.setHeader('Location', `${baseUrl}/${locationOf(resource)}`);
  }
  response.end(resource && JSON.stringify(resource));
}

async function listen(server: Server, port: number): Promise<string> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw new Error(`Port ${port} is taken, perhaps by another dossier.`, { cause: error });
  }
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE_PATH}`;
}

/** Rejects, with a message for the user, when the port is taken or the folder is unusable or damaged. */
export async function startPracticeDossier({
  port,
  dataDir,
  seed,
  edition = DEFAULT_EDITION,
}: PracticeDossierOptions): Promise<PracticeDossier> {
  const database = await openDatabase(dataDir);
  const server = createServer();
  try {
    const today = dayOf(instantOf(new Date()));
    if (seed) await database.run((repository) => SAMPLES[countryOfEdition(edition)](repository, today));
    const baseUrl = await listen(server, port);
    const services = {
      database,
      router: new FhirRouter(),
      checkProfiles: createProfileCheck(edition),
      baseUrl,
    };
    server.on('request', (request, response) => {
      void answer(request, services)
        .catch(answerTo)
        .then((reply) => send(response, reply, baseUrl));
    });
    return {
      baseUrl,
      async close() {
        const closed = new Promise((resolve) => server.close(resolve));
        server.closeAllConnections();
        await closed;
        await database.close();
      },
    };
  } catch (error) {
    await database.close();
    throw error;
  }
}
