import { formatOf } from '../../src/contacts/format/signs.ts';
import { readContacts, type Reading } from '../../src/contacts/format/read.ts';
import type { ContactFile } from '../../src/core/contact.ts';
import { unattended } from '../../src/core/job.ts';
import { personOf, type Person } from '../../src/core/person.ts';
import { HEAD_BYTES, startOf } from '../../src/platform/detect.ts';

/** What the worker reads from a file. Nothing if it leaves the file to another kind. */
export async function contactsOf(
  content: string | Uint8Array,
  reading: Partial<Reading> = {},
): Promise<ContactFile | undefined> {
  const bytes = new Uint8Array(Buffer.from(content));
  const format = formatOf(startOf(bytes.subarray(0, HEAD_BYTES)), 'file');
  return format && readContacts(format, bytes, { job: unattended, ...reading });
}

export async function peopleOf(
  content: string | Uint8Array,
  reading?: Partial<Reading>,
): Promise<(Person & { leftOut: string[] })[] | undefined> {
  const file = await contactsOf(content, reading);
  return file?.contacts.map(({ claims, leftOut }) => ({ ...personOf(claims), leftOut }));
}
