import type { DossierLogin } from './connection';
import type { HostErrorCode, Workspace } from './host';
import type { ListKind } from '../catalog/catalog';
import type { Digest, Moment, Version } from '../support/report-values';

/** One part that cannot be read does not spoil the others. */
export type Part<T, Code = HostErrorCode> = T | { error: Code };

/** Which Banco this is, and what it runs on. */
export interface Release {
  version: Version | null;
  /** Null when it was not built from exactly one commit. */
  commit: Digest | null;
  system: 'linux' | 'win32' | 'darwin' | 'other';
  processor: 'x64' | 'arm64' | 'other';
  node: Version | null;
  electron: Version | null;
  /** What this release writes. */
  formats: Record<'journal' | 'backup' | 'connection' | 'list', number>;
}

/** What the host can tell of a workspace without its key. */
export interface WorkspaceReport {
  workspace: Workspace;
  freeMegabytes: Part<number>;
  hasKeyring: Part<boolean>;
  /** `checked` counts the newest entries, whose checksums were read. */
  journal: Part<{ entries: number; checked: number; damaged: number }>;
  backups: Part<{ folder: 'default' | 'chosen'; count: number; newest: Moment | null; bytes: number | null }>;
  lists: Part<Partial<Record<ListKind, Part<{ date: Moment | null; packs: number }>>>>;
  profilePacks: Part<number>;
  /** Null when none is saved. What is sealed is null until somebody has signed in. */
  connection: Part<{
    login: DossierLogin['kind'];
    https: boolean;
    loopback: boolean;
    proxy: boolean | null;
    authorities: number | null;
    certificateValidTo: Moment | null;
  } | null>;
}
