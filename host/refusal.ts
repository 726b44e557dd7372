import type { HostError, HostErrorCode } from '../core/bridge/host';

/**
 * Node's file and network calls throw, so the host's own refusals travel the same way, as far as
 * `createHost`, which turns both into plain results.
 */
export class Refusal extends Error {
  constructor(
    readonly code: HostErrorCode,
    detail: string,
  ) {
    super(detail);
  }
}

const SYSTEM_ERRORS: Record<string, HostErrorCode> = {
  ENOSPC: 'disk-full',
  EDQUOT: 'disk-full',
  EFBIG: 'disk-full',
  EACCES: 'no-permission',
  EPERM: 'no-permission',
  EROFS: 'no-permission',
  ENOENT: 'not-found',
  ENOTDIR: 'not-found',
};

/** Such as `ENOENT`; empty when the error has none. */
export function systemCodeOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}

export function hostErrorOf(error: unknown): HostError {
  if (error instanceof Refusal) return { code: error.code, detail: error.message };
  return {
    code: SYSTEM_ERRORS[systemCodeOf(error)] ?? 'io',
    detail: error instanceof Error ? error.message : String(error),
  };
}
