/** The files that the user imports: picked in the manager, or named by a web address. */
import { readAppFile, type ReadAppFile } from '../../core/app-file/read.ts';
import { CardcaseError } from '../../core/errors.ts';
import type { Job } from '../../core/job.ts';
import { checkSize, limits } from '../../core/limits.ts';
import { decodeText } from '../../core/text.ts';
import { webUrl } from '../../core/urls.ts';
import type { FileRef } from '../messages/files.ts';
import type { Services } from './services.ts';

function unreadable(): never {
  throw new CardcaseError('bad-file', 'The file has changed or cannot be read. Choose it again.');
}

let last: { url: string; blob: Blob } | undefined;

function download(services: Services, url: string, job: Job): Promise<Blob> {
  if (webUrl(url)) return services.downloadList(url, job);
  const [scheme, source] = Object.entries(services.fileSources).find(([one]) =>
    url.startsWith(`${one}:`),
  ) ?? [''];
  if (!source) throw new CardcaseError('bad-request', 'Give an http or https address.');
  return source(services, url.slice(scheme.length + 1), job);
}

/** `fresh` downloads again; otherwise confirming gets the very bytes that were previewed. */
export async function openFile(
  services: Services,
  url: string,
  job: Job,
  fresh = false,
): Promise<Blob> {
  if (url.startsWith(`blob:${location.origin}/`)) {
    return fetch(url)
      .then((response) => response.blob())
      .catch(unreadable);
  }
  if (fresh || last?.url !== url) last = { url, blob: await download(services, url, job) };
  return last.blob;
}

export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer().catch(unreadable));
}

/**
 * `url` is where the file is from. Addresses in it may be relative to a web address. `readSource`
 * gives the app that bare source code stands for, if the text is that.
 */
export async function appFileIn(
  blob: Blob,
  { url, codePage }: FileRef,
  readSource?: (text: string) => Promise<ReadAppFile | undefined>,
): Promise<ReadAppFile & { codePage?: string }> {
  checkSize('An app file', blob.size, limits.appFileBytes);
  const decoded = decodeText(await bytesOf(blob), codePage);
  try {
    const file = (await readSource?.(decoded.text)) ?? readAppFile(decoded.text, webUrl(url)?.href);
    return { ...file, codePage: decoded.codePage };
  } catch (cause) {
    // In the East Asian code pages, half of a letter can pass for a backslash.
    if (!decoded.codePage || !(cause instanceof CardcaseError)) throw cause;
    const message = `${cause.message} The file is not in UTF-8, which may be why. Save it as UTF-8.`;
    throw new CardcaseError(cause.code, message, { cause });
  }
}
