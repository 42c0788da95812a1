/** A file of any format, as contacts. Each reader is loaded when a file needs it. */
import { dateOrderOf, type DateOrder } from '../../core/birth-date.ts';
import { checkContactCount, toContact, type ContactFile } from '../../core/contact.ts';
import { CardcaseError } from '../../core/errors.ts';
import type { Job } from '../../core/job.ts';
import { limits } from '../../core/limits.ts';
import { decodeText } from '../../core/text.ts';
import { count, listOf } from '../../core/words.ts';
import { HEAD_BYTES, startOf } from '../../platform/detect.ts';
import { refusePasswords } from '../../platform/unwanted.ts';
import type { Findings } from './pieces.ts';
import { formatOf, unfenced, type Format } from './signs.ts';

export interface Reading {
  codePage?: string;
  /** For dates such as 3/4/1988, where the file does not show it. */
  dateOrder?: DateOrder;
  job: Job;
}

async function findIn(format: Format, text: string): Promise<Findings | undefined> {
  if (format === 'ldif') return (await import('./ldif.ts')).readLdif(text);
  if (format === 'export') return (await import('./exports.ts')).readExport(text);
  if (/\bidentity\b/.test(text)) {
    const vault = (await import('./proton-pass.ts')).readProtonTable(text);
    if (vault) return vault.people.length > 0 ? vault : refusePasswords();
  }
  return (await import('./table.ts')).readTable(text);
}

async function readOne(
  format: Format,
  bytes: Uint8Array,
  reading: Reading,
): Promise<ContactFile | undefined> {
  if (format === 'vcard') {
    const { readVcards } = await import('../../core/vcard/read.ts');
    return readVcards(bytes, reading.codePage, reading.dateOrder);
  }
  const { text, codePage } = decodeText(bytes, reading.codePage);
  const findings = await findIn(format, unfenced(text));
  if (!findings) return undefined;
  const order =
    dateOrderOf(findings.people.map(({ dateofbirth = '' }) => dateofbirth)) ?? reading.dateOrder;
  const all = findings.people.map((found) => toContact(found, order));
  const contacts = all.filter(({ claims, photo }) => Object.keys(claims).length > 0 || photo);
  const empty = all.length - contacts.length;
  const rest = empty > 0 ? [`${count(empty, 'record')} with nothing for a card`] : [];
  return { contacts, leftOut: [...findings.leftOut, ...rest], codePage };
}

/** A password manager's data. Whatever else its archive holds is an attachment, and is not read. */
const VAULT = /^([^/]*\/)?(export\.data|data\.(json|csv|pgp))$/;
const BOOK = /\.(vcf|ldif)$|(^|\/)(autofill|addresses)[^/]*\.json$|(contacts|kontakte)[^/]*\.csv$/i;

async function readArchive(bytes: Uint8Array, reading: Reading): Promise<ContactFile> {
  const { membersOf } = await import('../../core/zip.ts');
  const members = await membersOf(
    bytes,
    new RegExp(`${VAULT.source}|${BOOK.source}`, 'i'),
    { what: 'The contacts in an archive', bytes: limits.contactFileBytes },
    reading.job,
  );
  const vault = members.find(({ name }) => VAULT.test(name));
  if (vault?.name.endsWith('.pgp')) (await import('./exports.ts')).refuseEncrypted();
  const files: ContactFile[] = [];
  for (const { name, pieces } of vault ? [vault] : members) {
    if (!pieces) continue;
    const content = new Uint8Array(await new Blob(pieces).arrayBuffer());
    const format = /\.(json|data)$/.test(name)
      ? 'export'
      : formatOf(startOf(content.subarray(0, HEAD_BYTES)), name);
    const file = format && format !== 'archive' && (await readOne(format, content, reading));
    if (file) files.push(file);
  }
  // Google's archive has a contact once for each group that it is in.
  const contacts = files.flatMap((file) => file.contacts);
  const distinct = new Map(contacts.map((one) => [JSON.stringify([one.name, one.claims]), one]));
  const others = members.filter(({ name }) => name !== 'export.attributes').length - files.length;
  return {
    contacts: [...distinct.values()],
    leftOut: [
      ...files.flatMap((file) => file.leftOut),
      ...(others > 0 ? [count(others, 'other file')] : []),
    ],
    codePage: files.find((file) => file.codePage)?.codePage,
  };
}

/** Nothing if the file turns out to be something other than contacts. */
export async function readContacts(
  format: Format,
  bytes: Uint8Array,
  reading: Reading,
): Promise<ContactFile | undefined> {
  const file = await (format === 'archive'
    ? readArchive(bytes, reading)
    : readOne(format, bytes, reading));
  if (file?.contacts.length === 0) {
    const rest = file.leftOut.length > 0 ? `, only ${listOf(file.leftOut)}` : '';
    throw new CardcaseError('bad-file', `This file has no contact or address${rest}.`);
  }
  checkContactCount(file?.contacts.length ?? 0);
  return file;
}
