import type { CardServices } from '../../cards/worker/services.ts';
import type { FileKind } from '../../platform/worker/file-handlers.ts';
import { formatOf, isVaultArchive } from '../format/signs.ts';

export function contactFiles(services: CardServices): FileKind {
  return {
    byContent: (start, fileName) => formatOf(start, fileName) !== undefined,
    byName: /\.(vcf|vcard|ldif)$/i,
    siftsSecrets: isVaultArchive,
    preview: async (file, job) =>
      (await import('./handlers.ts')).previewContacts(services, file, job),
  };
}
