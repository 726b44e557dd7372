import { scryptAsync } from '@noble/hashes/scrypt.js';
import { base32crockford, base64 } from '@scure/base';
import { z } from 'zod';
import { StoreFault } from '../store-error';
import { aesKey, decrypt, encrypt, randomBytes, Vault } from './vault';

export const KEYRING_FORMAT = 1;

export const MIN_PASSPHRASE = 10;

/** scrypt's cost, as a power of two: 2^17 blocks of 1 kB is OWASP's minimum, and takes 128 MB. */
export const KDF_COST = 17;

const wrapSchema = z.object({
  kdf: z.literal('scrypt'),
  cost: z.int().min(1).max(20),
  salt: z.string(),
  key: z.string(),
});

const keyringSchema = z.object({
  format: z.literal(KEYRING_FORMAT),
  vaultId: z.string(),
  /** Grows with each change, which tells the newer of two copies. */
  revision: z.int(),
  operators: z.array(z.object({ id: z.string(), name: z.string(), wrap: wrapSchema })),
  recovery: wrapSchema.nullable(),
  /** Practice only: the data key in the clear, since practice asks for no passphrase. */
  practiceKey: z.string().nullable(),
});

type Wrap = z.infer<typeof wrapSchema>;

/** The data key, wrapped once for each operator and once for recovery. Readable without any secret. */
export type Keyring = z.infer<typeof keyringSchema>;

export type Secret =
  | { kind: 'passphrase'; operatorId: string; text: string }
  | { kind: 'recovery'; text: string }
  | { kind: 'practice' };

/** Null when the text is not a keyring. */
export function readKeyring(text: string): Keyring | null {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return null;
  }
  const format = z.object({ format: z.int() }).safeParse(json).data?.format ?? 0;
  if (format > KEYRING_FORMAT) throw new StoreFault('newer-format', `Keyring format ${format}`);
  return keyringSchema.safeParse(json).data ?? null;
}

// An accented letter can be typed as one code point or two.
const keyFrom = async (secret: string, salt: Uint8Array, cost: number): Promise<CryptoKey> =>
  aesKey(
    await scryptAsync(secret.normalize('NFKC'), salt, { N: 2 ** cost, r: 8, p: 1, dkLen: 32, asyncTick: 50 }),
  );

async function wrap(vault: Vault, secret: string, cost: number): Promise<Wrap> {
  const salt = randomBytes(16);
  const key = await encrypt(await keyFrom(secret, salt, cost), vault.dataKey, vault.id);
  return { kdf: 'scrypt', cost, salt: base64.encode(salt), key };
}

/** As it was printed, whatever case, spacing and look-alike letters it is typed back with. */
const plainRecoveryKey = (text: string): string =>
  text
    .toUpperCase()
    .replace(/[^A-Z\d]/g, '')
    .replaceAll('O', '0')
    .replace(/[IL]/g, '1');

export async function unlock(keyring: Keyring, secret: Secret): Promise<Vault | null> {
  if (secret.kind === 'practice') {
    return keyring.practiceKey === null
      ? null
      : Vault.open(keyring.vaultId, base64.decode(keyring.practiceKey));
  }
  const [wrapped, text] =
    secret.kind === 'recovery'
      ? [keyring.recovery, plainRecoveryKey(secret.text)]
      : [keyring.operators.find(({ id }) => id === secret.operatorId)?.wrap, secret.text];
  if (!wrapped) return null;
  const key = await keyFrom(text, base64.decode(wrapped.salt), wrapped.cost);
  const dataKey = await decrypt(key, wrapped.key, keyring.vaultId);
  return dataKey && Vault.open(keyring.vaultId, dataKey);
}

export async function newKeyring(forPractice: boolean): Promise<{ keyring: Keyring; vault: Vault }> {
  const vault = await Vault.open(crypto.randomUUID(), randomBytes(32));
  const practiceKey = forPractice ? base64.encode(vault.dataKey) : null;
  return {
    vault,
    keyring: {
      format: KEYRING_FORMAT,
      vaultId: vault.id,
      revision: 1,
      operators: [],
      recovery: null,
      practiceKey,
    },
  };
}

const revised = (keyring: Keyring, change: Partial<Keyring>): Keyring => ({
  ...keyring,
  ...change,
  revision: keyring.revision + 1,
});

export const withoutOperator = (keyring: Keyring, id: string): Keyring =>
  revised(keyring, { operators: keyring.operators.filter((each) => each.id !== id) });

export const withOperatorName = (keyring: Keyring, id: string, name: string): Keyring =>
  revised(keyring, {
    operators: keyring.operators.map((each) => (each.id === id ? { ...each, name } : each)),
  });

export async function withPassphrase(
  keyring: Keyring,
  vault: Vault,
  { id, name }: { id: string; name: string },
  passphrase: string,
  cost: number,
): Promise<Keyring> {
  const entry = { id, name, wrap: await wrap(vault, passphrase, cost) };
  const known = keyring.operators.some((each) => each.id === id);
  const operators = keyring.operators.map((each) => (each.id === id ? entry : each));
  return revised(keyring, { operators: known ? operators : [...operators, entry] });
}

/** 160 random bits, in groups of four, for printing. */
export const newRecoveryKey = (): string =>
  base32crockford.encode(randomBytes(20)).replace(/(.{4})(?=.)/g, '$1-');

/** A key that long cannot be guessed, so it needs no costly derivation. */
const RECOVERY_COST = 10;

export const withRecoveryKey = async (
  keyring: Keyring,
  vault: Vault,
  recoveryKey: string,
): Promise<Keyring> =>
  revised(keyring, { recovery: await wrap(vault, plainRecoveryKey(recoveryKey), RECOVERY_COST) });
