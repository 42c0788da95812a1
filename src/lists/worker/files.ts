/** Lists from files and addresses. */
import { APP_NAME, APP_START } from '../../core/app-file/signs.ts';
import type { Job } from '../../core/job.ts';
import { limits } from '../../core/limits.ts';
import { decodeText, type DecodedText } from '../../core/text.ts';
import { webUrl } from '../../core/urls.ts';
import { excerpt } from '../../core/words.ts';
import { HEAD_BYTES, startOf } from '../../platform/detect.ts';
import { installedApps } from '../../platform/installed.ts';
import type { FileRef } from '../../platform/messages/files.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { FileKind } from '../../platform/worker/file-handlers.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { runJob } from '../../platform/worker/jobs.ts';
import { appFileIn, bytesOf, openFile } from '../../platform/worker/picked-file.ts';
import { checkListSize } from '../format/read.ts';
import { installList } from '../install.ts';
import { isSameSource, type ListSource } from '../list.ts';
import { loadList, previewList } from '../load.ts';
import { listFileMessages } from '../messages.ts';
import type { ListServices } from './services.ts';
import { scheduleRefresh } from './subscriptions.ts';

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

async function listIn(services: ListServices, file: FileRef, job: Job): Promise<ListFile> {
  const { url, codePage } = file;
  const textOf = async (blob: Blob): Promise<DecodedText> => {
    checkListSize(blob.size);
    return decodeText(await bytesOf(blob), codePage);
  };
  const blob = await openFile(services, url, job);
  const start = startOf(await bytesOf(blob.slice(0, HEAD_BYTES)));
  if (!APP_START.test(start) && !APP_NAME.test(file.name))
    return { text: await textOf(blob), address: webUrl(url) && url };
  const { manifest, code } = await appFileIn(blob, file);
  const { name, serviceURL: address } = manifest;
  if (!address) return { name, text: { text: code.appJS } };
  return { name, address, text: await textOf(await openFile(services, address, job)) };
}

export function listFiles(services: ListServices): FileKind {
  return {
    takesTheRest: true,
    async preview(file, job) {
      const list = await listIn(services, file, job);
      const preview = await previewList(list.text, job);
      const earlier = (await installedApps(services.apps)).findLast(({ source }) =>
        isSameSource(source, sourceOf(file, list)),
      );
      const own = list.name ?? (preview.title || file.name.replace(/(?<=.)\.\w+$/, ''));
      const name = excerpt(earlier?.name ?? own, limits.nameChars);
      return { kind: 'list', ...preview, name, address: list.address, earlier };
    },
  };
}

export function listFileHandlers(services: ListServices): HandlersOf<typeof listFileMessages> {
  return {
    'import.list': ({ job: id, file, name, replaces, hours }) =>
      runJob(id, async (job) => {
        const read = await listIn(services, file, job);
        const list = await loadList(read.text, job);
        const source = sourceOf(file, read, hours);
        await installList(services.apps, { name, source, replaces }, list, services.now(), job);
        await scheduleRefresh(services);
        announce('apps');
        return list.rowCount;
      }),
  };
}
