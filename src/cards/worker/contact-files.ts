/** Contacts as cards: vCards in and out. */
import type { Job } from '../../core/job.ts';
import { checkSize, limits } from '../../core/limits.ts';
import { readVcards, type VcardFile } from '../../core/vcard/read.ts';
import { writeVcard } from '../../core/vcard/write.ts';
import type { FileRef } from '../../platform/messages/files.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { FileKind } from '../../platform/worker/file-handlers.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { runJob } from '../../platform/worker/jobs.ts';
import { bytesOf, openFile } from '../../platform/worker/picked-file.ts';
import { importContacts, markKnown } from '../contacts.ts';
import { viewOf } from '../entry.ts';
import { contactMessages } from '../messages.ts';
import type { CardServices } from './services.ts';

async function contactsIn(
  services: CardServices,
  { url, codePage }: FileRef,
  job: Job,
): Promise<VcardFile> {
  const blob = await openFile(services, url, job);
  checkSize('A card file', blob.size, limits.cardFileBytes);
  return readVcards(await bytesOf(blob), codePage);
}

export function contactFiles(services: CardServices): FileKind {
  return {
    byContent: (start) => /^\s*BEGIN\s*:\s*VCARD/im.test(start),
    byName: /\.(vcf|vcard)$/i,
    async preview(file, job) {
      const { contacts, codePage } = await contactsIn(services, file, job);
      return { kind: 'vcard', contacts: await markKnown(services.registry, contacts), codePage };
    },
  };
}

export function contactHandlers(services: CardServices): HandlersOf<typeof contactMessages> {
  const { registry, now } = services;
  return {
    'import.contacts': ({ job: id, file, chosen }) =>
      runJob(id, async (job) => {
        const wanted = new Set(chosen);
        const { contacts: all } = await contactsIn(services, file, job);
        const contacts = all.filter((_, index) => wanted.has(index));
        await importContacts(registry, contacts);
        announce('cards');
        return contacts.length;
      }),
    'export.vcard': async ({ id }) => writeVcard(viewOf(await registry.get(id), now())),
  };
}
