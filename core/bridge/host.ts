import type { DownloadableList, DownloadProblem, ListDownload } from '../catalog/published';
import type { CountryCode } from '../country-code';
import type { Result } from '../result';
import type { Release, WorkspaceReport } from './host-report';
import type { DossierConnection, DossierSummary } from './connection';

/**
 * Real and practice data have separate folders, databases and dossiers. Every call names its own, so a
 * window left open in practice can never write to the real one.
 */
export type Workspace = 'real' | 'practice';

export type HostErrorCode =
  /** The page cannot reach its host. Whether the call took effect is unknown. */
  | 'host-gone'
  | 'bad-request'
  | 'disk-full'
  | 'no-permission'
  | 'not-found'
  | 'io'
  /** Written by a later release, and left untouched. */
  | 'newer-format'
  /** The journal belongs to another data key. */
  | 'other-vault'
  /** The entries do not follow the journal's last one. */
  | 'out-of-step'
  | 'damaged'
  | 'unsupported'
  | DossierErrorCode;

export type DossierErrorCode =
  | 'no-dossier'
  | 'bad-address'
  /** Plain HTTP to anything but loopback, without the owner's consent. */
  | 'insecure-address'
  | 'credentials-locked'
  /** The page asked to keep a secret that is not saved, or may not follow the change. */
  | 'secret-needed'
  | 'bad-certificate'
  | 'bad-authority'
  | 'bad-signing-key'
  | 'key-password'
  | 'key-legacy'
  /** Ours. The server's is `tls-expired`. */
  | 'certificate-expired'
  | 'dns'
  | 'tls'
  | 'tls-untrusted'
  | 'tls-expired'
  | 'tls-name'
  /** The server wants a client certificate, or another one. */
  | 'tls-client'
  | 'proxy'
  | 'proxy-login'
  /** The token server refused the login. */
  | 'login'
  /** The token server gave no verdict. */
  | 'token-server'
  | 'unreachable'
  | 'timeout'
  | 'reply-too-large';

export interface HostError {
  code: HostErrorCode;
  /** For support staff. Never holds patient data. */
  detail: string;
}

export type HostReply<T> = Promise<Result<T, HostError>>;

export interface HostInfo {
  shell: 'electron' | 'browser';
  release: Release;
  dataDir: string;
  /** Started with `--demo`: the real workspace is refused. */
  practiceOnly: boolean;
  /** The one last chosen, or null at the first run. */
  workspace: Workspace | null;
  /** The one last chosen. Practice is of this country, and set-up proposes it. */
  country: CountryCode;
}

/**
 * `keyring`, or a copy of an imported list or profile pack. Lower-case letters, digits, `.` and `-`.
 * `dossier` is the saved connection: the page may write it back from a backup, but never list or read it.
 */
export type DocumentName = 'keyring' | 'dossier' | `list-${string}` | `pack-${string}`;

/** One change, encrypted by the page. The host stores it without being able to read it. */
export interface SealedEntry {
  /** Counts from 1, without gaps. */
  seq: number;
  /** Base64. */
  sealed: string;
}

export interface JournalHead {
  /** Null when there is no journal. */
  vaultId: string | null;
  lastSeq: number;
}

export interface JournalPage {
  entries: SealedEntry[];
  /** Numbers in the range asked for, up to the journal's last, that are missing or fail their checksum. */
  damaged: number[];
}

/** The CapabilityStatement, or a search that matches nothing. */
export type ProbeStep = 'metadata' | 'search';

export interface DossierRequest {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** Relative to the base, already escaped (`''` is the base itself), or an absolute URL under the base. */
  path: string;
  headers?: Record<string, string>;
  body?: string;
}

export interface DossierResponse {
  status: number;
  /** Names in lower case. */
  headers: Record<string, string>;
  body: string;
}

export interface BackupFile {
  path: string;
  /** ISO 8601. */
  createdAt: string;
  bytes: number;
}

type In<T = unknown> = { workspace: Workspace } & T;

/** All that the page can ask of the machine. Both shells bind it to the same functions in `host/`. */
export interface Host {
  describe(): HostReply<HostInfo>;
  chooseWorkspace(call: In<{ country?: CountryCode }>): HostReply<null>;
  /** Deletes the practice journal, documents and dossier contents. */
  resetPractice(): HostReply<null>;
  /** Cuts or restores the line to the practice dossier, and answers whether it is up. Null only asks. */
  practiceLine(call: { connected: boolean | null }): HostReply<boolean>;

  listDocuments(call: In): HostReply<DocumentName[]>;
  readDocument(call: In<{ name: DocumentName }>): HostReply<string | null>;
  /** Atomic, and flushed to disk before it answers. */
  writeDocument(call: In<{ name: DocumentName; text: string }>): HostReply<null>;

  /** Fetches a published list and stores nothing. The page names the list; only the host knows its address. */
  downloadList(call: In<{ list: DownloadableList }>): HostReply<Result<ListDownload, DownloadProblem>>;

  /** Takes the same time however long the journal is. A torn last entry does not count. */
  journalHead(call: In): HostReply<JournalHead>;
  /** Flushed to disk before it answers. On failure none of the entries is in the journal. */
  journalAppend(call: In<{ vaultId: string; entries: SealedEntry[] }>): HostReply<null>;
  journalRead(call: In<{ fromSeq: number; count: number }>): HostReply<JournalPage>;
  /**
   * Puts entries where the journal has a damaged one or none, even past its end and leaving gaps. Never
   * replaces a sound entry, and keeps a copy of a damaged file.
   */
  journalRepair(call: In<{ vaultId: string; entries: SealedEntry[] }>): HostReply<null>;

  /** Null when cancelled. `unsupported` where the shell has no folder dialog. */
  pickFolder(): HostReply<string | null>;
  /**
   * Writes the documents and journal to one file, then keeps only the newest `keep`. Null: the default folder.
   * `leftOut` counts the journal's damaged entries, which the file lacks.
   */
  backupCreate(
    call: In<{ folder: string | null; keep: number }>,
  ): HostReply<BackupFile & { leftOut: number }>;
  /** Newest first. */
  backupList(call: In<{ folder: string | null }>): HostReply<{ folder: string; files: BackupFile[] }>;

  /** For a support report. `folder` is the backups', as above. */
  inspectWorkspace(call: In<{ folder: string | null }>): HostReply<WorkspaceReport>;

  /** Hands over the 256-bit key, in base64, under which the dossier's login is stored. Kept in memory only. */
  unlockSecrets(call: In<{ key: string }>): HostReply<null>;
  dossierSummary(call: In): HostReply<DossierSummary | null>;
  /** Real workspace only: practice always talks to the practice dossier. */
  dossierConfigure(call: { connection: DossierConnection | null }): HostReply<null>;
  /** Makes one harmless request over a connection that is not saved yet. */
  dossierProbe(call: { connection: DossierConnection; step: ProbeStep }): HostReply<DossierResponse>;
  /** Goes to the workspace's dossier and nowhere else. Any HTTP status is a success; redirects are not followed. */
  dossierRequest(call: In<{ request: DossierRequest }>): HostReply<DossierResponse>;
}
