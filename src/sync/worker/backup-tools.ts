import type { Collections } from '../../platform/stored.ts';

export const BACKUP_ALARM = 'backup';

/** What automatic backups need from other features. `entry/` supplies it. */
export interface BackupTools {
  collections: () => Promise<Collections>;
  /** An address by which the browser can download the file, until `signal` aborts. */
  addressOf: (file: Blob, signal: AbortSignal) => Promise<string>;
}
