/** The worker cannot offer a download, so a page fetches the finished file from it in pieces. */
import { toBase64 } from '../../core/bytes.ts';
import { CardcaseError } from '../../core/errors.ts';
import { bytesOf } from './picked-file.ts';

const PIECE_BYTES = 4 * 1024 * 1024;

const made = new Map<string, { file: Blob; onRead?: () => Promise<void> }>();

/** Gives the handle to read it by. `onRead` is called when the last piece is handed over. */
export function keepExport(file: Blob, onRead?: () => Promise<void>): string {
  const handle = crypto.randomUUID();
  made.set(handle, { file, onRead });
  return handle;
}

export async function readExport(
  handle: string,
  piece: number,
): Promise<{ data: string; last: boolean }> {
  const kept = made.get(handle);
  if (!kept) throw new CardcaseError('not-found', 'The export was interrupted. Try again.');
  const end = (piece + 1) * PIECE_BYTES;
  const data = toBase64(await bytesOf(kept.file.slice(end - PIECE_BYTES, end)));
  const last = end >= kept.file.size;
  if (last) {
    made.delete(handle);
    await kept.onRead?.();
  }
  return { data, last };
}
