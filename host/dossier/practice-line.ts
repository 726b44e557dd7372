import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { CountryCode } from '../../core/country-code';
import { firstEditionOf } from '../../profiles/editions';
import { removeDurably, unlessMissing, writeAtomically } from '../files/durable';
import { SerialQueue } from '../files/serial-queue';
import { Refusal } from '../refusal';
import { isLoopback } from './address';

interface RunningDossier {
  baseUrl: string;
  close(): Promise<void>;
}

/** The in-process practice dossier, started when first needed, and the switch that cuts the line to it. */
export class PracticeLine {
  readonly #queue = new SerialQueue();
  readonly #dossierFolder: string;
  readonly #cutMarker: string;
  #running: RunningDossier | null = null;
  #closed = false;

  constructor(folder: string) {
    this.#dossierFolder = join(folder, 'dossier');
    this.#cutMarker = join(folder, 'line-cut');
  }

  /** The country counts when the dossier starts. To change it, erase first. */
  baseUrl(country: CountryCode): Promise<string> {
    return this.#queue.run(async () => {
      if (this.#closed) throw new Refusal('unreachable', 'Banco is closing.');
      if (this.#running === null) {
        const { startPracticeDossier } = await import('../practice-dossier/server');
        const edition = firstEditionOf(country);
        this.#running = await startPracticeDossier({
          port: 0,
          dataDir: this.#dossierFolder,
          seed: true,
          edition,
        });
      }
      return this.#running.baseUrl;
    });
  }

  /** On loopback the port settles it, however the host is spelled. */
  answersAt(baseUrl: string): boolean {
    const url = new URL(baseUrl);
    return this.#running !== null && isLoopback(url) && url.port === new URL(this.#running.baseUrl).port;
  }

  async isConnected(): Promise<boolean> {
    return (await unlessMissing(stat(this.#cutMarker))) === null;
  }

  setConnected(connected: boolean): Promise<void> {
    return this.#queue.run(() =>
      connected ? removeDurably(this.#cutMarker) : writeAtomically(this.#cutMarker, ''),
    );
  }

  erase(): Promise<void> {
    return this.#queue.run(async () => {
      await this.#stop();
      await removeDurably(this.#dossierFolder);
      await removeDurably(this.#cutMarker);
    });
  }

  close(): Promise<void> {
    this.#closed = true;
    return this.#queue.run(() => this.#stop());
  }

  async #stop(): Promise<void> {
    await this.#running?.close();
    this.#running = null;
  }
}
