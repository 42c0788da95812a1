/** Lists from files and addresses. */
import { APP_NAME, APP_START } from '../../core/app-file/signs.ts';
import type { Job } from '../../core/job.ts';
import { limits } from '../../core/limits.ts';
import { rawAddressOf } from '../../core/raw-address.ts';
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
import type { ColumnChoices } from '../format/choices.ts';
import { checkListSize, decodeList } from '../format/decode.ts';
import type { ListContent } from '../format/open.ts';
import { checkHasRows } from '../format/read.ts';
import { isListFile } from '../format/signs.ts';
import { installList } from '../install.ts';
import { isSameSource, type ListSource } from '../list.ts';
import { loadList, previewList } from '../load.ts';
import type { listFileMessages } from '../messages.ts';
import type { ListServices } from './services.ts';
import { scheduleRefresh } from './subscriptions.ts';

/** A list's content, from the file itself or from where an app file of the type `list` says it is. */
interface ListFile {
  content: ListContent;
  /** The name that its app file gives it. */
  name?: string;
  address?: string;
}

function sourceOf(
  { name }: FileRef,
  { address, content: { codePage } }: ListFile,
  hours = 24,
  columns: ColumnChoices = {},
): ListSource {
  return address
    ? { kind: 'subscription', url: address, hours, codePage, columns }
    : { kind: 'file', fileName: name };
}

async function listIn(services: ListServices, file: FileRef, job: Job): Promise<ListFile> {
  const { url, codePage } = file;
  const contentOf = async (blob: Blob): Promise<ListContent> => {
    checkListSize(blob.size);
    return decodeList(await bytesOf(blob), codePage, job);
  };
  const blob = await openFile(services, url, job);
  const start = startOf(await bytesOf(blob.slice(0, HEAD_BYTES)));
  if (!APP_START.test(start) && !APP_NAME.test(file.name))
    return { content: await contentOf(blob), address: webUrl(url) && url };
  const { manifest, code } = await appFileIn(blob, file);
  const { name, serviceURL } = manifest;
  if (!serviceURL) return { name, content: { text: code.appJS } };
  const page = webUrl(serviceURL);
  const address = (page && rawAddressOf(page)?.url.href) ?? serviceURL;
  return { name, address, content: await contentOf(await openFile(services, address, job)) };
}

export function listFiles(services: ListServices): FileKind {
  return {
    byContent: isListFile,
    takesTheRest: true,
    async preview(file, job) {
      const list = await listIn(services, file, job);
      const preview = await previewList(list.content, job);
      checkHasRows(preview);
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
    'import.listColumns': ({ job: id, file, columns }) =>
      runJob(id, async (job) =>
        previewList((await listIn(services, file, job)).content, job, columns),
      ),
    async 'import.list'({ job: id, file, hours, columns, ...install }) {
      const rowCount = await runJob(id, async (job) => {
        const read = await listIn(services, file, job);
        const list = await loadList(read.content, job, columns);
        const source = sourceOf(file, read, hours, columns);
        await installList(services.apps, { ...install, source }, list, services.now(), job);
        return list.rowCount;
      });
      // Only now, when the file and its rows can leave the memory.
      await services.index.rebuild().catch(console.warn);
      await scheduleRefresh(services);
      announce('apps');
      return rowCount;
    },
  };
}
