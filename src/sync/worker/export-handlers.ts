/** The worker cannot offer a download, so a page fetches the finished file from it in pieces. */
import { exportBackup, exportCard, type Backup } from '../export.ts';
import { noteBackup, SNOOZE_MILLISECONDS } from '../reminder.ts';
import { viewOf } from '../../cards/entry.ts';
import { CardcaseError } from '../../core/errors.ts';
import { writeVcard } from '../../core/vcard/write.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { bytesOf } from '../../platform/worker/picked-file.ts';
import type { Services } from '../../platform/worker/services.ts';
import { toBase64 } from '../../core/bytes.ts';

const PIECE_BYTES = 4 * 1024 * 1024;

export function exportHandlers(services: Services): HandlersOf<'export'> {
  const { registry, settings, now } = services;
  const made = new Map<string, Backup | { file: Blob }>();

  return {
    async 'export.seal'({ cardId, passphrase }) {
      const handle = crypto.randomUUID();
      made.set(
        handle,
        cardId === undefined
          ? await exportBackup(services, passphrase)
          : { file: await exportCard(services, cardId, passphrase) },
      );
      return handle;
    },
    async 'export.crds'({ cardId, passphrase }) {
      const { exportCrds } = await import('../../infocard/export.ts');
      const entries = cardId ? [await registry.get(cardId)] : (await registry.list()).entries;
      const handle = crypto.randomUUID();
      made.set(handle, { file: await exportCrds(entries, passphrase) });
      return handle;
    },
    async 'export.read'({ handle, piece }) {
      const result = made.get(handle);
      if (!result) throw new CardcaseError('not-found', 'The export was interrupted. Try again.');
      const { file } = result;
      const end = (piece + 1) * PIECE_BYTES;
      const data = toBase64(await bytesOf(file.slice(end - PIECE_BYTES, end)));
      const last = end >= file.size;
      if (last) made.delete(handle);
      if (last && 'cardIds' in result) {
        // If the cards have locked meanwhile, the file is still good, and the reminder stays.
        await noteBackup(services, result).catch(() => undefined);
        announce('vault');
      }
      return { data, last };
    },
    'export.vcard': async ({ id }) => writeVcard(viewOf(await registry.get(id), now())),
    async 'export.remindLater'() {
      await settings.set('remindAfter', now() + SNOOZE_MILLISECONDS);
      announce('cards');
    },
  };
}
