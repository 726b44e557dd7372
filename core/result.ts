/** An outcome that the caller must look at. Plain data, so it survives IPC and JSON. */
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

export const ok = <T>(value: T): { ok: true; value: T } => ({ ok: true, value });

export const fail = <const E>(error: E): { ok: false; error: E } => ({ ok: false, error });
