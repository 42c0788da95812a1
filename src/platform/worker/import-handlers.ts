/** A preview stores nothing: confirming reads the file again, so the worker may stop in between. */
import { isSameSource, type ListSource, type ScriptSource } from '../../apps/app.ts';
import { installedApps } from '../installed.ts';
import { installList } from '../../lists/install.ts';
import { loadList, previewList } from '../../lists/load.ts';
import { readContents } from '../../sync/contents.ts';
import { previewRestore, restore } from '../../sync/restore.ts';
import { importContacts, markKnown } from '../../cards/contacts.ts';
import type { Job } from '../../core/job.ts';
import { checkSize, limits } from '../../core/limits.ts';
import { decodeText, type DecodedText } from '../../core/text.ts';
import { webUrl } from '../../core/urls.ts';
import { excerpt } from '../../core/words.ts';
import { detectKind, HEAD_BYTES, type FileKind } from '../detect.ts';
import { checkListSize } from '../../lists/format/read.ts';
import { readHeader } from '../../sync/format/sealed-file.ts';
import { readVcards, type VcardFile } from '../../core/vcard/read.ts';
import type { PayloadOf } from '../messages/table.ts';
import type { ImportPreview } from '../messages/views.ts';
import { announce } from './announce.ts';
import { checkLock } from './auto-lock.ts';
import type { HandlersOf } from './gate.ts';
import { cancelJob, runJob } from './jobs.ts';
import { appFileIn, bytesOf, pickedFiles } from './picked-file.ts';
import type { Services } from './services.ts';
import { scheduleRefresh } from '../../lists/worker/subscriptions.ts';
import { reviewApp } from '../../apps/install.ts';
import type { ScriptChanges } from '../../apps/worker/changes.ts';
import type { InfoCardImport } from '../../infocard/import.ts';

type FileRef = PayloadOf<'import.preview'>['file'];

/** A list's text, from the file itself or from where an app file of the type `list` says it is. */
interface ListFile {
  text: DecodedText;
  /** The name that its app file gives it. */
  name?: string;
  address?: string;
}

function sourceOf({ name, codePage }: FileRef, { address }: ListFile, hours = 24): ListSource {
  return address
    ? { kind: 'subscription', url: address, hours, codePage }
    : { kind: 'file', fileName: name };
}

export function importHandlers(
  services: Services,
  changes: ScriptChanges,
): HandlersOf<'import' | 'job'> {
  const { registry, apps, now } = services;
  const files = pickedFiles(services);

  async function contactsIn({ url, codePage }: FileRef, job: Job): Promise<VcardFile> {
    const blob = await files.open(url, job);
    checkSize('A card file', blob.size, limits.cardFileBytes);
    return readVcards(await bytesOf(blob), codePage);
  }

  async function kindOf({ name, url }: FileRef, job: Job, fresh?: boolean): Promise<FileKind> {
    return detectKind(
      name,
      await bytesOf((await files.open(url, job, fresh)).slice(0, HEAD_BYTES)),
    );
  }

  async function listIn(file: FileRef, job: Job): Promise<ListFile> {
    const { url, codePage } = file;
    const textOf = async (blob: Blob): Promise<DecodedText> => {
      checkListSize(blob.size);
      return decodeText(await bytesOf(blob), codePage);
    };
    const blob = await files.open(url, job);
    if ((await kindOf(file, job)) !== 'app') {
      return { text: await textOf(blob), address: webUrl(url) && url };
    }
    const { manifest, code } = await appFileIn(blob, file);
    const { name, serviceURL: address } = manifest;
    if (!address) return { name, text: { text: code.appJS } };
    return { name, address, text: await textOf(await files.open(address, job)) };
  }

  async function infoCardsIn({ url }: FileRef, job: Job): Promise<InfoCardImport> {
    const blob = await files.open(url, job);
    checkSize('A backup', blob.size, limits.backupBytes);
    const { infoCardImport } = await import('../../infocard/import.ts');
    return infoCardImport(registry, await bytesOf(blob), now());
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
    async infocard(file, job) {
      const { needsPassword, preview } = await infoCardsIn(file, job);
      return { kind: 'infocard', findings: needsPassword ? undefined : await preview('') };
    },
    async offer({ url }, job) {
      const { keepOffer, previewKeptOffer } = await import('../../openid/worker/offers.ts');
      const blob = await files.open(url, job);
      checkSize('A card file', blob.size, limits.cardFileBytes);
      return previewKeptOffer(services, await keepOffer(decodeText(await bytesOf(blob)).text));
    },
    async list(file, job) {
      const list = await listIn(file, job);
      const preview = await previewList(list.text, job);
      const earlier = (await installedApps(apps)).findLast(({ source }) =>
        isSameSource(source, sourceOf(file, list)),
      );
      const own = list.name ?? (preview.title || file.name.replace(/(?<=.)\.\w+$/, ''));
      const name = excerpt(earlier?.name ?? own, limits.nameChars);
      return { kind: 'list', ...preview, name, address: list.address, earlier };
    },
    async app(file, job) {
      const { name: fileName, url } = file;
      const read = await appFileIn(await files.open(url, job), file);
      if (read.manifest.serviceType === 'list') return previews.list(file, job);
      const source: ScriptSource = webUrl(url) ? { kind: 'web', url } : { kind: 'file', fileName };
      const review = await reviewApp(services, read, source, (one) => services.download(one, job));
      return { kind: 'app', ...review, codePage: read.codePage };
    },
  };

  return {
    'import.preview': ({ job: id, file }) =>
      runJob(id, async (job) => previews[await kindOf(file, job, true)](file, job)),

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
        const read = await listIn(file, job);
        const list = await loadList(read.text, job);
        await installList(
          apps,
          { name, source: sourceOf(file, read, hours), replaces },
          list,
          now(),
          job,
        );
        await scheduleRefresh(services);
        announce('apps');
        return list.rowCount;
      }),

    'import.previewInfocards': ({ job: id, file, password }) =>
      runJob(id, async (job) => (await infoCardsIn(file, job)).preview(password)),

    'import.infocards': ({ job: id, file, password }) =>
      runJob(id, async (job) => {
        const saved = await (await infoCardsIn(file, job)).save(password);
        announce('cards');
        return saved;
      }),

    'import.previewSealed': ({ job: id, file, passphrase }) =>
      runJob(id, async (job) =>
        previewRestore(
          services,
          await readContents(registry.providers, await files.open(file.url, job), passphrase),
        ),
      ),

    'import.sealed': ({ job: id, file, passphrase, review }) =>
      runJob(id, async (job) => {
        const changed = await restore(
          services,
          await readContents(registry.providers, await files.open(file.url, job), passphrase),
          review,
          job,
        );
        await scheduleRefresh(services);
        await checkLock(services);
        for (const { app, effect } of changed.apps)
          if (effect === 'new') await changes.follow(app, undefined);
        announce('apps');
        return changed;
      }),

    'job.cancel': ({ job }) => cancelJob(job),
  };
}
