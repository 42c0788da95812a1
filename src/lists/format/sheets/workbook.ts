/** Opens the archive of an .xlsx or .ods file. */
import { CardcaseError } from '../../../core/errors.ts';
import type { Job } from '../../../core/job.ts';
import { limits } from '../../../core/limits.ts';
import { membersOf } from '../../../core/zip.ts';
import { readOds } from './ods.ts';
import type { Sheet } from './sheet.ts';
import { readXlsx, type ReadPart } from './xlsx.ts';
import { scanXml } from './xml.ts';

const WANTED = /^(mimetype|content\.xml|xl\/((worksheets\/)?(_rels\/)?[^/]+\.xml(\.rels)?))$/i;

function unreadable(cause?: unknown): never {
  throw new CardcaseError(
    'bad-file',
    'This office document is damaged, locked with a password, or not an .xlsx or .ods spreadsheet. Save it as CSV and import that.',
    { cause },
  );
}

export async function sheetsIn(file: Uint8Array, job: Job): Promise<Sheet[]> {
  const most = { what: 'An unpacked spreadsheet', bytes: limits.listBytes };
  const members = await membersOf(file, WANTED, most, job).catch((error: unknown) => {
    if (error instanceof CardcaseError && error.code === 'bad-file') unreadable(error);
    throw error;
  });
  const parts = new Map(members.map(({ name, pieces }) => [name.toLowerCase(), pieces]));
  const read: ReadPart = async (name, reader) => {
    const pieces = parts.get(name.toLowerCase());
    // However often a workbook names a part, it is read once.
    parts.delete(name.toLowerCase());
    if (pieces) await scanXml(pieces, reader, job);
    return pieces !== undefined;
  };
  if (parts.has('xl/workbook.xml')) return readXlsx(read);
  if ((await new Blob(parts.get('mimetype')).text()).includes('opendocument.spreadsheet')) {
    const sheets = await readOds(read);
    if (sheets.length > 0) return sheets;
  }
  return unreadable();
}
