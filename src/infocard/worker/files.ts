/** .crd and .crds files, in and out. Their XML code is large, so it is loaded with the first of them. */
import type { CardServices } from '../../cards/worker/services.ts';
import type { Job } from '../../core/job.ts';
import { checkSize, limits } from '../../core/limits.ts';
import type { FileRef } from '../../platform/messages/files.ts';
import { announce } from '../../platform/worker/announce.ts';
import { keepExport } from '../../platform/worker/exports.ts';
import type { FileKind } from '../../platform/worker/file-handlers.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { runJob } from '../../platform/worker/jobs.ts';
import { bytesOf, openFile } from '../../platform/worker/picked-file.ts';
import type { infoCardFileMessages } from '../messages.ts';
import type { InfoCardImport } from '../import.ts';

/** Any XML that names the vocabulary or is signed, so that a damaged card is refused as a card. */
const INFOCARD_START =
  /^\s*<(?!!doctype html|html)[^]*(ws\/2005\/05\/identity|xmldsig#|InformationCard)/i;

const INFOCARD_NAME = /\.crds?$/i;

async function infoCardsIn(
  services: CardServices,
  { url }: FileRef,
  job: Job,
): Promise<InfoCardImport> {
  const blob = await openFile(services, url, job);
  checkSize('A backup', blob.size, limits.backupBytes);
  const { infoCardImport } = await import('../import.ts');
  return infoCardImport(services.registry, await bytesOf(blob), services.now());
}

export function infoCardFiles(services: CardServices): FileKind {
  return {
    byContent: (start, fileName) =>
      INFOCARD_START.test(start) ||
      (INFOCARD_NAME.test(fileName) && /^\s*<(?!(!doctype )?html)/i.test(start)),
    byName: INFOCARD_NAME,
    async preview(file, job) {
      const { needsPassword, preview } = await infoCardsIn(services, file, job);
      return { kind: 'infocard', findings: needsPassword ? undefined : await preview('') };
    },
  };
}

export function infoCardFileHandlers(
  services: CardServices,
): HandlersOf<typeof infoCardFileMessages> {
  const { registry } = services;
  return {
    'import.previewInfocards': ({ job: id, file, password }) =>
      runJob(id, async (job) => (await infoCardsIn(services, file, job)).preview(password)),
    'import.infocards': ({ job: id, file, password }) =>
      runJob(id, async (job) => {
        const saved = await (await infoCardsIn(services, file, job)).save(password);
        announce('cards');
        return saved;
      }),
    async 'export.crds'({ cardId, passphrase }) {
      const { exportCrds } = await import('../export.ts');
      const entries = cardId ? [await registry.get(cardId)] : (await registry.list()).entries;
      return keepExport(await exportCrds(entries, passphrase));
    },
  };
}
