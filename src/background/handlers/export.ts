/** The worker cannot offer a download, so a page fetches the finished file from it in pieces. */
import { exportBackup, exportCard } from '../../backup/export.ts';
import { SNOOZE_MILLISECONDS } from '../../backup/reminder.ts';
import { viewOf } from '../../cards/entry.ts';
import { CardcaseError } from '../../core/errors.ts';
import { writeVcard } from '../../formats/vcard/write.ts';
import { announce } from '../announce.ts';
import type { HandlersOf } from '../gate.ts';
import { bytesOf } from '../picked-file.ts';
import type { Services } from '../services.ts';
import { toBase64 } from '../../core/bytes.ts';

const PIECE_BYTES = 4 * 1024 * 1024;

export function exportHandlers(services: Services): HandlersOf<'export'> {
  const { registry, settings, now } = services;
  /** `backupOf` is the time whose state a backup holds. */
  const made = new Map<string, { file: Blob; backupOf?: number }>();

  return {
    async 'export.seal'({ cardId, passphrase }) {
      const [handle, backupOf] = [crypto.randomUUID(), cardId === undefined ? now() : undefined];
      const file = await (cardId === undefined
        ? exportBackup(services, passphrase)
        : exportCard(services, cardId, passphrase));
      made.set(handle, { file, backupOf });
      return handle;
    },
    async 'export.crds'({ cardId, passphrase }) {
      const { exportCrds } = await import('../../cards/providers/infocard/export.ts');
      const entries = cardId ? [await registry.get(cardId)] : (await registry.list()).entries;
      const handle = crypto.randomUUID();
      made.set(handle, { file: await exportCrds(entries, passphrase) });
      return handle;
    },
    async 'export.read'({ handle, piece }) {
      const { file, backupOf } = made.get(handle) ?? {};
      if (!file) throw new CardcaseError('not-found', 'The export was interrupted. Try again.');
      const end = (piece + 1) * PIECE_BYTES;
      const data = toBase64(await bytesOf(file.slice(end - PIECE_BYTES, end)));
      const last = end >= file.size;
      if (last) made.delete(handle);
      if (last && backupOf)
        await settings.set('backedUpAt', backupOf).then(() => announce('vault'));
      return { data, last };
    },
    'export.vcard': async ({ id }) => writeVcard(viewOf(await registry.get(id), now())),
    async 'export.remindLater'() {
      await settings.set('remindAfter', now() + SNOOZE_MILLISECONDS);
      announce('cards');
    },
  };
}
