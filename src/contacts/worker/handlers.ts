/** Contacts from a file, as personal cards. */
import type { CardDraft } from '../../cards/card.ts';
import { photoAsCardImage } from '../../cards/picture.ts';
import type { CardServices } from '../../cards/worker/services.ts';
import { nthCardColor } from '../../core/colors.ts';
import type { ContactFile } from '../../core/contact.ts';
import type { Job } from '../../core/job.ts';
import { checkSize, limits } from '../../core/limits.ts';
import { HEAD_BYTES, startOf } from '../../platform/detect.ts';
import type { FileRef } from '../../platform/messages/files.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { runJob } from '../../platform/worker/jobs.ts';
import { bytesOf, openFile } from '../../platform/worker/picked-file.ts';
import { readContacts, type Reading } from '../format/read.ts';
import { formatOf } from '../format/signs.ts';
import type { contactMessages, ContactsPreview } from '../messages.ts';
import { rowsOf } from '../rows.ts';

async function contactsIn(
  services: CardServices,
  { name, url, codePage }: FileRef,
  reading: Reading,
): Promise<ContactFile | undefined> {
  const blob = await openFile(services, url, reading.job);
  const start = startOf(await bytesOf(blob.slice(0, HEAD_BYTES)));
  const format = formatOf(start, name) ?? (/\.ldif$/i.test(name) ? 'ldif' : 'vcard');
  // No address book is that large as a table, but a list may be.
  if (format === 'table' && blob.size > limits.contactFileBytes) return undefined;
  checkSize('A file of contacts', blob.size, limits.contactFileBytes);
  return readContacts(format, await bytesOf(blob), { ...reading, codePage });
}

export async function previewContacts(
  services: CardServices,
  file: FileRef,
  job: Job,
): Promise<ContactsPreview | undefined> {
  const read = await contactsIn(services, file, { job });
  if (!read) return undefined;
  return { ...read, kind: 'contacts', contacts: await rowsOf(services.registry, read.contacts) };
}

export function contactHandlers(services: CardServices): HandlersOf<typeof contactMessages> {
  const { registry } = services;
  return {
    'import.contacts': ({ job: id, file, chosen, dateOrder }) =>
      runJob(id, async (job) => {
        const wanted = new Set(chosen);
        const read = await contactsIn(services, file, { job, dateOrder });
        const contacts = read?.contacts.filter((_, index) => wanted.has(index)) ?? [];
        const { entries } = await registry.list();
        const drafts: CardDraft[] = [];
        let lostPhotos = 0;
        for (const { name, claims, photo } of contacts) {
          const image = photo && (await photoAsCardImage(photo));
          if (photo && !image) lostPhotos++;
          if (image !== photo) job.report('saving', drafts.length / contacts.length);
          job.signal.throwIfAborted();
          drafts.push({ name, claims, image, color: nthCardColor(entries.length + drafts.length) });
        }
        await registry.create(drafts);
        announce('cards');
        return { made: drafts.length, lostPhotos };
      }),
  };
}
