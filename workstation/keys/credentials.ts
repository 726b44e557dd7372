import type { Vault } from './vault';

export interface Credentials {
  passphrase: string;
  /** Empty: none, and the lock screen asks for the passphrase. */
  pin: string;
}

export const pinHash = (vault: Vault, operatorId: string, pin: string): string =>
  vault.blind('pin', operatorId, pin);
