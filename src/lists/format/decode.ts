/** From the bytes of a list to its text or its sheets. */
import type { Job } from '../../core/job.ts';
import { checkSize, limits } from '../../core/limits.ts';
import { decodeText } from '../../core/text.ts';
import { HEAD_BYTES, startOf } from '../../platform/detect.ts';
import type { ListContent } from './open.ts';
import { OFFICE_FILE } from './signs.ts';

export function checkListSize(bytes: number): void {
  checkSize('A list', bytes, limits.listBytes);
}

/** Without a `codePage`, text that is not Unicode is read in the likeliest one. */
export async function decodeList(
  bytes: Uint8Array,
  codePage: string | undefined,
  job: Job,
): Promise<ListContent> {
  if (OFFICE_FILE.test(startOf(bytes.subarray(0, HEAD_BYTES)))) {
    return { sheets: await (await import('./sheets/workbook.ts')).sheetsIn(bytes, job) };
  }
  const decoded = decodeText(bytes, codePage);
  if (codePage ?? !decoded.codePage) return decoded;
  const likely = (await import('./code-page.ts')).likelyCodePage(bytes);
  return likely === decoded.codePage ? decoded : decodeText(bytes, likely);
}
