import { LIST_FORMAT } from '../../core/catalog/list-document';
import { BACKUP_FORMAT } from '../../core/journal/backup-format';
import type { Release } from '../../core/bridge/host-report';
import { digestOf, oneOf, versionOf } from '../../core/support/report-values';
import { version } from '../../package.json';
import { CONNECTION_FORMAT } from '../dossier/saved-connection';
import { JOURNAL_FORMAT } from '../journal/segment';

export const RELEASE: Release = {
  version: versionOf(version),
  // The build sets it. Run from the sources, there is no `env` at all.
  commit: digestOf((import.meta.env as Record<string, string> | undefined)?.VITE_BANCO_COMMIT),
  system: oneOf(['linux', 'win32', 'darwin'], process.platform),
  processor: oneOf(['x64', 'arm64'], process.arch),
  node: versionOf(process.versions.node),
  electron: versionOf(process.versions.electron),
  formats: {
    journal: JOURNAL_FORMAT,
    backup: BACKUP_FORMAT,
    connection: CONNECTION_FORMAT,
    list: LIST_FORMAT,
  },
};
