/** Card files and backups, in and out. */
import type { CardServices } from '../../cards/worker/services.ts';
import type { Job } from '../../core/job.ts';
import { announce } from '../../platform/worker/announce.ts';
import { checkLock } from '../../platform/worker/auto-lock.ts';
import { keepExport } from '../../platform/worker/exports.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { runJob } from '../../platform/worker/jobs.ts';
import { openFile } from '../../platform/worker/picked-file.ts';
import { readContents, type Contents } from '../contents.ts';
import { exportBackup, exportCard } from '../export.ts';
import type { backupMessages } from '../messages.ts';
import { noteBackup } from '../reminder.ts';
import { previewRestore, restore } from '../restore.ts';
import { eachCollection, type Stores } from '../stores.ts';

export function backupHandlers(services: CardServices & Stores): HandlersOf<typeof backupMessages> {
  const contentsOf = async (url: string, passphrase: string, job: Job): Promise<Contents> =>
    readContents(services, await openFile(services, url, job), passphrase);

  return {
    async 'export.seal'({ cardId, passphrase }) {
      if (cardId !== undefined) return keepExport(await exportCard(services, cardId, passphrase));
      const backup = await exportBackup(services, passphrase);
      return keepExport(backup.file, async () => {
        // If the cards have locked meanwhile, the file is still good, and the reminder stays.
        await noteBackup(services, backup).catch(() => undefined);
        announce('vault');
      });
    },

    'import.previewSealed': ({ job: id, file, passphrase }) =>
      runJob(id, async (job) =>
        previewRestore(services, await contentsOf(file.url, passphrase, job)),
      ),

    'import.sealed': ({ job: id, file, passphrase, review }) =>
      runJob(id, async (job) => {
        const changed = await restore(
          services,
          await contentsOf(file.url, passphrase, job),
          review,
          job,
        );
        await checkLock(services);
        for (const [name, { restored }] of eachCollection(services))
          if (name in changed) await restored?.(changed[name]);
        announce('apps');
        return changed;
      }),
  };
}
