import { versionOf, type Version } from '../../core/support/report-values';
import { PACK_FORMAT } from '../../workstation/rules/rule-book';
import { DATABASE_FORMAT } from '../../workstation/tables/versions';
import { KEYRING_FORMAT } from '../../workstation/keys/keyring';
import { ENTRY_FORMAT } from '../../workstation/entries/migrations';

/** What the page writes. The host knows its own. */
export const PAGE_FORMATS = {
  database: DATABASE_FORMAT,
  entry: ENTRY_FORMAT,
  keyring: KEYRING_FORMAT,
  pack: PACK_FORMAT,
};

/** Chrome and Edge give only their major release, followed by zeros. */
export const chromiumVersion = (): Version | null =>
  versionOf(/Chrome\/(\S+)/.exec(navigator.userAgent)?.[1]?.replace(/\.0\.0$/, ''));
