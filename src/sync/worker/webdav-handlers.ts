import type { CardServices } from '../../cards/worker/services.ts';
import { parsePlace } from '../../core/dav/client.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { backupName } from '../destination.ts';
import { exportBackup } from '../export.ts';
import type { webdavMessages } from '../messages.ts';
import { noteBackup } from '../reminder.ts';
import type { Stores } from '../stores.ts';
import {
  backupPlace,
  backupPlaces,
  folderOf,
  listBackups,
  uploadBackup,
  type BackupPlace,
} from '../webdav.ts';

export function webdavHandlers(services: CardServices & Stores): HandlersOf<typeof webdavMessages> {
  const { vault, fetch } = services;
  const places = backupPlaces(vault);
  return {
    async 'webdav.place'() {
      const url = (await places.get('place'))?.url;
      return url ? { url } : undefined;
    },
    async 'webdav.connect'({ address, ...given }) {
      const { url, login } = parsePlace(address, given);
      const place: BackupPlace = { id: 'place', url: folderOf(url), login };
      await listBackups(fetch, place, true);
      await places.put([place]);
      announce('settings');
    },
    async 'webdav.forget'() {
      await places.delete('place');
      announce('settings');
    },
    'webdav.list': async () =>
      (await listBackups(fetch, await backupPlace(vault))).map((one) => ({
        ...one,
        url: `webdav:${one.url}`,
      })),
    async 'webdav.save'({ passphrase }) {
      const place = await backupPlace(vault);
      const backup = await exportBackup(services, passphrase);
      await uploadBackup(fetch, place, backup.file, backupName(backup.madeAt));
      await noteBackup(services, backup);
      announce('vault');
    },
  };
}
