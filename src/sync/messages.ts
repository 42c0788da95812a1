import { file, from, id, place } from '../platform/messages/define.ts';
import type { SealedKind } from './format/sealed-file.ts';
import type { RestoreChanges } from './restore.ts';
import type { ScheduleStatus } from './schedule.ts';
import type { StoredBackup } from './webdav.ts';
import * as v from 'valibot';

/** A card file or a backup. Its contents show once the passphrase has been given. */
export interface SealedPreview {
  kind: 'sealed';
  holds: SealedKind;
}

export const reminderMessages = {
  'backup.isNeeded': from('extension', {}).replies<boolean>(),
  'backup.offersPassphrase': from('extension', {}).replies<boolean>(),
  'backup.endOffer': from('extension', {}).replies(),
  'export.remindLater': from('extension', {}).replies(),
};

export const backupMessages = {
  /** Makes a card file, or with no card a backup, and gives the handle to read it by. */
  'export.seal': from('extension', {
    cardId: v.optional(id),
    passphrase: v.string(),
  }).replies<string>(),
  'import.previewSealed': from('extension', {
    job: id,
    file,
    passphrase: v.string(),
  }).replies<RestoreChanges>(),
  'import.sealed': from('extension', {
    job: id,
    file,
    passphrase: v.string(),
    /** Required for a file that holds apps. */
    review: v.optional(
      v.object({ fingerprint: v.string(), switches: v.record(v.string(), v.boolean()) }),
    ),
  }).replies<RestoreChanges>(),
};

export const webdavMessages = {
  'webdav.place': from('extension', {}).replies<{ url: string } | undefined>(),
  'webdav.connect': from('extension', place).replies(),
  'webdav.forget': from('extension', {}).replies(),
  /** Each `url` is one for `import.preview`. */
  'webdav.list': from('extension', {}).replies<StoredBackup[]>(),
  'webdav.save': from('extension', { passphrase: v.string() }).replies(),
};

export const scheduleMessages = {
  /** Nothing while there are no automatic backups. */
  'schedule.status': from('extension', {}).replies<ScheduleStatus | undefined>(),
  /** Also makes the first backup. A failure of that shows in the status, as for `schedule.run`. */
  'schedule.set': from('extension', {
    to: v.picklist(['webdav', 'downloads']),
    days: v.picklist([1, 7]),
    passphrase: v.string(),
  }).replies(),
  'schedule.run': from('extension', {}).replies(),
  'schedule.stop': from('extension', {}).replies(),
};

type Rows = typeof scheduleMessages &
  typeof reminderMessages &
  typeof backupMessages &
  typeof webdavMessages;

declare module '../platform/messages/table.ts' {
  interface Messages extends Rows {}
}

declare module '../platform/messages/files.ts' {
  interface Previews {
    sealed: SealedPreview;
  }
}
