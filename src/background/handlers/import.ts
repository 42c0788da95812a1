/** A preview stores nothing: confirming reads the file again, so the worker may stop in between. */
import { isSameSource, type ListSource } from '../../apps/app.ts';
import { installedApps } from '../../apps/installed.ts';
import { installList } from '../../apps/lists/install.ts';
import { loadList, previewList } from '../../apps/lists/load.ts';
import { readContents } from '../../backup/contents.ts';
import { previewRestore, restore } from '../../backup/restore.ts';
import { importContacts, markKnown } from '../../cards/contacts.ts';
import type { Job } from '../../core/job.ts';
import { checkSize, limits } from '../../core/limits.ts';
import { decodeText, type DecodedText } from '../../core/text.ts';
import { webUrl } from '../../core/urls.ts';
import { excerpt } from '../../core/words.ts';
import { detectKind, HEAD_BYTES, type FileKind } from '../../formats/detect.ts';
import { checkListSize } from '../../formats/list/read.ts';
import { readHeader } from '../../formats/sealed-file.ts';
import { readVcards, type VcardFile } from '../../formats/vcard/read.ts';
import type { PayloadOf } from '../../messages/table.ts';
import type { ImportPreview } from '../../messages/views.ts';
import { announce } from '../announce.ts';
import { checkLock } from '../auto-lock.ts';
import type { HandlersOf } from '../gate.ts';
import { cancelJob, runJob } from '../jobs.ts';
import { bytesOf, pickedFiles } from '../picked-file.ts';
import type { Services } from '../services.ts';
import { scheduleRefresh } from '../subscriptions.ts';

type FileRef = PayloadOf<'import.preview'>['file'];

function sourceOf({ name, url, codePage }: FileRef, hours = 24): ListSource {
  return webUrl(url)
    ? { kind: 'subscription', url, hours, codePage }
    : { kind: 'file', fileName: name };
}

export function importHandlers(services: Services): HandlersOf<'import' | 'job'> {
  const { registry, apps, now } = services;
  const files = pickedFiles(services);

  async function contactsIn({ url, codePage }: FileRef, job: Job): Promise<VcardFile> {
    const blob = await files.open(url, job);
    checkSize('A card file', blob.size, limits.cardFileBytes);
    return readVcards(await bytesOf(blob), codePage);
  }

  async function listText({ url, codePage }: FileRef, job: Job): Promise<DecodedText> {
    const blob = await files.open(url, job);
    checkListSize(blob.size);
    return decodeText(await bytesOf(blob), codePage);
  }

  const previews: Record<FileKind, (file: FileRef, job: Job) => Promise<ImportPreview>> = {
    async vcard(file, job) {
      const { contacts, codePage } = await contactsIn(file, job);
      return { kind: 'vcard', contacts: await markKnown(registry, contacts), codePage };
    },
    sealed: async ({ url }, job) => ({
      kind: 'sealed',
      holds: (await readHeader(await files.open(url, job))).kind,
    }),
    async list(file, job) {
      const preview = await previewList(await listText(file, job), job);
      const earlier = (await installedApps(apps)).findLast(({ source }) =>
        isSameSource(source, sourceOf(file)),
      );
      const name = earlier?.name ?? (preview.title || file.name.replace(/(?<=.)\.\w+$/, ''));
      return { kind: 'list', ...preview, name: excerpt(name, limits.nameChars), earlier };
    },
  };

  return {
    'import.preview': ({ job: id, file }) =>
      runJob(id, async (job) => {
        const head = await bytesOf((await files.open(file.url, job, true)).slice(0, HEAD_BYTES));
        return previews[detectKind(file.name, head)](file, job);
      }),

    'import.contacts': ({ job: id, file, chosen }) =>
      runJob(id, async (job) => {
        const wanted = new Set(chosen);
        const contacts = (await contactsIn(file, job)).contacts.filter((_, index) =>
          wanted.has(index),
        );
        await importContacts(registry, contacts);
        announce('cards');
        return contacts.length;
      }),

    'import.list': ({ job: id, file, name, replaces, hours }) =>
      runJob(id, async (job) => {
        const list = await loadList(await listText(file, job), job);
        await installList(
          apps,
          { name, source: sourceOf(file, hours), replaces },
          list,
          now(),
          job,
        );
        await scheduleRefresh(services);
        announce('apps');
        return list.rowCount;
      }),

    'import.previewSealed': ({ job: id, file, passphrase }) =>
      runJob(id, async (job) =>
        previewRestore(services, await readContents(await files.open(file.url, job), passphrase)),
      ),

    'import.sealed': ({ job: id, file, passphrase }) =>
      runJob(id, async (job) => {
        const changed = await restore(
          services,
          await readContents(await files.open(file.url, job), passphrase),
          job,
        );
        await scheduleRefresh(services);
        await checkLock(services);
        announce('apps');
        return changed;
      }),

    'job.cancel': ({ job }) => cancelJob(job),
  };
}
