import { CardcaseError } from '../core/errors.ts';

/** The file behind a blob URL that an extension page made. */
export async function pickedFile(url: string): Promise<Blob> {
  if (!url.startsWith(`blob:${location.origin}/`)) {
    throw new CardcaseError('bad-request', 'A file must come as a blob URL of the extension.');
  }
  return fetch(url)
    .then((response) => response.blob())
    .catch(unreadable);
}

export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer().catch(unreadable));
}

function unreadable(): never {
  throw new CardcaseError('bad-file', 'The file has changed or cannot be read. Choose it again.');
}
