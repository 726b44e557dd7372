import { expose } from 'comlink';
import { readPackage } from '../../core/validation/packs/read-package';

const read = async (file: Blob): Promise<ReturnType<typeof readPackage>> =>
  readPackage(new Uint8Array(await file.arrayBuffer()));

export type PackReader = typeof read;

expose(read);
