/** The files that the user imports: picked in the manager, or named by a web address. */
import { CardcaseError } from '../../core/errors.ts';
import type { Job } from '../../core/job.ts';
import { webUrl } from '../../core/urls.ts';
import type { Services } from './services.ts';
import { checkSize, limits } from '../../core/limits.ts';
import { decodeText } from '../../core/text.ts';
import { readAppFile, type ReadAppFile } from '../../core/app-file/read.ts';
import { isRuleset } from '../../krl/format/is-ruleset.ts';

export interface PickedFiles {
  /** `fresh` downloads again; otherwise confirming gets the very bytes that were previewed. */
  open: (url: string, job: Job, fresh?: boolean) => Promise<Blob>;
}

/** Before the address of a file in the user's WebDAV folder, which is fetched with their sign-in. */
export const WEBDAV_PREFIX = 'webdav:';

function unreadable(): never {
  throw new CardcaseError('bad-file', 'The file has changed or cannot be read. Choose it again.');
}

export function pickedFiles(services: Services): PickedFiles {
  let last: { url: string; blob: Blob } | undefined;

  async function download(url: string, job: Job): Promise<Blob> {
    if (webUrl(url)) return services.downloadList(url, job);
    if (!url.startsWith(WEBDAV_PREFIX))
      throw new CardcaseError('bad-request', 'Give an http or https address.');
    const { backupPlace, downloadBackup } = await import('../../sync/webdav.ts');
    const place = await backupPlace(services.vault);
    return downloadBackup(services.fetch, place, url.slice(WEBDAV_PREFIX.length), job);
  }

  return {
    async open(url, job, fresh = false) {
      if (url.startsWith(`blob:${location.origin}/`)) {
        return fetch(url)
          .then((response) => response.blob())
          .catch(unreadable);
      }
      if (fresh || last?.url !== url) last = { url, blob: await download(url, job) };
      return last.blob;
    },
  };
}

export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer().catch(unreadable));
}

/** `url` is where the file is from. Addresses in it may be relative to a web address. */
export async function appFileIn(
  blob: Blob,
  { name, url, codePage }: { name: string; url: string; codePage?: string },
): Promise<ReadAppFile & { codePage?: string }> {
  checkSize('An app file', blob.size, limits.appFileBytes);
  const decoded = decodeText(await bytesOf(blob), codePage);
  try {
    const file = isRuleset(name, decoded.text)
      ? (await import('../../krl/ruleset-file.ts')).readRuleset(decoded.text, name)
      : readAppFile(decoded.text, webUrl(url)?.href);
    return { ...file, codePage: decoded.codePage };
  } catch (cause) {
    // In the East Asian code pages, half of a letter can pass for a backslash.
    if (!decoded.codePage || !(cause instanceof CardcaseError)) throw cause;
    const message = `${cause.message} The file is not in UTF-8, which may be why. Save it as UTF-8.`;
    throw new CardcaseError(cause.code, message, { cause });
  }
}
