/** A preview stores nothing: confirming reads the file again, so the worker may stop in between. */
import { installedApps } from '../../apps/installed.ts';
import { installList } from '../../apps/lists/install.ts';
import { loadList, previewList } from '../../apps/lists/load.ts';
import { importContacts, markKnown } from '../../cards/contacts.ts';
import type { Job } from '../../core/job.ts';
import { checkSize, limits } from '../../core/limits.ts';
import { decodeText, type DecodedText } from '../../core/text.ts';
import { excerpt } from '../../core/words.ts';
import { detectKind, HEAD_BYTES, type FileKind } from '../../formats/detect.ts';
import { checkListSize } from '../../formats/list/read.ts';
import { readVcards, type VcardFile } from '../../formats/vcard/read.ts';
import type { PayloadOf } from '../../messages/table.ts';
import type { ImportPreview } from '../../messages/views.ts';
import { announce } from '../announce.ts';
import type { HandlersOf } from '../gate.ts';
import { cancelJob, runJob } from '../jobs.ts';
import { bytesOf, pickedFile } from '../picked-file.ts';
import type { Services } from '../services.ts';

type FileRef = PayloadOf<'import.preview'>['file'];

async function contactsIn({ url, codePage }: FileRef): Promise<VcardFile> {
  const blob = await pickedFile(url);
  checkSize('A card file', blob.size, limits.cardFileBytes);
  return readVcards(await bytesOf(blob), codePage);
}

async function listText({ url, codePage }: FileRef): Promise<DecodedText> {
  const blob = await pickedFile(url);
  checkListSize(blob.size);
  return decodeText(await bytesOf(blob), codePage);
}

export function importHandlers({ registry, apps, now }: Services): HandlersOf<'import' | 'job'> {
  const previews: Record<FileKind, (file: FileRef, job: Job) => Promise<ImportPreview>> = {
    async vcard(file) {
      const { contacts, codePage } = await contactsIn(file);
      return { kind: 'vcard', contacts: await markKnown(registry, contacts), codePage };
    },
    async list(file, job) {
      const preview = await previewList(await listText(file), job);
      const earlier = (await installedApps(apps)).findLast(
        ({ source }) => source.fileName === file.name,
      );
      const name = earlier?.name ?? (preview.title || file.name.replace(/(?<=.)\.\w+$/, ''));
      return { kind: 'list', ...preview, name: excerpt(name, limits.nameChars), earlier };
    },
  };

  return {
    'import.preview': ({ job: id, file }) =>
      runJob(id, async (job) => {
        const head = await bytesOf((await pickedFile(file.url)).slice(0, HEAD_BYTES));
        return previews[detectKind(file.name, head)](file, job);
      }),

    async 'import.contacts'({ file, chosen }) {
      const wanted = new Set(chosen);
      const contacts = (await contactsIn(file)).contacts.filter((_, index) => wanted.has(index));
      await importContacts(registry, contacts);
      announce('cards');
      return contacts.length;
    },

    'import.list': ({ job: id, file, name, replaces }) =>
      runJob(id, async (job) => {
        const list = await loadList(await listText(file), job);
        const source = { kind: 'file', fileName: file.name } as const;
        await installList(apps, { name, source, replaces }, list, now(), job);
        announce('apps');
        return list.rowCount;
      }),

    'job.cancel': ({ job }) => cancelJob(job),
  };
}
